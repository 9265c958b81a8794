// What the model's plots share: a variable along an axis, and the evaluated points as marks.

import { placeAmong, scaleOf } from "../run/problem.js";
import { number } from "../view/format.js";
import { legendKey } from "../view/parts.js";
import { drawMarks, padded, tickLabels } from "../view/plot.js";

const FEASIBLE = { shape: "dot", tone: "feasible", radius: 2.4, opacity: 0.8 };
const INFEASIBLE = { shape: "triangle", tone: "infeasible", radius: 2.6, opacity: 1 };
const BEST = { shape: "ring", tone: "best", radius: 5.5, opacity: 1 };
const MOST_TICKS = 6;
const LONGEST_LABEL = 10;

// Lays a variable along a linear scale. `values` are where the model was read: numbers or labels.
// Log scales go by the logarithm, and categories and listed values are evenly spaced.
export function rulerOf(run, name, values) {
  const index = run.variables.findIndex((variable) => variable.name === name);
  const variable = run.variables[index];
  const { choices, scale } = variable;
  const { place } = scaleOf(variable);
  const places = values.map((value) => (choices ? choices.indexOf(value) : place(value)));
  const [low, high] = [places[0], places.at(-1)];
  const labels = choices ?? variable.values?.map((value) => number(value));
  return {
    name,
    places,
    isListed: Boolean(labels),
    range: labels ? [low - 0.5, high + 0.5] : padded(low, high, 0.025),
    ticks: labels ? listedTicks(labels, low, high) : scale ? logarithmicTicks(low, high) : {},
    covers: (at) => Boolean(labels) || (at >= low && at <= high),
    placeOf: (point) => place(point.x[index]),
    // The position among `places`, in fractions; nothing lies between two listed values.
    position: (at) => {
      const exact = Math.min(Math.max(placeAmong(places, at), 0), places.length - 1);
      return labels ? Math.round(exact) : exact;
    },
    describe: (i) => `${name} ${choices ? values[i] : number(values[i], 5)}`,
  };
}

function listedTicks(labels, low, high) {
  const [first, last] = [Math.ceil(low), Math.floor(high)];
  const places = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const short = (text) =>
    text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
  return {
    splits: () => thinned(places),
    values: (_, ticks) => ticks.map((i) => short(labels[i])),
  };
}

// Whole powers of ten if the range has some; then twos and fives; then even steps.
function logarithmicTicks(low, high) {
  const first = Math.floor(low);
  const decades = Array.from({ length: Math.ceil(high) - first + 1 }, (_, i) => first + i);
  const within = (factors) =>
    decades
      .flatMap((decade) => factors.map((factor) => decade + Math.log10(factor)))
      .filter((place) => place >= low - 1e-9 && place <= high + 1e-9);
  const places = [within([1]), within([1, 2, 5])].find((found) => found.length > 2);
  return {
    splits: () => thinned(places ?? [0.1, 0.5, 0.9].map((share) => low + share * (high - low))),
    values: (plot, ticks) =>
      tickLabels(
        plot,
        ticks.map((place) => 10 ** place),
      ),
  };
}

function thinned(places) {
  return places.filter((_, i) => i % Math.ceil(places.length / MOST_TICKS) === 0);
}

// `across` and `up` give a point's coordinates.
export function markPoints(plot, { feed, basis }, across, up) {
  const { best } = basis();
  const marks = feed.trace.sample.map((point) => [point.feasible ? FEASIBLE : INFEASIBLE, point]);
  drawMarks(plot, false, (at) => {
    for (const [style, point] of best ? [...marks, [BEST, best]] : marks) {
      const [x, y] = [across(point), up(point)];
      if (Number.isFinite(x) && Number.isFinite(y)) at(style, x, y);
    }
  });
}

export function pointKeys() {
  return [
    legendKey("feasible", "Feasible"),
    legendKey("infeasible", "Infeasible"),
    legendKey("measured", "Best point"),
  ];
}
