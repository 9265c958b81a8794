// Reading a run's variables and outputs.

const CONSTRAINT_TYPES = ["PB", "EB", "F", "EQPB"];

// A constraint is active if its slack is under this share of its limit, or of its usual slack.
const ACTIVE_SHARE = 0.005;

function indexed(items) {
  return items.map((item, index) => ({ ...item, index }));
}

export function objectives(run) {
  return indexed(run.outputs).filter((output) => output.type === "OBJ");
}

export function constraints(run) {
  return indexed(run.outputs)
    .filter((output) => CONSTRAINT_TYPES.includes(output.type))
    .map((output) => ({ ...output, tolerance: run.parameters.equality_tolerance }));
}

export function isFixed(variable) {
  return "fixed" in variable || (variable.lower !== undefined && variable.lower === variable.upper);
}

export function freeVariables(run) {
  return indexed(run.variables).filter((variable) => !isFixed(variable));
}

export function isBounded({ lower, upper }) {
  return lower !== undefined && upper !== undefined;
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
