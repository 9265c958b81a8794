// The hypervolume of a front after each result: the size of the region, up to a reference point,
// that the feasible results so far dominate.

import { toNumber } from "../service/api.js";
import { signOf } from "./problem.js";

// The reference point lies this share of the front's range beyond its worst in each objective.
const MARGIN = 0.1;
const RAYS = 4096;
// A value beyond this is a penalty, and no volume could hold it.
const LARGEST = 1e30;

// The corners of the box in which volume is counted, or null if no point of the front is finite.
// Each point is a list of objectives. Corners are round, so they seldom move as the front grows.
export function boxAround(goals, points) {
  const usable = points
    .map((point) => point.map(toNumber))
    .filter((point) => point.every((value) => Math.abs(value) < LARGEST));
  if (!usable.length) return null;
  const sides = goals.map((goal, i) => {
    const sign = signOf(goal);
    const costs = Float64Array.from(usable, (point) => sign * point[i]).sort();
    const [low, high] = [costs[0], costs.at(-1)];
    const range = Math.max(high - low, Math.abs(high) * 1e-9) * (high > low) || Math.abs(high) || 1;
    const unit = 10 ** Math.floor(Math.log10(range * MARGIN));
    const round = (value, toward) => sign * Number((toward(value / unit) * unit).toPrecision(15));
    return [round(low, Math.floor), round(high + MARGIN * range, Math.ceil)];
  });
  return { ideal: sides.map(([best]) => best), reference: sides.map(([, worst]) => worst) };
}

// Exact, for two objectives: the corners of the front, by rising x and falling y.
class Staircase {
  #xs = [-Infinity, 1];
  #ys = [1, -Infinity];

  // The area that a point of the unit square adds.
  add([x, y]) {
    const [xs, ys] = [this.#xs, this.#ys];
    let [first, beyond] = [0, xs.length - 1];
    while (beyond - first > 1) {
      const middle = (first + beyond) >> 1;
      if (xs[middle] <= x) first = middle;
      else beyond = middle;
    }
    let [last, area] = [first, 0];
    for (; ys[last] > y; last++) area += (xs[last + 1] - Math.max(xs[last], x)) * (ys[last] - y);
    if (last > first) {
      xs.splice(first + 1, last - first - 1, x);
      ys.splice(first + 1, last - first - 1, y);
    }
    return area;
  }
}

// An estimate, for more objectives. Rays along the last objective are spread evenly over the
// others, by a Hammersley set, and each keeps the height at which it meets the front.
class Rays {
  #heights = new Float64Array(RAYS).fill(1);
  #places;

  constructor(objectives) {
    this.#places = primes(objectives - 2).map((base) =>
      Float64Array.from({ length: RAYS }, (_, ray) => mirrored(ray, base) + 0.5 / RAYS),
    );
  }

  add(point) {
    const [heights, places, height] = [this.#heights, this.#places, point.at(-1)];
    let sum = 0;
    for (let ray = Math.max(Math.ceil(point[0] * RAYS - 0.5), 0); ray < RAYS; ray++) {
      if (heights[ray] <= height) continue;
      let side = 0;
      while (side < places.length && point[side + 1] <= places[side][ray]) side++;
      if (side < places.length) continue;
      sum += heights[ray] - height;
      heights[ray] = height;
    }
    return sum / RAYS;
  }
}

function primes(count) {
  const found = [];
  for (let n = 2; found.length < count; n++) if (found.every((prime) => n % prime)) found.push(n);
  return found;
}

// The digits of `n`, mirrored about the point.
function mirrored(n, base) {
  return n ? ((n % base) + mirrored(Math.floor(n / base), base)) / base : 0;
}

export class Hypervolume {
  // After each result of the trace.
  values = [];
  #region;
  #size;

  constructor(trace, box) {
    Object.assign(this, { trace, box, isExact: box.ideal.length === 2 });
    this.#region = this.isExact ? new Staircase() : new Rays(box.ideal.length);
    this.#size = box.ideal.reduce((size, best, i) => size * Math.abs(box.reference[i] - best), 1);
  }

  // `known`, brought up to date, or a new one if its results or its box no longer hold.
  static of(trace, box, known) {
    if (!box) return null;
    const holds = known?.trace === trace && JSON.stringify(known.box) === JSON.stringify(box);
    return (holds ? known : new Hypervolume(trace, box)).#extend();
  }

  #extend() {
    const { trace, values, box } = this;
    for (let i = values.length; i < trace.length; i++) {
      const point = box.ideal.map(
        (best, k) => (trace.goals[k].values[i] - best) / (box.reference[k] - best),
      );
      const isInside = trace.feasible[i] && point.every((unit) => unit < 1 && unit > -LARGEST);
      const gain = isInside ? this.#region.add(point.map((unit) => Math.max(unit, 0))) : 0;
      values.push((values.at(-1) ?? 0) + gain * this.#size);
    }
    return this;
  }
}
