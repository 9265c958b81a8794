// The latest failed evaluations, each with its point and the end of its output.

import { mendButtons, openRetryFailed } from "../run/mend.js";
import { h, redraw } from "../view/dom.js";
import { ago, count, number } from "../view/format.js";
import { card, clipped, nothing } from "../view/parts.js";

export function failuresPanel(context) {
  const { feed, refresh } = context;
  const opened = new Set();
  const retryAll = h("button.small", { onclick: () => openRetryFailed(context) }, "Retry all…");
  const { element, body } = card("Failures", 8, retryAll);

  function older() {
    feed.wantOlderFailures();
    refresh();
  }

  function entry(failure) {
    const { id, error, finished_at: time } = failure;
    const ontoggle = ({ target }) => (target.open ? opened.add(id) : opened.delete(id));
    const cause =
      error ||
      (failure.outputs ? "An objective or constraint is not a number" : "No cause was given");
    const lastWords = failure.stderr?.trim().split("\n").at(-1);
    return h(
      "details.failure",
      { open: opened.has(id), ontoggle },
      h(
        "summary",
        { "data-key": id },
        h("strong", `Point ${id}`),
        clipped(lastWords ? `${cause}: ${lastWords}` : cause),
        h("small", ago(time)),
      ),
      particulars(failure),
      mendButtons(context, failure),
    );
  }

  return {
    element,
    update({ failures, trace }) {
      retryAll.hidden = !failures.length;
      const hidden = trace.failedIds.length - failures.length;
      redraw(
        body,
        [failures.map((failure) => [failure.id, failure.error, ago(failure.finished_at)]), hidden],
        () => [
          failures.length ? failures.map(entry) : nothing("No evaluation has failed."),
          hidden > 0 &&
            h(
              "button.small.more",
              { onclick: older, "data-key": "older" },
              `Show older (${count(hidden)})`,
            ),
        ],
      );
    },
  };
}

function particulars({ x, worker, exit_code: code, duration, error, stderr, stdout }) {
  const facts = [
    worker,
    code !== null && `exit code ${code}`,
    duration !== null && `${number(duration, 3)} s`,
  ];
  const texts = Object.entries({ Input: x.join(" "), Error: error, stderr, stdout }).filter(
    ([, text]) => text,
  );
  return h(
    "div.stack",
    h("small", facts.filter(Boolean).join(" · ")),
    texts.map(([label, text]) => h("div", h("small", label), h("pre.log", text))),
  );
}
