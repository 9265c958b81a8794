// A calibration's measurements against what the simulator gives at the best point.

import { quantile } from "../run/problem.js";
import { toNumber } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { counted, number } from "../view/format.js";
import { card, choice, legendKey, nothing, offer } from "../view/parts.js";
import {
  axis,
  countingAxis,
  drawMarks,
  line,
  padded,
  PLAIN_CURSOR,
  plotBox,
  plotIn,
  plottable,
  UNDRAWN,
  upright,
} from "../view/plot.js";

const MEASURED = { shape: "ring", tone: "best", radius: 3.2, opacity: 0.9 };
const FITTED = { shape: "dot", tone: "feasible", radius: 2.4, opacity: 1 };
const GUIDE = line("muted", { width: 1, dash: [4, 4] });
const CROWD = 2000;
const isMeasured = (value) => value.measured !== null;

// Each gives columns: the first is across, and the others have a series each, and perhaps marks.
const VIEWS = {
  order: {
    title: "In order",
    keep: (values) => values,
    columns: [(v) => v.place, (v) => v.fitted, (v) => v.measured],
    marks: [FITTED, MEASURED],
    series: (group) => [group.isList ? line("feasible") : UNDRAWN, UNDRAWN],
    axes: (group) => [countingAxis("Position"), upright(group.name)],
    legend: () => [legendKey("measured", "Measured"), legendKey("feasible", "Fitted")],
  },
  parity: {
    title: "Fitted against measured",
    keep: (values) => values.filter(isMeasured).sort((a, b) => a.measured - b.measured),
    columns: [(v) => v.measured, (v) => v.fitted, (v) => v.measured],
    marks: [FITTED],
    series: () => [UNDRAWN, GUIDE],
    axes: () => [axis("Measured", { space: 80 }), upright("Fitted")],
    legend: () => [legendKey("feasible", "Fitted"), legendKey("line", "A perfect fit")],
  },
  errors: {
    title: "Errors",
    keep: (values) => values.filter(isMeasured),
    columns: [(v) => v.place, (v) => v.error, () => 0],
    marks: [FITTED],
    series: () => [UNDRAWN, GUIDE],
    axes: () => [countingAxis("Position"), upright("Fitted − measured")],
    legend: () => [legendKey("feasible", "Error"), legendKey("line", "A perfect fit")],
  },
};

export function fitPanel({ feed, signal }) {
  let [group, shown] = [null, []];
  const titles = Object.entries(VIEWS).map(([name, { title }]) => [name, title]);
  const output = choice("Output", [], drawAnew);
  const view = choice("View", titles, drawAnew);
  const { element, body } = card("Measured and fitted", 12, h("div.actions", output, view));
  const legend = h("div.legend");
  const box = plotBox(() => chart.plot);
  const readout = h("small.readout");
  const waiting = nothing("The fit will appear with the first usable result.");
  const content = h("div", legend, box, readout);
  const chart = plotIn(box, () => options(VIEWS[view.value], group, describe), signal);
  body.append(waiting, content);

  function describe(index) {
    readout.textContent = shown[index] ? describeOne(shown[index]) : describeAll(group.values);
  }

  function drawAnew() {
    chart.reset();
    update(feed);
  }

  function update({ run }) {
    const point = run.best_feasible ?? run.best_infeasible;
    const groups = groupsOf(run, point);
    [element.hidden, waiting.hidden, content.hidden] = [!groups.length, Boolean(point), !point];
    offer(
      output,
      groups.map(({ name }, index) => [index, name]),
    );
    if (!groups.length || !point) return;
    const { keep, columns, legend: keys } = VIEWS[view.value];
    redraw(legend, [point, output.value, view.value], () => {
      group = groups[output.value];
      shown = keep(group.values);
      box.ariaLabel = `${counted(shown.length, "value")}. The arrow keys step through them.`;
      chart.show(columns.map((read) => shown.map(read)));
      describe(null);
      return keys();
    });
  }

  return { element, update };
}

// A list of targets, such as flow[0], flow[1], ..., is one group. The single ones are another.
function groupsOf(run, point) {
  const groups = new Map();
  run.outputs.forEach(({ name, type, target = 0, weight }, index) => {
    if (type !== "RESIDUAL") return;
    const list = name.match(/^(.*)\[\d+\]$/s)?.[1];
    if (!groups.has(list)) {
      groups.set(list, { name: list ?? "Single outputs", isList: list !== undefined, values: [] });
    }
    const { values } = groups.get(list);
    const fitted = plottable(toNumber(point?.outputs[index]));
    const measured = weight === 0 ? null : target;
    const error = fitted === null || measured === null ? null : fitted - measured;
    values.push({ name, place: values.length, measured, fitted, error });
  });
  return [...groups.values()].filter(({ values }) => values.some(isMeasured));
}

function describeOne({ name, measured, fitted, error }) {
  const target = measured === null ? "not measured" : `measured ${number(measured)}`;
  const miss = error === null ? "" : ` · error ${number(error, 3)}`;
  return `${name} · ${target} · fitted ${number(fitted)}${miss}`;
}

function describeAll(values) {
  const missed = values.filter(({ error }) => error !== null);
  if (!missed.length) return "";
  const mean = missed.reduce((sum, { error }) => sum + error ** 2, 0) / missed.length;
  const worst = missed.reduce((a, b) => (Math.abs(b.error) > Math.abs(a.error) ? b : a));
  return (
    `${counted(missed.length, "measurement")} · root mean square error ${number(mean ** 0.5, 3)}` +
    ` · largest ${number(worst.error, 3)}, at ${worst.name}`
  );
}

function options({ marks, series, axes }, group, describe) {
  const spanning = (values, share) => padded(quantile(values, 0), quantile(values, 1), share);

  function mark(plot) {
    const [across, ...columns] = plot.data;
    marks.forEach((style, k) =>
      drawMarks(plot, across.length > CROWD, (at) =>
        columns[k].forEach((value, i) => value !== null && at(style, across[i], value)),
      ),
    );
  }

  return {
    padding: [8, 18, 0, 0],
    cursor: PLAIN_CURSOR,
    scales: {
      x: { time: false, range: (plot) => spanning(plot.data[0], 0.02) },
      y: { range: (plot) => spanning(plot.data.slice(1).flat()) },
    },
    axes: axes(group),
    series: [{}, ...series(group)],
    hooks: { draw: [mark], setCursor: [({ cursor }) => describe(cursor.idx)] },
  };
}
