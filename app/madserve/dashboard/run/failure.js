// What a failure said, with each text once. An error often quotes the end of a log that was told
// with it, since commands show the error alone.

const QUOTE = /^\s*(?:(?:stderr|output): )?(?:\.\.\. ?)?/;
const QUOTE_HEADING = /^(stderr|stdout) ends with:$/;
// A shorter text may be part of a longer one by chance.
const TELLING_LENGTH = 12;

// `cause` has the lines of the error that no log has, and `logs` the pairs of a name and a text.
// `gist` is what a line that stands for them all needs after the first line of the cause.
export function accountOf(evaluation) {
  const { error, stderr, stdout } = evaluation;
  const told = Object.entries({ stderr, stdout }).filter(([, text]) => text?.trim());
  const logged = told.flatMap(([, text]) => linesOf(text).map((line) => line.trim()));
  const isLogged = (line) => {
    const quoted = line.replace(QUOTE, "").trim();
    const isPart = (each) => quoted.length >= TELLING_LENGTH && each.includes(quoted);
    return (
      logged.some((each) => each === quoted || isPart(each)) ||
      told.some(([name]) => name === line.match(QUOTE_HEADING)?.[1])
    );
  };
  const lines = linesOf(error);
  const cause = lines.filter((line) => !isLogged(line));
  const isQuoted = (text) => text.length >= TELLING_LENGTH && cause.join("\n").includes(text);
  const logs = told.filter(([, text]) => !isQuoted(text.trim()));
  if (!lines.length && evaluation.status === "failed") cause.push(unexplained(evaluation));
  const last = cause.length ? (linesOf(stderr).at(-1) ?? lines.slice(1).at(-1)) : lines[0];
  const gist = last?.replace(QUOTE, "").trim();
  return { cause, logs, gist: gist && !cause[0]?.includes(gist) ? gist : null };
}

function unexplained({ outputs }) {
  return outputs ? "An objective or constraint is not a number" : "No cause was given";
}

function linesOf(text) {
  return (text ?? "").split(/\r?\n/).filter((line) => line.trim());
}
