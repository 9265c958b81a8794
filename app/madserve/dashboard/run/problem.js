// Reading a run's variables and outputs.

import { toNumber } from "../service/api.js";

const CONSTRAINT_TYPES = ["PB", "EB", "F", "EQPB"];

// A constraint is active if its slack is under this share of its limit, or of its usual slack.
const ACTIVE_SHARE = 0.005;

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

// A variable's bounds, and where a value lies between them, from 0 to 1, as the search sees it.
export function scaleOf({ lower = -Infinity, upper = Infinity, choices, values, scale }) {
  const listed = values ?? choices?.map((_, index) => index);
  const [low, high] = listed ? [listed[0], listed.at(-1)] : [lower, upper];
  const place = (value) => (values ? values.indexOf(value) : scale ? Math.log10(value) : value);
  const extent = place(high) - place(low);
  return { low, high, extent, share: (value) => (place(value) - place(low)) / extent };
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

// "violated", "active", "slack", or "not computed". `sample` shows how far the output ranges.
export function constraintState(constraint, value, sample) {
  if (Number.isNaN(value)) return "not computed";
  const { lower = -Infinity, upper = Infinity, index } = constraint;
  if (lower === upper) return Math.abs(value - lower) <= constraint.tolerance ? "active" : "violated";
  const slack = Math.min(value - lower, upper - value);
  if (slack < 0) return "violated";
  const limit = value - lower < upper - value ? lower : upper;
  const distances = sample.map((point) => Math.abs(point.outputs[index] - limit));
  const scale = Math.max(Math.abs(limit), quantile(distances, 0.75) ?? 0);
  return Number.isFinite(slack) && slack <= ACTIVE_SHARE * scale ? "active" : "slack";
}

// Of the finite values; undefined if there is none.
export function quantile(values, share) {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  return sorted[Math.round((sorted.length - 1) * share)];
}
