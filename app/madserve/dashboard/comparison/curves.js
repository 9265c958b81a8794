// The progress of several runs on one plot.

import { boxAround, Hypervolume } from "../run/hypervolume.js";
import { quantile, signOf } from "../run/problem.js";
import { explain } from "../panels/hypervolume.js";
import { h, redraw } from "../view/dom.js";
import { count, number } from "../view/format.js";
import { card, choice, clipped, legendKey, nothing, offer } from "../view/parts.js";
import {
  countingAxis,
  DECADES,
  padded,
  PLAIN_CURSOR,
  plotBox,
  plotIn,
  plottable,
  positive,
  steppedLine,
  upright,
  wholeDecades,
} from "../view/plot.js";

const SCALES = [
  ["near", "Near the best"],
  ["all", "All values"],
  ["gap", "Gap to the best (log)"],
];
// Runs differ in their dashes too, so that colour is never the only sign.
const DASHES = [[], [8, 4], [2, 3]];

export function runKey({ label, place }) {
  return legendKey(`line.run-${place}.dash-${place % DASHES.length}`, clipped(label));
}

export function curvesPanel(signal) {
  let [entries, curves, measure] = [[], [], null];
  const volumes = new Map();
  const measures = choice("Measure", [], draw);
  const scale = choice("Scale", SCALES, draw);
  const { element, body } = card("Convergence", 12, h("div.actions", measures, scale));
  const [legend, readout, footnote] = [h("div.legend"), h("small.readout"), h("small.footnote")];
  const box = plotBox(() => chart.plot);
  const waiting = nothing("No run has a feasible point yet.");
  const chart = plotIn(box, () => options(entries, measure, scale.value, describe), signal);
  box.ariaLabel = "The best so far of each run. The arrow keys step through the evaluations.";
  element.classList.add("tall", "curves");
  body.append(legend, waiting, box, readout, footnote);

  function describe({ cursor: { idx: i } }) {
    const values = entries.map(({ label }, k) => `${label} ${number(curves[k][i])}`);
    readout.textContent =
      (i ?? null) === null ? "" : [`Evaluation ${count(i + 1)}`, ...values].join(" · ");
  }

  function draw() {
    const offered = measuresOf(entries, volumes);
    offer(
      measures,
      [...offered].map(([key, { name }]) => [key, name]),
    );
    measure = offered.get(measures.value);
    const facts = entries.map(({ label, trace }) => [label, trace.version]);
    redraw(legend, [facts, measures.value, scale.value], () => {
      curves = entries.map((entry) => measure.curve(entry) ?? []);
      box.hidden = !curves.some((curve) => Number.isFinite(curve.at(-1)));
      waiting.hidden = !box.hidden;
      const lacking = entries.filter((entry) => !measure.curve(entry)).map(({ label }) => label);
      footnote.textContent = [
        measure.note ?? `The best feasible ${measure.name} so far, imported results included.`,
        entries.some(({ run }) => run.parameters.noisy)
          ? "Under noise, that is the luckiest result."
          : "",
        lacking.length ? `It is not an objective of ${lacking.join(", ")}.` : "",
      ].join(" ");
      chart.reset();
      if (!box.hidden) chart.show(columns(curves, measure, scale.value));
      return entries.map(runKey);
    });
  }

  function update(latest) {
    entries = latest;
    draw();
  }

  return { element, update };
}

// Every objective that some run has and, first, the hypervolume if all have the same several.
function measuresOf(entries, volumes) {
  const keyOf = (goal) => `${signOf(goal)} ${goal.name}`;
  const [{ goals }] = entries.map((entry) => entry.trace);
  const found = new Map();
  if (
    goals.length > 1 &&
    entries.every(({ trace }) => String(trace.goals.map(keyOf)) === String(goals.map(keyOf)))
  ) {
    const points = entries.flatMap(({ trace, front }) =>
      front.map((point) => trace.goals.map((goal) => goal.read(point))),
    );
    const box = boxAround(goals, points);
    for (const { run, trace } of entries)
      volumes.set(run.id, Hypervolume.of(trace, box, volumes.get(run.id)));
    const curve = ({ run }) => volumes.get(run.id).values;
    if (box) {
      const note = explain(goals, volumes.get(entries[0].run.id));
      found.set("hypervolume", { name: "Hypervolume", maximize: true, note, curve });
    }
  }
  for (const goal of entries.flatMap(({ trace }) => trace.goals)) {
    const curve = ({ trace }) => trace.goals.find((each) => keyOf(each) === keyOf(goal))?.best;
    found.set(keyOf(goal), { name: goal.name, maximize: goal.maximize, curve });
  }
  return found;
}

function columns(curves, measure, scale) {
  const length = Math.max(...curves.map((curve) => curve.length));
  const ends = curves.map((curve) => curve.at(-1));
  const best = quantile(ends, measure.maximize ? 1 : 0);
  const shown = (value) => (scale === "gap" ? positive(Math.abs(value - best)) : plottable(value));
  const column = (read) => Array.from({ length }, (_, i) => read(i));
  return [
    column((i) => i + 1),
    ...curves.map((curve) => column((i) => (Number.isFinite(curve[i]) ? shown(curve[i]) : null))),
  ];
}

function options(entries, { name }, scale, describe) {
  const isLog = scale === "gap";

  function range({ data: [, ...curves] }) {
    // A wild start would flatten all the rest.
    const values = curves.flatMap((curve) => {
      const known = curve.filter((value) => value !== null);
      return [known[scale === "near" ? Math.floor(known.length / 10) : 0], known.at(-1)];
    });
    const [low, high] = [0, 1].map((share) => quantile(values, share) ?? 1);
    return (isLog ? wholeDecades : padded)(low, high);
  }

  const series = entries.map(({ place }) =>
    steppedLine(`run-${place}`, {
      dash: DASHES[place % DASHES.length].map((size) => size * devicePixelRatio),
    }),
  );
  return {
    padding: [8, 18, 0, 0],
    cursor: PLAIN_CURSOR,
    scales: {
      x: { time: false, range: (plot) => [0, Math.max(plot.data[0].length * 1.01, 10)] },
      y: { distr: isLog ? 3 : 1, range },
    },
    axes: [
      countingAxis("Evaluation"),
      isLog ? upright(`${name}: gap to the best`, DECADES) : upright(name),
    ],
    series: [{}, ...series],
    hooks: { setCursor: [describe] },
  };
}
