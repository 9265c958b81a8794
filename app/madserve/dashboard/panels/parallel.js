// Parallel coordinates: a line for each sampled point, through its variables and objectives.

import { freeVariables, objectives, quantile, scaleOf, signOf } from "../run/problem.js";
import { h, redraw, svg } from "../view/dom.js";
import { count, number } from "../view/format.js";
import { card, choice, legendKey, nothing, offer } from "../view/parts.js";

const MOST_OF_FRONT = 200;
const MOST_VARIABLES = 40;
const [HEIGHT, TOP, BOTTOM, SIDE, LEAST_GAP] = [250, 44, 228, 52, 92];

export function parallelPanel({ feed, signal }) {
  const filter = choice("Points shown", [], draw);
  const { element, body } = card("Parallel coordinates", 12, filter);
  const box = h("div.scroll", { tabindex: 0 });
  const caption = h("div.legend");
  body.append(caption, box);

  function draw() {
    const { run, trace, front } = feed;
    if (!run || !box.clientWidth) return;
    offer(filter, [
      ["all", "All points"],
      ["feasible", "Feasible"],
      ["leading", front ? "On the front" : "Best tenth"],
    ]);
    redraw(box, [trace.version, filter.value, box.clientWidth], () => {
      if (!trace.sample.length) return nothing("There is no usable result yet.");
      const shown = groups(feed, filter.value);
      caption.replaceChildren(...legend(feed, shown.leading.length + shown.others.length));
      return picture(run, trace.sample, shown, box.clientWidth);
    });
  }

  const observer = new ResizeObserver(() => requestAnimationFrame(draw));
  observer.observe(box);
  signal.addEventListener("abort", () => observer.disconnect());
  return { element, update: draw };
}

// With several objectives no one point is the best, and those of the front lead.
function groups({ run, trace: { sample }, front }, filter) {
  const leading = front ? sampleOf(front) : bestTenth(run, sample);
  const ids = new Set(leading.map((point) => point.id));
  const rest = sample.filter((point) => !ids.has(point.id));
  const [feasible, infeasible] = [true, false].map((is) => rest.filter((p) => p.feasible === is));
  return {
    best: front?.length ? null : (run.best_feasible ?? run.best_infeasible),
    leading,
    leadingKind: front ? "front" : "feasible.leading",
    others: { all: [...infeasible, ...feasible], feasible, leading: [] }[filter],
  };
}

function sampleOf(front) {
  return front.filter((_, i) => i % Math.ceil(front.length / MOST_OF_FRONT) === 0);
}

function bestTenth(run, sample) {
  const [goal] = objectives(run);
  const feasible = sample.filter((point) => point.feasible);
  const costs = new Map(feasible.map((point) => [point, signOf(goal) * goal.read(point)]));
  feasible.sort((a, b) => costs.get(a) - costs.get(b));
  return feasible.slice(0, Math.ceil(feasible.length / 10));
}

function legend({ run, trace, front }, shown) {
  const isCut = freeVariables(run).length > MOST_VARIABLES;
  return [
    ...["Feasible", "Infeasible"].map((label) => legendKey(`line.${label.toLowerCase()}`, label)),
    legendKey("best", front?.length ? "On the front" : "Best point"),
    h(
      "small",
      `${count(shown)} of ${count(trace.length)} results`,
      isCut && `, first ${MOST_VARIABLES} variables`,
    ),
  ];
}

function axes(run, points) {
  const spanning = (item, read, low, high) => ({
    ...item,
    read,
    low: low ?? quantile(points.map(read), 0) ?? 0,
    high: high ?? quantile(points.map(read), 1) ?? 0,
  });
  const variables = freeVariables(run)
    .slice(0, MOST_VARIABLES)
    .map((variable) => {
      const read = (point) => point.x[variable.index];
      const { low, high, share } = scaleOf(variable);
      if (variable.scale || variable.values) return { ...variable, read, low, high, share };
      return spanning(variable, read, ...[low, high].map((end) => (isFinite(end) ? end : null)));
    });
  const goals = objectives(run).map((goal) => spanning(goal, goal.read));
  return [...variables, ...goals];
}

function picture(run, sample, { best, leading, leadingKind, others }, room) {
  const all = axes(run, [...sample, ...leading, best].filter(Boolean));
  const gap = Math.max((room - 2 * SIDE) / Math.max(all.length - 1, 1), LEAST_GAP);
  const line = (point, kind) => {
    const corners = all.map(
      (axis, i) => `${(SIDE + i * gap).toFixed(1)},${height(axis, axis.read(point)).toFixed(1)}`,
    );
    return svg(`polyline.${kind}`, { points: corners.join(" ") });
  };
  return svg(
    "svg.parallel",
    {
      width: Math.floor(2 * SIDE + gap * (all.length - 1)),
      height: HEIGHT,
      role: "img",
      "aria-label": "Sampled points",
    },
    others.map((point) => line(point, point.feasible ? "feasible" : "infeasible")),
    leading.map((point) => line(point, leadingKind)),
    best && line(best, "best"),
    all.map((axis, i) => upright(axis, SIDE + i * gap)),
  );
}

function height({ low, high, share: shareOf }, value) {
  // Halved, as the difference of two finite values can overflow.
  const found = shareOf ? shareOf(value) : (value / 2 - low / 2) / (high / 2 - low / 2);
  const share = high > low && !Number.isNaN(found) ? found : 0.5;
  return BOTTOM - Math.min(Math.max(share, 0), 1) * (BOTTOM - TOP);
}

function upright(axis, x) {
  const text = (selector, y, words) =>
    svg(
      selector,
      { x, y },
      words.length > 14 ? `${words.slice(0, 13)}…` : words,
      svg("title", words),
    );
  const ticks = axis.choices
    ? axis.choices.map((label, index) => text("text.choice", height(axis, index) + 4, label))
    : [text("text", TOP - 8, number(axis.high, 4)), text("text", BOTTOM + 16, number(axis.low, 4))];
  return [
    svg("line", { x1: x, x2: x, y1: TOP, y2: BOTTOM }),
    text("text.name", 16, axis.name),
    ticks,
  ];
}
