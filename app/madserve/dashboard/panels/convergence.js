// Every result in the order told, and the best so far.

import { quantile } from "../run/problem.js";
import { h } from "../view/dom.js";
import { count, counted, number, stepName } from "../view/format.js";
import { card, choice, legendKey, nothing, offer } from "../view/parts.js";
import {
  countingAxis,
  DECADES,
  drawMarks,
  padded,
  plotBox,
  plotIn,
  plottable,
  positive,
  steppedLine,
  UNDRAWN,
  upright,
  wholeDecades,
} from "../view/plot.js";

const VIEWS = [
  ["near", "Near the best"],
  ["all", "All values"],
  ["gap", "Gap to the best (log)"],
  ["violation", "Violation (log)"],
];
// By a result's `feasible`. Failures have no value, so they stand in a row above the plot.
const KINDS = new Map([
  [true, { label: "Feasible", shape: "dot", tone: "feasible" }],
  [false, { label: "Infeasible", shape: "triangle", tone: "infeasible" }],
  [null, { label: "Failed", shape: "cross", tone: "failed", opacity: 1, lift: 11 }],
]);
const CROWD = 2000;
const PASSES = 97;
const HINT = "Drag to zoom, double-click to reset.";

export function convergencePanel({ feed, signal }) {
  let drawn = 0;
  // The feed begins a new trace after an amendment, and the plot may be redrawn before that is in.
  let shown = null;
  let zoom = null;
  const view = choice("Scale", VIEWS, drawAnew);
  const objective = choice("Objective", [], drawAnew);
  const goal = () => shown.goals[objective.value];
  const { element, body } = card("Convergence", 7, h("div.actions", objective, view));
  const box = plotBox(() => chart.plot);
  const legend = h("div.legend");
  const readout = h("small.readout", HINT);
  const waiting = nothing("The first result will appear here.");
  const hooks = {
    drawAxes: [(plot) => markResults(plot, shown)],
    setCursor: [({ cursor }) => (readout.textContent = describe(shown, goal(), cursor.idx))],
    setSelect: [(plot) => zoomTo(selectedRange(plot))],
  };
  const chart = plotIn(box, () => options(goal().name, view.value, hooks, () => zoom), signal);
  box.addEventListener("dblclick", () => zoomTo(null));
  element.classList.add("convergence");
  body.append(waiting);

  function zoomTo(range) {
    zoom = range;
    draw();
  }

  function drawAnew() {
    chart.reset();
    draw();
  }

  function draw() {
    const { trace } = feed;
    offer(
      objective,
      trace.goals.map(({ name }, index) => [index, name]),
    );
    if (!trace.length) return body.replaceChildren(waiting);
    [drawn, shown] = [trace.length, trace];
    if (waiting.isConnected) body.replaceChildren(legend, box, readout);
    legend.replaceChildren(...legendEntries(feed));
    box.ariaLabel = `${counted(drawn, "result")}. The arrow keys step through them.`;
    chart.show([trace.id.map((_, index) => index + 1), ...columns(trace, goal(), view.value)]);
  }

  return { element, update: ({ trace }) => (trace !== shown || trace.length !== drawn) && draw() };
}

// The value of each result and of the best so far, with null for what the scale cannot show.
function columns(trace, { values, best }, view) {
  if (view === "violation") return [trace.h.map(positive), trace.h.map(() => null)];
  if (view !== "gap") return [values.map(plottable), best.map(plottable)];
  const gap = (f) => (f === null ? null : positive(Math.abs(f - (best.at(-1) ?? NaN))));
  return [values.map(gap), best.map(gap)];
}

function options(name, view, hooks, zoom) {
  const isLog = view === "gap" || view === "violation";
  const label = { gap: `${name}: gap to the best`, violation: "Violation h" }[view] ?? name;
  return {
    padding: [20, 18, 0, 0],
    cursor: { y: false, points: { show: false }, drag: { setScale: false } },
    scales: {
      x: { time: false, range: (plot) => zoom() ?? [0, Math.max(plot.data[0].length * 1.01, 10)] },
      y: { distr: isLog ? 3 : 1, range: (plot) => verticalRange(plot, view, isLog) },
    },
    axes: [countingAxis("Evaluation"), upright(label, isLog ? DECADES : {})],
    series: [{}, UNDRAWN, steppedLine("best")],
    hooks,
  };
}

function verticalRange(plot, view, isLog) {
  const [first, last] = plot.series[0].idxs ?? [0, Infinity];
  const [values, best] = [1, 2].map((series) => plot.data[series].slice(first, last + 1));
  // A few wild values would flatten all the rest.
  const cut = view === "near" && values.length > 20 ? 0.04 : 0;
  const ends = [
    quantile(values, cut),
    quantile(values, 1 - cut),
    best.find(Number.isFinite),
    best.at(-1),
  ];
  const known = ends.filter(Number.isFinite);
  if (!known.length) return isLog ? [0.1, 10] : [0, 1];
  const [final, reach] = cut ? reachOf(values, best) : [0, Infinity];
  const low = Math.max(Math.min(...known), final - reach);
  const high = Math.min(Math.max(...known), final + reach);
  return isLog ? wholeDecades(low, high) : padded(low, high);
}

// The last best value, and how far from it results are near. Restarts can make most of them wild.
function reachOf(values, best) {
  const [start, final] = [best.find(Number.isFinite), best.at(-1)];
  if (!Number.isFinite(final)) return [0, Infinity];
  const gaps = values.map((value) => (value === null ? NaN : Math.abs(value - final)));
  return [final, Math.max(2 * Math.abs(start - final), 10 * quantile(gaps, 0.25)) || Infinity];
}

function markResults(plot, trace) {
  const values = plot.data[1];
  const [first, last] = plot.series[0].idxs;
  drawMarks(plot, last - first > CROWD, (mark) => {
    // In one pass from the left, the marks of a crowd would line up at the left of their spots.
    for (let start = first; start < first + PASSES; start++) {
      for (let i = start; i <= last; i += PASSES) {
        const kind = KINDS.get(trace.feasible[i]);
        const value = kind.lift ? plot.scales.y.max : values[i];
        if (value !== null) mark(kind, i + 1, value);
      }
    }
  });
}

function legendEntries({ run, trace }) {
  const entries = [...KINDS].map(([feasible, { label, tone }]) => {
    const many = trace.feasible.filter((value) => value === feasible).length;
    return legendKey(tone, `${label} ${count(many)}`);
  });
  const best = run.parameters.noisy ? "Luckiest result so far" : "Best so far";
  return [...entries, legendKey("best", best)];
}

function selectedRange(plot) {
  const { left, width } = plot.select;
  const [low, high] = [left, left + width].map((position) => plot.posToVal(position, "x"));
  plot.setSelect({ width: 0, height: 0 }, false);
  return high - low >= 2 ? [low, high] : [plot.scales.x.min, plot.scales.x.max];
}

function describe(trace, { values }, i) {
  if (i === null || i === undefined) return HINT;
  const origin = `Evaluation ${count(i + 1)} · point ${trace.id[i]} · ${stepName(trace.step[i])}`;
  if (trace.feasible[i] === null) return `${origin} · failed`;
  const state = trace.feasible[i] ? "feasible" : `violation ${number(trace.h[i], 3)}`;
  return `${origin} · ${number(values[i], 9)} · ${state}`;
}
