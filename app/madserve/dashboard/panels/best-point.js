// The best point: each variable against its bounds, and each constraint against its limits.

import { mendButtons } from "../run/mend.js";
import {
  constraints,
  constraintState,
  isBounded,
  isFixed,
  objectives,
  scaleOf,
} from "../run/problem.js";
import { toNumber } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { number } from "../view/format.js";
import { badge, card, clipped, nothing, table } from "../view/parts.js";

// The share of its range within which a variable counts as being on a bound.
const ON_BOUND = 1e-4;

export function bestPointPanel(context) {
  const verdict = h("span");
  const { element, body } = card("Best point", 5, verdict);
  return {
    element,
    update({ run, trace, front }) {
      const point = run.best_feasible ?? run.best_infeasible;
      const state = run.best_feasible ? "feasible" : "infeasible";
      const which = front ? `best in ${objectives(run)[0].name}` : state;
      redraw(
        verdict,
        [Boolean(point), state],
        () => point && badge(run.best_feasible ? which : state, state),
      );
      redraw(body, point, () => {
        if (!point) return nothing("There is no usable result yet.");
        const limited = constraints(run).map((c) => constraintRow(c, point, trace.sample));
        return [
          table(
            ["Variable", "Value#", "Bounds"],
            run.variables.map((v, i) => variableRow(v, point.x[i])),
          ),
          limited.length > 0 && table(["Constraint", "Value#", "Limit", "State#"], limited),
          run.constraints.length > 0 &&
            table(
              ["Known constraint"],
              run.constraints.map((rule) => [clipped(rule)]),
            ),
          mendButtons(context, point),
        ];
      });
    },
  };
}

function exact(value) {
  return h("span", { title: value }, number(value));
}

function variableRow(variable, value) {
  const shown = variable.choices ? clipped(variable.choices[value]) : exact(value);
  return [clipped(variable.name), shown, bounds(variable, value)];
}

function bounds(variable, value) {
  const { choices, periodic } = variable;
  const { low: lower, high: upper, share: shareOf } = scaleOf(variable);
  if (isFixed(variable)) return h("span.muted", "fixed");
  if (choices) return h("span.muted", `one of ${choices.length} choices`);
  const share = isBounded(variable) ? shareOf(value) : NaN;
  const isLow = !periodic && (value === lower || share <= ON_BOUND);
  const isHigh = !periodic && (value === upper || share >= 1 - ON_BOUND);
  const end = (limit, isReached, side) =>
    isReached
      ? h("small.reached", { title: `On its ${side} bound` }, number(limit, 4))
      : h("small", number(limit, 4));
  const position = isLow ? 0 : isHigh ? 1 : share;
  const dot =
    position >= 0 &&
    h(isLow || isHigh ? "i.reached" : "i", { style: { left: `${position * 100}%` } });
  return h(
    "span.range",
    end(lower, isLow, "lower"),
    h("span.track", dot),
    end(upper, isHigh, "upper"),
  );
}

function constraintRow(constraint, point, sample) {
  const value = point.outputs[constraint.index];
  const state = constraintState(constraint, toNumber(value), sample);
  return [
    clipped(constraint.name),
    exact(value),
    h("span.muted", limits(constraint)),
    badge(state),
  ];
}

function limits({ lower, upper }) {
  if (lower === upper) return `= ${number(lower)}`;
  if (lower === undefined) return `≤ ${number(upper)}`;
  return upper === undefined ? `≥ ${number(lower)}` : `${number(lower)} to ${number(upper)}`;
}
