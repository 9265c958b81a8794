// Runs side by side: how they stand, their best points, and how their problems differ.

import { bestIn } from "../panels/best-point.js";
import { constraints, limitsOf, scaleOf } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { count, counted, number, parameterValue, timeRunning } from "../view/format.js";
import {
  card,
  choice,
  clipped,
  exact,
  nothing,
  offer,
  statusBadge,
  table,
  valueOf,
} from "../view/parts.js";
import { runKey } from "./curves.js";

const ABSENT = "–";
const MOST_DIFFERENCES = 60;

export function standingsPanel() {
  const { element, body } = card("Runs", 12);
  const headings = ["Run", "Status", "Best#", "Evaluations#", "Failed#", "Time running#"];

  function row(entry) {
    const { run } = entry;
    return [
      h("a.keyed", { href: `#/runs/${run.id}`, "data-key": run.id }, runKey(entry)),
      statusBadge(run),
      outcome(entry),
      count(run.counts.evaluations),
      count(run.counts.failed),
      timeRunning(run),
    ];
  }

  const update = (entries) =>
    redraw(body, [versions(entries), entries.map(({ run }) => timeRunning(run))], () =>
      table(headings, entries.map(row), ".reflow.titled"),
    );
  return { element, update };
}

function versions(entries) {
  return entries.map(({ label, run }) => [label, run.updated_at, run.status, run.outage]);
}

function outcome({ run, trace, front }) {
  if (front) return `a front of ${counted(front.length, "point")}`;
  const point = run.best_feasible;
  return point
    ? [exact((point.estimate ?? point).f), h("small", clipped(trace.goals[0].name))]
    : "none feasible";
}

export function bestPointsPanel() {
  let entries = [];
  const objective = choice("Best in", [], () => update(entries));
  const { element, body } = card("Best points", 12, objective);

  // Of a front, the end that is best in the chosen objective.
  function pointOf({ run, trace: { goals }, front }) {
    const goal = goals.find(({ name }) => name === objective.value) ?? goals[0];
    return front?.length ? bestIn(goal, front) : (run.best_feasible ?? run.best_infeasible);
  }

  function cells(entry) {
    const { run } = entry;
    const point = pointOf(entry);
    if (!point) return [];
    // The fit of a calibration is in its sum of squares.
    const outputs = run.outputs.flatMap(({ name, type }, i) =>
      type === "RESIDUAL" ? [] : [["Output", name, exact(point.outputs[i])]],
    );
    const [goal] = entry.trace.goals;
    if (goal.index === undefined) outputs.push(["", goal.name, exact(point.f)]);
    return [
      ["", "State", run.best_feasible ? "feasible" : h("span.violated", "infeasible")],
      ...run.variables.map((each, i) => ["Variable", each.name, valueOf(each, point.x[i])]),
      ...outputs,
    ];
  }

  function update(latest) {
    entries = latest;
    const names = entries.flatMap(({ trace, front }) =>
      front ? trace.goals.map(({ name }) => name) : [],
    );
    offer(
      objective,
      [...new Set(names)].map((name) => [name, `Best in ${name}`]),
    );
    redraw(body, [versions(entries), objective.value], () => {
      const rows = sideBySide(entries.map(cells));
      return rows.length
        ? tableOf("Name", entries, rows)
        : nothing("No run has a usable result yet.");
    });
  }

  element.classList.add("tall");
  return { element, update };
}

export function differencesPanel() {
  const { element, body } = card("Differences", 12);

  function update(entries) {
    const all = sideBySide(entries.map(({ run }) => settings(run)));
    const rows = all.filter(({ values }) => new Set(values).size > 1);
    redraw(body, [entries.map(({ label }) => label), rows], () => {
      if (!rows.length) return nothing("Their variables, outputs and parameters are the same.");
      const shown = rows
        .slice(0, MOST_DIFFERENCES)
        .map((row) => ({ ...row, values: row.values.map(clipped) }));
      const more = rows.length - shown.length;
      return [
        tableOf("Setting", entries, shown),
        more > 0 && h("small.footnote", `And ${count(more)} more.`),
      ];
    });
  }

  element.classList.add("tall");
  return { element, update };
}

function settings(run) {
  const limited = new Map(constraints(run).map((each) => [each.index, limitsOf(each)]));
  return [
    ...Object.entries(run.parameters).map(([name, value]) => [
      "Parameter",
      name.toUpperCase(),
      parameterValue(value),
    ]),
    ...run.variables.map((variable) => ["Variable", variable.name, describeVariable(variable)]),
    ...run.outputs.map((output, i) => [
      "Output",
      output.name,
      describeOutput(output, limited.get(i)),
    ]),
    ...run.constraints.map((rule) => ["Known constraint", rule, "yes"]),
    ["", "Evaluator", Object.values(run.evaluator).filter(Boolean).join(" ")],
  ];
}

function describeVariable(variable) {
  const { type, choices, values, scale, step, fixed, start, periodic } = variable;
  const { low, high } = scaleOf(variable);
  return [
    (choices ?? values)?.join(" | ") ?? `${number(low, 15)} to ${number(high, 15)}`,
    type !== "real" && !choices && type,
    scale,
    periodic && "periodic",
    step && `step ${step}`,
    fixed !== undefined && `fixed at ${fixed}`,
    start !== undefined && `start ${start}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function describeOutput({ type, maximize, target, weight }, limits) {
  const more = Object.entries({ target, weight }).filter(([, value]) => value !== undefined);
  return [type, maximize && "maximized", limits, ...more.map((pair) => pair.join(" "))]
    .filter(Boolean)
    .join(", ");
}

// Each run gives triples of a kind, a name and a value. Those of one kind and name make a row.
function sideBySide(lists) {
  const rows = new Map();
  lists.forEach((list, place) => {
    for (const [kind, name, value] of list) {
      const key = `${kind} ${name}`;
      if (!rows.has(key)) rows.set(key, { kind, name, values: lists.map(() => ABSENT) });
      rows.get(key).values[place] = value;
    }
  });
  return [...rows.values()];
}

function tableOf(heading, entries, rows) {
  return table(
    [heading, ...entries.map(({ label }) => `${label}#`)],
    rows.map(({ kind, name, values }) => [
      h("span.named", clipped(name), h("small", kind.toLowerCase())),
      ...values,
    ]),
    ".reflow.titled.side-by-side",
  );
}
