// The dialog that changes a run's parameters, or resumes it with more budget.

import { get, onceSender } from "../service/api.js";
import { openDialog } from "../view/dialog.js";
import { h, redraw } from "../view/dom.js";
import { editor } from "../view/editor.js";
import { count, parameterValue } from "../view/format.js";
import { hasEnded } from "./problem.js";

export function openRestart({ page, feed, refresh }, lines = "") {
  const { run } = feed;
  const hint = "One on each line, such as: MAX_TIME 3600 or MAX_BB_EVAL += 50";
  const changes = editor("Parameters to change", 4, hint);
  const send = onceSender();
  changes.text = lines;
  const budget = hasEnded(run) ? budgetField(run) : null;

  async function submit() {
    try {
      if (budget) await resume(send, feed.path, changes.text, budget.line());
      else if (!changes.text.trim()) throw new Error("Write a parameter and its value.");
      else await send("PATCH", feed.path, { parameters: changes.text });
    } catch (error) {
      if (error.line) changes.pointAt(error.line);
      throw error;
    } finally {
      refresh();
    }
  }

  openDialog(page, {
    title: budget ? "Resume the run" : "Change parameters",
    action: budget ? "Resume" : "Apply",
    content: [budget?.element, changes.element, reference(run, changes)],
    submit,
  });
}

function budgetField(run) {
  const spent = run.counts.evaluations + run.counts.pending;
  const isSpent = run.max_bb_eval !== null && spent >= run.max_bb_eval;
  const value = isSpent ? Math.max(Math.ceil(spent / 2), 10) : null;
  const input = h("input", {
    type: "number",
    min: 1,
    step: 1,
    value,
    placeholder: "Keep the budget",
  });
  const hint = h("small", `On top of the ${count(spent)} spent. ${run.stop_reason?.message ?? ""}`);
  return {
    element: h("div.stack", h("label.field", "More evaluations", input), hint),
    line: () => (input.value ? `MAX_BB_EVAL ${spent + input.valueAsNumber}` : ""),
  };
}

async function resume(send, path, lines, budgetLine) {
  if (budgetLine && /^\s*MAX_BB_EVAL\b/im.test(lines)) {
    throw new Error("Give either more evaluations or MAX_BB_EVAL, not both.");
  }
  const parameters = `${lines}\n${budgetLine}`;
  const run = await send("POST", `${path}/resume`, parameters.trim() ? { parameters } : {});
  if (hasEnded(run)) throw new Error(`The run ended again at once. ${run.stop_reason.message}`);
}

// The parameters that may change, with their present values. Choosing one starts its line.
function reference(run, changes) {
  let rows = [];
  const list = h("div.reference");
  const search = h("input", {
    type: "search",
    "aria-label": "Find a parameter",
    placeholder: "Find a parameter",
  });

  function begin(name) {
    changes.text = `${changes.text.trimEnd()}\n${name} `.trimStart();
    changes.focus();
  }

  function entry({ name, help, type }) {
    const value = run.parameters[name.toLowerCase()];
    return h(
      "button",
      { type: "button", onclick: () => begin(name), title: type },
      h("code", name),
      h("span.number", parameterValue(value)),
      h("small", help),
    );
  }

  function draw() {
    const word = search.value.trim().toLowerCase();
    const found = rows.filter((row) => `${row.name} ${row.help}`.toLowerCase().includes(word));
    redraw(list, [word, rows.length], () =>
      found.length ? found.map(entry) : h("p.nothing", "No match."),
    );
  }

  search.addEventListener("input", draw);
  get("/v1/parameters").then(
    ({ items }) => {
      rows = items.filter(
        (row) => row.changeable && row.status === "working" && row.scope !== "solve",
      );
      draw();
    },
    (error) => list.append(h("p.error", error.message)),
  );
  return [search, list];
}
