// The Pareto front of a run with several objectives, two of them at a time.

import { objectives, quantile } from "../run/problem.js";
import { toNumber } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { counted } from "../view/format.js";
import { card, choice, clipped, exact, legendKey, nothing, table, valueOf } from "../view/parts.js";
import { axis, drawMarks, padded, plotIn, plottable, UNDRAWN, upright } from "../view/plot.js";

const ON_FRONT = { shape: "dot", tone: "feasible", radius: 3.5, opacity: 0.9 };
const DOMINATED = { shape: "dot", tone: "muted", radius: 2, opacity: 0.35 };

export function paretoPanel({ feed, signal }) {
  let shown = [];
  let points = [];
  let drawn = null;
  const pickers = h("div.actions");
  const { element, body } = card("Pareto front", 8, pickers);
  const box = h("div.plot", { tabindex: 0, role: "img", onkeydown });
  const detail = h("div.front-point");
  const legend = h(
    "div.legend",
    legendKey("feasible", "On the front"),
    legendKey("dominated", "Other feasible points"),
  );
  const waiting = nothing();
  const front = h("div.front", h("div", legend, box), detail);
  const chart = plotIn(box, () => options(shown, feed, (index) => describe(index)), signal);
  let selected = 0;
  body.append(waiting, front);

  function describe(index) {
    selected = Math.min(Math.max(index ?? selected, 0), points.length - 1);
    redraw(detail, points[selected], () => pointTable(feed.run, points[selected]));
  }

  function onkeydown(event) {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!move) return;
    describe(selected + move);
    const [x, y] = ["x", "y"].map((scale, i) =>
      chart.plot.valToPos(chart.plot.data[i][selected], scale),
    );
    chart.plot.setCursor({ left: x, top: y });
  }

  function picker(goals, side) {
    const select = choice(
      ["Across", "Up"][side],
      goals.map((goal, i) => [i, goal.name]),
      () => {
        shown[side] = goals[select.value];
        chart.reset();
        draw();
      },
    );
    select.value = side;
    return select;
  }

  function draw() {
    const read = (point, side) => plottable(toNumber(point.outputs[shown[side].index]));
    points = feed.front.filter((point) => read(point, 0) !== null && read(point, 1) !== null);
    points.sort((a, b) => read(a, 0) - read(b, 0));
    waiting.textContent = feed.frontDelay ?? "The front begins with the first feasible point.";
    waiting.hidden = points.length > 0;
    front.hidden = !points.length;
    if (!points.length) return;
    box.ariaLabel = `${counted(points.length, "point")} on the front. The arrow keys step through them.`;
    chart.show([0, 1].map((side) => points.map((point) => read(point, side))));
    describe();
  }

  function update({ run, front }) {
    element.hidden = !front;
    if (!front || front === drawn) return;
    if (!drawn) {
      const goals = objectives(run);
      shown = goals.slice(0, 2);
      if (goals.length > 2) pickers.append(picker(goals, 0), picker(goals, 1));
    }
    drawn = front;
    draw();
  }

  return { element, update };
}

function options([across, up], feed, describe) {
  const label = (goal) => `${goal.name} (${goal.maximize ? "higher" : "lower"} is better)`;
  const range = (side) => (plot) =>
    padded(quantile(plot.data[side], 0), quantile(plot.data[side], 1), 0.1);

  function mark(plot) {
    const { min, max } = plot.scales.y;
    const others = feed.trace.sample.filter(
      ({ feasible, outputs }) => feasible && outputs[up.index] >= min && outputs[up.index] <= max,
    );
    drawMarks(plot, false, (at) => {
      for (const { outputs } of others) at(DOMINATED, outputs[across.index], outputs[up.index]);
      plot.data[0].forEach((x, i) => at(ON_FRONT, x, plot.data[1][i]));
    });
  }

  return {
    cursor: {
      x: false,
      y: false,
      drag: { x: false },
      points: { size: 12, width: 2, fill: "transparent", stroke: "currentColor" },
    },
    scales: { x: { time: false, range: range(0) }, y: { range: range(1) } },
    axes: [axis(label(across), { space: 80 }), upright(label(up))],
    series: [{}, UNDRAWN],
    hooks: { draw: [mark], setCursor: [({ cursor }) => describe(cursor.idx)] },
  };
}

function pointTable(run, point) {
  const goals = objectives(run).map(({ name, index }) => [
    h("strong", clipped(name)),
    h("strong", exact(point.outputs[index])),
  ]);
  const variables = run.variables.map((each, i) => [clipped(each.name), valueOf(each, point.x[i])]);
  return table(["Chosen point", "Value#"], [...goals, ...variables]);
}
