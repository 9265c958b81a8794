// Parallel coordinates: a line for each sampled point, through its variables and objectives.

import { freeVariables, objectives, quantile, scaleOf, signOf } from "../run/problem.js";
import { h, redraw, svg } from "../view/dom.js";
import { count, number } from "../view/format.js";
import { card, choice, legendKey, nothing, offer } from "../view/parts.js";

const MOST_OF_FRONT = 200;
const MOST_VARIABLES = 40;
const [HEIGHT, TOP, BOTTOM, SIDE, LEAST_GAP] = [250, 44, 228, 52, 92];
const [NARROW, ROW, LONGEST_LABEL] = [480, 64, 14];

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
    redraw(box, [trace.version, front?.map(({ id }) => id), filter.value, box.clientWidth], () => {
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

// Side by side, the axes may need scrolling to. On a phone they lie one under another instead.
// `at` is the place of a share of an axis; the offsets move a label from its end or its choice.
function layoutOf(many, room) {
  if (room < NARROW) {
    return {
      size: { width: room, height: many * ROW },
      at: (i, share) => [2 + share * (room - 4), (i + 0.45) * ROW],
      name: (i) => [room / 2, i * ROW + 14],
      offsets: { low: [0, 16], high: [0, 16], choice: [0, 16] },
      anchor: (share) => (share === 0 ? "start" : share === 1 ? "end" : "middle"),
      longestName: 36,
    };
  }
  const gap = Math.max((room - 2 * SIDE) / Math.max(many - 1, 1), LEAST_GAP);
  return {
    size: { width: Math.floor(2 * SIDE + gap * (many - 1)), height: HEIGHT },
    at: (i, share) => [SIDE + i * gap, BOTTOM - share * (BOTTOM - TOP)],
    name: (i) => [SIDE + i * gap, 16],
    offsets: { low: [0, 16], high: [0, -8], choice: [0, 4] },
    anchor: () => "middle",
    longestName: LONGEST_LABEL,
  };
}

function picture(run, sample, { best, leading, leadingKind, others }, room) {
  const all = axes(run, [...sample, ...leading, best].filter(Boolean));
  const layout = layoutOf(all.length, room);
  const line = (point, kind) => {
    const corners = all.flatMap((axis, i) => layout.at(i, shareOf(axis, axis.read(point))));
    return svg(`polyline.${kind}`, { points: corners.map((each) => each.toFixed(1)).join(" ") });
  };
  return svg(
    "svg.parallel",
    { ...layout.size, role: "img", "aria-label": "Sampled points" },
    others.map((point) => line(point, point.feasible ? "feasible" : "infeasible")),
    leading.map((point) => line(point, leadingKind)),
    best && line(best, "best"),
    all.map((axis, i) => drawAxis(axis, i, layout)),
  );
}

function shareOf({ low, high, share }, value) {
  // Halved, as the difference of two finite values can overflow.
  const found = share ? share(value) : (value / 2 - low / 2) / (high / 2 - low / 2);
  return high > low && !Number.isNaN(found) ? Math.min(Math.max(found, 0), 1) : 0.5;
}

function drawAxis(axis, i, { at, name, offsets, anchor, longestName }) {
  const text = (kind, [x, y], words, textAnchor, longest = LONGEST_LABEL) =>
    svg(
      `text.${kind}`,
      { x, y, style: { textAnchor } },
      words.length > longest ? `${words.slice(0, longest - 1)}…` : words,
      svg("title", words),
    );
  const tick = (kind, share, words) => {
    const place = at(i, share).map((each, side) => each + offsets[kind][side]);
    return text(kind, place, words, anchor(share));
  };
  const [[x1, y1], [x2, y2]] = [at(i, 0), at(i, 1)];
  return [
    svg("line", { x1, y1, x2, y2 }),
    text("name", name(i), axis.scale ? `${axis.name} (log)` : axis.name, "middle", longestName),
    axis.choices?.map((label, index) => tick("choice", shareOf(axis, index), label)) ?? [
      tick("low", 0, number(axis.low, 4)),
      tick("high", 1, number(axis.high, 4)),
    ],
  ];
}
