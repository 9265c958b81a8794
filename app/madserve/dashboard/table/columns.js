// The columns of the table of evaluations. `field` is how the history route names each.

import { originOf, stateBadge } from "../run/evaluation.js";
import { constraints, freeVariables, isViolated, objectives } from "../run/problem.js";
import { toNumber } from "../service/api.js";
import { h } from "../view/dom.js";
import { number } from "../view/format.js";
import { clipped, exact, valueOf } from "../view/parts.js";

// Of the variables, and of the outputs. One that is left out appears when a filter names it.
const MOST_SHOWN = 30;
// A curve's many values would crowd out all else.
const MOST_RESIDUALS = 6;

export function columnsOf(run) {
  return [
    { field: "status", name: "State", isText: true, cell: stateBadge },
    ...objectives(run).map((goal) => ({
      field: goal.index === undefined ? "f" : `outputs[${goal.index}]`,
      name: goal.name,
      isDescending: goal.maximize,
      cell: (row) => exact(goal.index === undefined ? row.f : row.outputs?.[goal.index]),
    })),
    ...freeVariables(run).map((variable, place) => ({
      field: `x[${variable.index}]`,
      name: variable.name,
      choices: variable.choices,
      isSpare: place >= MOST_SHOWN,
      cell: (row) => valueOf(variable, row.x[variable.index]),
    })),
    ...otherOutputs(run),
    { field: "step", name: "Step", isText: true, cell: originOf },
    { field: "worker", name: "Worker", isText: true, cell: (row) => clipped(row.worker ?? "–") },
    { field: "duration", name: "Seconds", cell: (row) => number(row.duration, 3) },
  ];
}

function otherOutputs(run) {
  const limited = new Map(constraints(run).map((each) => [each.index, each]));
  const isCurve = run.outputs.filter(({ type }) => type === "RESIDUAL").length > MOST_RESIDUALS;
  let shown = 0;
  return run.outputs.flatMap(({ name, type }, index) => {
    if (type === "OBJ") return [];
    const isSpare = (isCurve && type === "RESIDUAL") || shown++ >= MOST_SHOWN;
    const cell = (row) => output(row.outputs?.[index], limited.get(index));
    return { field: `outputs[${index}]`, name, isSpare, cell };
  });
}

function output(value, constraint) {
  if (!constraint || !isViolated(constraint, toNumber(value))) return exact(value);
  return h("strong.violated", exact(value, [constraint.lower, constraint.upper]));
}
