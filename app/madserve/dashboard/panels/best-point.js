// The best point: each variable against its bounds, and each constraint against its limits.
// With several objectives, it is the best in the one that the user chooses.

import { mendButtons } from "../run/mend.js";
import {
  boundReached,
  constraints,
  constraintState,
  isBounded,
  isFixed,
  limitsOf,
  objectives,
  scaleOf,
  signOf,
} from "../run/problem.js";
import { toNumber } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { numberApart } from "../view/format.js";
import {
  badge,
  card,
  choice,
  clipped,
  exact,
  nothing,
  offer,
  table,
  valueOf,
} from "../view/parts.js";

// A value that is not on a bound is drawn at least this share of the range away from it.
const INSET = 0.05;

export function bestPointPanel(context) {
  const verdict = h("span");
  const objective = choice("Best in", [], update);
  const { element, body } = card("Best point", 5, h("div.actions", objective, verdict));

  function update() {
    const { run, trace, front, leaders } = context.feed;
    const goals = front && run.best_feasible ? objectives(run) : [];
    offer(
      objective,
      goals.map(({ name }, index) => [index, `Best in ${name}`]),
    );
    const point =
      goals.length && front.length
        ? bestIn(goals[objective.value], front)
        : (run.best_feasible ?? run.best_infeasible);
    const state = run.best_feasible ? "feasible" : "infeasible";
    redraw(verdict, [Boolean(point), state], () => point && badge(state));
    if (!point) return redraw(body, null, () => nothing("There is no usable result yet."));
    const limited = constraints(run).map((each) => {
      const value = toNumber(point.outputs[each.index]);
      return {
        ...each,
        value,
        state: constraintState(each, value, trace.sample, front ?? leaders),
      };
    });
    redraw(body, [point, limited], () => [
      goals.length > 0 &&
        table(
          ["Objective", "Value#"],
          goals.map((goal) => [clipped(goal.name), exact(goal.read(point))]),
        ),
      table(
        ["Variable", "Value#", "Bounds"],
        run.variables.map((variable, i) => variableRow(variable, point.x[i])),
        ".ranges",
      ),
      limited.length > 0 &&
        table(["Constraint", "Value#", "Limit", "State#"], limited.map(constraintRow), ".reflow"),
      run.constraints.length > 0 &&
        table(
          ["Known constraint"],
          run.constraints.map((rule) => [h("code.wrapped", rule)]),
        ),
      mendButtons(context, point),
    ]);
  }

  return { element, update };
}

export function bestIn(goal, points) {
  const cost = (point) => signOf(goal) * goal.read(point);
  return points.reduce((best, point) => (cost(point) < cost(best) ? point : best));
}

function variableRow(variable, value) {
  const { low, high } = scaleOf(variable);
  const near = boundReached(variable, value) ? [] : [low, high];
  return [clipped(variable.name), valueOf(variable, value, near), bounds(variable, value)];
}

function bounds(variable, value) {
  const { low, high, share } = scaleOf(variable);
  if (isFixed(variable)) return h("span.muted", "fixed");
  if (variable.choices) return h("span.muted", `one of ${variable.choices.length} choices`);
  const reached = boundReached(variable, value);
  const end = (side, limit, other) => {
    const text = numberApart(limit, reached === side ? [other] : [other, value], 4);
    if (reached !== side) return h("small", text);
    return h("small.reached", { title: `On its ${side} bound` }, text);
  };
  const inside = isBounded(variable) ? Math.min(Math.max(share(value), INSET), 1 - INSET) : NaN;
  const position = { lower: 0, upper: 1 }[reached] ?? inside;
  const dot =
    position >= 0 && h(reached ? "i.reached" : "i", { style: { left: `${position * 100}%` } });
  const track = h(variable.scale ? "span.track.logarithmic" : "span.track", dot);
  return h("span.range", end("lower", low, high), track, end("upper", high, low));
}

function constraintRow(constraint) {
  const { name, value, state, lower, upper } = constraint;
  return [
    clipped(name),
    exact(value, state === "violated" ? [lower, upper] : []),
    h("span.muted", limitsOf(constraint)),
    badge(state),
  ];
}
