// The latest failed evaluations, each with its point and the end of its output.

import { circumstances, logsOf } from "../run/evaluation.js";
import { accountOf } from "../run/failure.js";
import { mendButtons, openRetryFailed } from "../run/mend.js";
import { h, redraw } from "../view/dom.js";
import { ago, count } from "../view/format.js";
import { card, nothing } from "../view/parts.js";

const OUTAGE = "The failures of the outage are void. Evaluations lists them under Void.";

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
    const { id, finished_at: time } = failure;
    const ontoggle = ({ target }) => (target.open ? opened.add(id) : opened.delete(id));
    const { cause, gist, logs } = accountOf(failure);
    // The gist is hidden while the entry is open, since it is then in a log.
    const headline = [cause[0], gist && h("span.gist", cause.length > 0 && ": ", gist)];
    const texts = [["Input", failure.x.join(" ")], ["Error", cause.slice(1).join("\n")], ...logs];
    return h(
      "details.failure",
      { open: opened.has(id), ontoggle },
      h(
        "summary",
        { "data-key": id },
        h("strong", `Point ${id}`),
        h("span.clipped", headline),
        h("small", ago(time)),
      ),
      h(
        "div.stack",
        h("small", [...circumstances(failure), ...labels(failure)].join(" · ")),
        logsOf(texts),
      ),
      mendButtons(context, failure),
    );
  }

  return {
    element,
    update({ run, failures, trace }) {
      const none = run.outage ? OUTAGE : "No evaluation has failed.";
      retryAll.hidden = !failures.length;
      const hidden = trace.failedIds.length - failures.length;
      redraw(
        body,
        [
          failures.map((failure) => [failure.id, failure.error, ago(failure.finished_at)]),
          hidden,
          none,
        ],
        () => [
          failures.length ? failures.map(entry) : nothing(none),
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

// The input has only the number of a category.
function labels({ variables }) {
  return Object.entries(variables)
    .filter(([, value]) => typeof value === "string")
    .map((pair) => pair.join(" "));
}
