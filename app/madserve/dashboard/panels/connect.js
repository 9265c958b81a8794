// The command that connects a simulator. It is open while no one is evaluating.

import { hasEnded } from "../run/problem.js";
import { post, serviceUrl } from "../service/api.js";
import { currentKey } from "../service/key.js";
import { h, redraw } from "../view/dom.js";
import { secondsSince } from "../view/format.js";
import { copyable } from "../view/parts.js";
import { attempt, errorLine } from "../view/states.js";

const IDLE_SECONDS = 60;

export function connectPanel({ feed }) {
  let token = null;
  let wasIdle = null;
  const simulator = h("input", { spellcheck: "false", placeholder: "./simulator", oninput: draw });
  const jobs = h("input", { type: "number", min: 1, value: 1, oninput: draw });
  const command = h("div.stack");
  const error = errorLine();
  const element = h(
    "details.card.span-12.connect",
    h("summary", h("h2", "Connect a simulator")),
    h(
      "div.card-body.stack",
      h(
        "div.fields",
        h("label.field", "Simulator command", simulator),
        h("label.field", "Jobs at once", jobs),
      ),
      command,
      error,
    ),
  );
  const makeToken = attempt(error, async () => {
    token = (await post(`${feed.path}/tokens`)).token;
    draw();
  });

  function draw() {
    const needsToken = Boolean(currentKey()) && !token;
    const line = [
      token && `MADSERVE_KEY=${token}`,
      `madserve agent --url ${quoted(serviceUrl)} --run ${feed.run.id}`,
      jobs.valueAsNumber > 1 && `--jobs ${Math.floor(jobs.valueAsNumber)}`,
      feed.run.parameters.bb_redirection === false && "--output-file",
      surrogateOption(feed.run.parameters),
      `-- ${simulator.value.trim() || simulator.placeholder}`,
    ]
      .filter(Boolean)
      .join(" ");
    redraw(command, [line, needsToken], () => [
      needsToken
        ? h(
            "p",
            h(
              "button.primary",
              { onclick: makeToken, "data-key": "copy" },
              "Make a worker token and show the command",
            ),
          )
        : copyable(line),
      protocol(feed.run),
      token &&
        h("p.muted", "The token can only evaluate this run's points, and is shown this once."),
    ]);
  }

  return {
    element,
    update({ run, pending }) {
      const isQuiet = !run.last_asked_at || secondsSince(run.last_asked_at) > IDLE_SECONDS;
      const isIdle =
        run.status === "running" && isQuiet && !pending.some((p) => p.lease_expires_at);
      if (wasIdle === null) simulator.value = fromBbExe(run.parameters.bb_exe);
      if (isIdle !== wasIdle && !element.contains(document.activeElement)) element.open = isIdle;
      wasIdle = isIdle;
      element.hidden = hasEnded(run) || run.evaluator.type !== "client";
      draw();
    },
  };
}

function protocol({ variables, outputs }) {
  const names = (items) =>
    h(
      "code",
      items
        .slice(0, 12)
        .map((item) => item.name)
        .join(" "),
      items.length > 12 && " …",
    );
  return h(
    "p.muted",
    "Run it in the simulator's folder, on any machine that reaches this service. The simulator is given a file that holds ",
    names(variables),
    ", and prints ",
    names(outputs),
    ".",
  );
}

function surrogateOption(parameters) {
  const isUsed =
    parameters.eval_queue_sort === "SURROGATE" ||
    parameters.eval_surrogate_optimization ||
    parameters.vns_mads_search_with_surrogate;
  return isUsed && `--surrogate ${quoted(fromBbExe(parameters.surrogate_exe) || "./surrogate")}`;
}

// In BB_EXE, a word with $ in front is taken as it is, and any other is in the problem's folder.
function fromBbExe(given) {
  const commands = new Set([given ?? []].flat());
  if (commands.size !== 1) return "";
  const words = ([...commands][0].match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((word) =>
    word.replace(/^(["'])(.*)\1$/, "$2"),
  );
  // A final `> log` is no argument. The agent runs no shell, and would pass it on as two.
  if (words.length > 2 && /^\$?>>?$/.test(words.at(-2))) words.splice(-2);
  return words
    .map((word, index) =>
      word[0] === "$" ? word.slice(1) : index || word.includes("/") ? word : `./${word}`,
    )
    .map(quoted)
    .join(" ");
}

function quoted(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
