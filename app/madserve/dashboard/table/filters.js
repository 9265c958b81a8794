// The controls that narrow the table. They are made once, so an update never disturbs typing.

import { h } from "../view/dom.js";
import { choice, clipped } from "../view/parts.js";

const STATES = {
  All: [],
  Feasible: [["where", "feasible==true"]],
  Infeasible: [["where", "feasible==false"]],
  Failed: [["status", "failed"]],
  Void: [
    ["void", "true"],
    ["where", "void==true"],
  ],
};
const TYPING_MS = 250;

export function filtersOf(columns, onchange) {
  let timer;
  // By field, a function that gives its conditions.
  const limits = new Map();
  const numeric = columns.filter((column) => !column.isText);
  const state = choice(
    "State",
    Object.keys(STATES).map((name) => [name, name === "All" ? "All results" : name]),
    onchange,
  );
  const search = h("input", {
    type: "search",
    maxlength: 200,
    "aria-label": "Search errors, logs and workers",
    placeholder: "Search errors, logs and workers",
    oninput,
  });
  const column = choice(
    "Column to limit",
    numeric.map(({ name }, index) => [index, name]),
  );
  const add = h("button.small", { onclick: () => addLimit(numeric[column.value]) }, "Add a limit");
  const list = h("div.actions.limits");

  function oninput() {
    clearTimeout(timer);
    timer = setTimeout(onchange, TYPING_MS);
  }

  function addLimit(chosen) {
    const { field, name } = chosen;
    if (!limits.has(field)) {
      const { controls, conditions } = (chosen.choices ? oneOf : between)(chosen, oninput);
      const remove = h(
        "button.quiet",
        { "aria-label": `Remove the limit on ${name}`, onclick },
        "✕",
      );
      const element = h("div.limit", clipped(name), controls, remove);

      function onclick() {
        limits.delete(field);
        element.remove();
        add.focus();
        onchange();
      }

      limits.set(field, { conditions, first: controls[0] });
      list.append(element);
      onchange();
    }
    limits.get(field).first.focus();
  }

  return {
    element: h(
      "div.stack",
      h("div.actions.filters", state, search, h("div.actions", column, add)),
      list,
    ),
    isLimited: (field) => limits.has(field),
    // As pairs of a query.
    query: () => [
      ...STATES[state.value],
      ...(search.value.trim() ? [["search", search.value.trim()]] : []),
      ...[...limits.values()].flatMap(({ conditions }) => conditions().map((c) => ["where", c])),
    ],
  };
}

function between({ field, name }, oninput) {
  const ends = Object.entries({ ">=": "from", "<=": "to" }).map(([relation, word]) => ({
    relation,
    input: h("input", {
      type: "number",
      step: "any",
      "aria-label": `${name} ${word}`,
      placeholder: word,
      oninput,
    }),
  }));
  return {
    controls: ends.map(({ input }) => input),
    conditions: () =>
      ends.filter(({ input }) => input.value).map((end) => field + end.relation + end.input.value),
  };
}

function oneOf({ field, name, choices }, onchange) {
  const select = choice(`${name} is`, [...choices.entries()], onchange);
  return { controls: [select], conditions: () => [`${field}==${select.value}`] };
}
