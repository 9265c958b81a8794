// The model along each variable, through the best point, with the evaluated points.

import { objectives, quantile } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { number } from "../view/format.js";
import { card, clipped, legendKey } from "../view/parts.js";
import {
  axis,
  line,
  padded,
  PLAIN_CURSOR,
  plotBox,
  plotIn,
  plottable,
  UNDRAWN,
  upright,
} from "../view/plot.js";
import { colour } from "../view/theme.js";
import { ranking } from "./findings.js";
import { markPoints, pointKeys, rulerOf } from "./rulers.js";

// The band is this many standard deviations to each side.
const BAND = 2;
// Of the bar of a category or a listed value, in steps between them.
const HALF_WIDTH = 0.3;

export function slicesPanel(context) {
  const { feed, signal, findings, slices } = context;
  let plots = new AbortController();
  const { element, body } = card("Slices", 12);
  const legend = h(
    "div.legend",
    legendKey("best", "Model"),
    legendKey("band", "Its doubt"),
    pointKeys(),
  );
  const [grid, footnote] = [h("div.slices"), h("small.footnote")];
  body.append(legend, grid, footnote);
  element.classList.add("tall");
  signal.addEventListener("abort", () => plots.abort());

  function draw() {
    const found = findings.value?.importance && slices.value?.slices;
    element.hidden = !found;
    if (!found) return;
    const [goal] = objectives(feed.run);
    const isCut = found.length < ranking(feed.run, findings.value).length;
    footnote.textContent = [
      `Each line is the model's ${goal.name} as one variable moves and the others stay at the best`,
      "point. It ignores constraints. The points differ in the others too, so they need not lie on it.",
      isCut ? `These are the ${found.length} most important variables.` : "",
    ].join(" ");
    redraw(grid, found, () => {
      plots.abort();
      plots = new AbortController();
      const range = commonRange(feed, goal, found);
      return found.map((slice) => figure(context, goal, slice, range, plots.signal));
    });
  }

  return { element, draw };
}

// One range for all, so that a variable with no effect looks flat.
function commonRange({ trace }, goal, slices) {
  const results = trace.sample.map(goal.read);
  const values = [
    ...slices.flatMap(({ mean }) => mean.map(plottable)),
    ...[0.1, 0.9].map((share) => quantile(results, share)),
  ];
  return padded(quantile(values, 0), quantile(values, 1));
}

function figure(context, goal, { variable, values, mean, deviation }, range, signal) {
  const ruler = rulerOf(context.feed.run, variable, values);
  const readout = h("small.readout");
  const box = plotBox(() => chart.plot);
  box.dataset.key = `Slice ${variable}`;
  box.ariaLabel = `The model along ${variable}. The arrow keys step through it.`;

  function describe({ cursor: { idx: i } }) {
    const doubt = () => `${number(mean[i], 5)} ± ${number(BAND * deviation[i], 2)}`;
    readout.textContent = i in mean ? `${ruler.describe(i)} · ${goal.name} ${doubt()}` : "";
  }

  const options = () => ({
    padding: [8, 18, 0, 0],
    cursor: PLAIN_CURSOR,
    scales: { x: { time: false, range: () => ruler.range }, y: { range: () => range } },
    axes: [axis(null, { space: 60, ...ruler.ticks }), upright(goal.name)],
    series: [{}, ruler.isListed ? UNDRAWN : line("best")],
    hooks: {
      drawAxes: [
        (plot) => drawBand(plot, ruler, mean, deviation),
        (plot) => markPoints(plot, context, ruler.placeOf, goal.read),
      ],
      setCursor: [describe],
    },
  });
  const chart = plotIn(box, options, signal);
  chart.show([ruler.places, mean.map(plottable)]);
  return h("figure", h("figcaption", clipped(variable)), box, readout);
}

function drawBand(plot, { places, isListed }, mean, deviation) {
  const { ctx: pen, bbox } = plot;
  const corner = (place, i, side) => [
    plot.valToPos(place, "x", true),
    plot.valToPos(mean[i] + side * BAND * deviation[i], "y", true),
  ];
  // Each listed value has a bar of its own, as nothing lies between two of them.
  const stretches = isListed
    ? places.map((place, i) => [-HALF_WIDTH, HALF_WIDTH].map((offset) => [place + offset, i]))
    : [places.map((place, i) => [place, i])];
  const trace = (stretch, side) => stretch.forEach((at) => pen.lineTo(...corner(...at, side)));
  pen.save();
  pen.beginPath();
  pen.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  pen.clip();
  [pen.fillStyle, pen.strokeStyle] = [colour("band"), colour("best")];
  pen.lineWidth = 2 * devicePixelRatio;
  for (const stretch of stretches) {
    pen.beginPath();
    trace(stretch, 1);
    trace(stretch.toReversed(), -1);
    pen.fill();
    if (!isListed) continue;
    pen.beginPath();
    trace(stretch, 0);
    pen.stroke();
  }
  pen.restore();
}
