// Reading a run's variables and outputs.

import { toNumber } from "../service/api.js";
import { number } from "../view/format.js";

const CONSTRAINT_TYPES = ["PB", "EB", "F", "EQPB"];

// A constraint is active if its slack is under this share of its limit, or of its usual slack.
const ACTIVE_SHARE = 0.005;
// What rounding may leave between a value and the bound that it is on, as a share of the bound.
const ROUNDING = 1e-12;

function indexed(items) {
  return items.map((item, index) => ({ ...item, index }));
}

// Each has `read`, which gives its value for a point.
export function objectives(run) {
  const outputs = indexed(run.outputs);
  const goals = outputs.filter((output) => output.type === "OBJ");
  if (goals.length)
    return goals.map((goal) => ({ ...goal, read: (point) => toNumber(point.outputs[goal.index]) }));
  const fitted = outputs.filter((output) => output.type === "RESIDUAL" && output.weight !== 0);
  const square = (point, { index, target = 0, weight = 1 }) =>
    (weight * (toNumber(point.outputs[index]) - target)) ** 2;
  const read = (point) => fitted.reduce((sum, output) => sum + square(point, output), 0);
  return [{ name: "sum of squares", read }];
}

// What makes an objective's values costs.
export function signOf(goal) {
  return goal.maximize ? -1 : 1;
}

// A variable as the search sees it: `place` gives a value's logarithm on a log scale, and its
// position if values are listed. `share` is where it lies between the bounds, from 0 to 1.
export function scaleOf({ lower = -Infinity, upper = Infinity, choices, values, scale }) {
  const listed = values ?? choices?.map((_, index) => index);
  const [low, high] = listed ? [listed[0], listed.at(-1)] : [lower, upper];
  const place = (value) => (values ? placeAmong(values, value) : scale ? Math.log10(value) : value);
  const extent = place(high) - place(low);
  return { low, high, extent, place, share: (value) => (place(value) - place(low)) / extent };
}

// An imported value may lie between two of the list.
export function placeAmong(values, value) {
  if (values.length < 2) return 0;
  const above = values.findIndex((each) => each > value);
  const i = above < 0 ? values.length - 1 : Math.max(above, 1);
  return i - 1 + (value - values[i - 1]) / (values[i] - values[i - 1]);
}

// "lower" or "upper" if the value is on that bound. The width of the range does not count, as
// 0.001 may be far from 0 although the range goes up to a million.
export function boundReached(variable, value) {
  if (variable.periodic || variable.choices) return null;
  const { low, high } = scaleOf(variable);
  const isOn = (bound) =>
    Number.isFinite(bound) && Math.abs(value - bound) <= ROUNDING * Math.abs(bound);
  return isOn(low) ? "lower" : isOn(high) ? "upper" : null;
}

export function constraints(run) {
  return indexed(run.outputs)
    .filter((output) => CONSTRAINT_TYPES.includes(output.type))
    .map((output) => ({ ...output, tolerance: run.parameters.equality_tolerance }));
}

export function isFixed(variable) {
  return "fixed" in variable || (!variable.choices && scaleOf(variable).extent === 0);
}

export function freeVariables(run) {
  return indexed(run.variables).filter((variable) => !isFixed(variable));
}

export function isBounded({ lower, upper, values }) {
  return values !== undefined || (lower !== undefined && upper !== undefined);
}

export function hasEnded(run) {
  return run.status !== "running" && run.status !== "paused";
}

export function limitsOf({ lower, upper }) {
  if (lower === upper) return `= ${number(lower)}`;
  if (lower === undefined) return `≤ ${number(upper)}`;
  return upper === undefined ? `≥ ${number(lower)}` : `${number(lower)} to ${number(upper)}`;
}

export function isViolated({ lower = -Infinity, upper = Infinity, tolerance }, value) {
  return lower === upper ? Math.abs(value - lower) > tolerance : value < lower || value > upper;
}

// "violated", "active", "slack", or "not computed". A limit of zero has no size to judge by. Then
// the slack must be small beside those of the `sample`, and within what the `leaders` differ by.
export function constraintState(constraint, value, sample, leaders) {
  const { lower = -Infinity, upper = Infinity, index, tolerance } = constraint;
  if (Number.isNaN(value)) return "not computed";
  if (isViolated(constraint, value)) return "violated";
  if (lower === upper) return "active";
  const slack = Math.min(value - lower, upper - value);
  const limit = value - lower < upper - value ? lower : upper;
  const distances = (points, from) => points.map((point) => Math.abs(point.outputs[index] - from));
  const size = Math.min(Math.abs(limit) || quantile(distances(sample, 0), 0.75), upper - lower);
  const doubt = limit
    ? Infinity
    : Math.max(quantile(distances(leaders, value), 0.5) ?? 0, tolerance);
  const isNear = Number.isFinite(slack) && slack <= Math.min(ACTIVE_SHARE * size, doubt);
  return slack === 0 || isNear ? "active" : "slack";
}

// Of the finite values; undefined if there is none.
export function quantile(values, share) {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  return sorted[Math.round((sorted.length - 1) * share)];
}
