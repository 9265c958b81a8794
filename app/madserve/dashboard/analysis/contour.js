// The model over two variables, through the best point, with the evaluated points.

import { objectives, quantile, signOf } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { number, numberApart } from "../view/format.js";
import { card, choice, nothing, offer } from "../view/parts.js";
import { axis, plotIn, UNDRAWN, upright } from "../view/plot.js";
import { colour } from "../view/theme.js";
import { ranking } from "./findings.js";
import { markPoints, pointKeys, rulerOf } from "./rulers.js";

const BANDS = 9;
const HINT = "Point at the plot, or use the arrow keys, to read the model.";
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

export function contourPanel(context) {
  const { feed, signal, findings, surface, changed } = context;
  let map = null;
  let cell = null;
  const pickers = ["Across", "Up"].map((label, side) => choice(label, [], () => choose(side)));
  const labelled = pickers.map((picker) => h("label.check", h("small", picker.ariaLabel), picker));
  const { element, body } = card("Contour", 12, h("div.actions", labelled));
  const box = h("div.plot", { tabindex: 0, role: "img", onkeydown });
  const [scale, readout] = [h("div.bands"), h("small.readout", HINT)];
  const content = h("div", h("div.legend", pointKeys()), h("div.contour", box, scale), readout);
  const waiting = nothing("The model has no values for these variables yet.");
  const chart = plotIn(box, () => options(context, map, describe), signal);
  let chosen = [];
  element.classList.add("tall");
  body.append(waiting, content);

  // The two most important come first.
  function offerVariables() {
    const ranked = ranking(feed.run, findings.value).map(([name]) => name);
    if (ranked.length < 2) return;
    // In the order of the problem, which a new analysis does not change.
    const names = feed.run.variables.flatMap(({ name }) =>
      ranked.includes(name) ? [[name, name]] : [],
    );
    pickers.forEach((picker, side) => offer(picker, names, ranked[side]));
    chosen = pickers.map((picker) => picker.value);
  }

  // Choosing the other axis's variable swaps the two.
  function choose(side) {
    if (pickers[0].value === pickers[1].value) pickers[1 - side].value = chosen[side];
    changed();
  }

  function query() {
    return chosen.length ? `?${new URLSearchParams({ x: chosen[0], y: chosen[1] })}` : null;
  }

  function describe({ cursor: { left, top }, posToVal }) {
    if (left < 0) return void (readout.textContent = HINT);
    const at = [posToVal(left, "x"), posToVal(top, "y")];
    cell = map.rulers.map((ruler, side) => Math.round(ruler.position(at[side])));
    const where = map.rulers.map((ruler, side) => ruler.describe(cell[side])).join(" · ");
    readout.textContent = `${where} · ${map.goal.name} ${number(map.mean[cell[1]][cell[0]], 5)}`;
  }

  function onkeydown(event) {
    const move = MOVES[event.key];
    if (!move || !chart.plot) return;
    event.preventDefault();
    const [left, top] = map.rulers.map(({ places }, side) => {
      const index = cell ? cell[side] + move[side] : places.length >> 1;
      return chart.plot.valToPos(places[index] ?? places[cell[side]], "xy"[side]);
    });
    chart.plot.setCursor({ left, top });
  }

  function draw() {
    element.hidden = !findings.value?.importance || !chosen.length;
    const reply = query() && surface.path?.endsWith(query()) ? surface.value : null;
    // The last picture stays while the next is read, so that the page does not jump.
    content.ariaBusy = !reply;
    waiting.hidden = Boolean(reply ? reply.mean : map);
    content.hidden = !waiting.hidden;
    if (!reply?.mean) return;
    redraw(scale, [reply, chosen], () => {
      [map, cell] = [mapOf(feed.run, chosen, reply), null];
      box.ariaLabel = `The model over ${chosen.join(" and ")}. The arrow keys step through it.`;
      readout.textContent = HINT;
      chart.reset();
      chart.show([map.rulers[0].places, map.rulers[0].places.map(() => 0)]);
      return key(map);
    });
  }

  return { element, draw, query, offerVariables };
}

function mapOf(run, names, { x, y, mean }) {
  const [goal] = objectives(run);
  const values = mean.flat();
  // Bands of equal area, since even steps would put all that is near the best in one of them.
  const edges = Array.from({ length: BANDS + 1 }, (_, i) => quantile(values, i / BANDS));
  const levels = [...new Set(edges)];
  const bands = Math.max(levels.length - 1, 1);
  const rank = (band) => (signOf(goal) > 0 ? bands - band : band + 1);
  return {
    goal,
    mean,
    levels,
    rulers: [rulerOf(run, names[0], x), rulerOf(run, names[1], y)],
    // The better, the stronger the colour.
    strengths: Array.from({ length: bands }, (_, band) => 0.04 + 0.6 * (rank(band) / bands) ** 1.5),
  };
}

function key({ goal, levels, strengths }) {
  const steps = levels.map((level, i) => {
    const swatch = h("i", { style: { opacity: strengths[i] ?? 0 } });
    return h("span", swatch, h("small", numberApart(level, levels, 3)));
  });
  return [h("small.clipped", { title: goal.name }, goal.name), h("div", steps)];
}

function options(context, map, describe) {
  const [across, up] = map.rulers;
  return {
    padding: [8, 18, 0, 0],
    cursor: { points: { show: false }, drag: { x: false } },
    scales: { x: { time: false, range: () => across.range }, y: { range: () => up.range } },
    axes: [
      axis(across.name, { space: 70, grid: { show: false }, ...across.ticks }),
      upright(up.name, { grid: { show: false }, ...up.ticks }),
    ],
    series: [{}, UNDRAWN],
    hooks: {
      draw: [
        (plot) => paint(plot, map),
        (plot) => markPoints(plot, context, across.placeOf, up.placeOf),
      ],
      setCursor: [describe],
    },
  };
}

// Each pixel takes the band of the model's value there, and is stronger where two bands meet.
// The margin stays bare, as the model was not read there.
function paint(plot, { rulers, mean, levels, strengths }) {
  const { ctx: pen, bbox } = plot;
  const [width, height] = [bbox.width, bbox.height].map((size) => Math.max(Math.round(size), 1));
  const positions = (side, length, offset) =>
    Array.from({ length }, (_, i) => {
      const at = plot.posToVal(offset + i + 0.5, "xy"[side], true);
      return rulers[side].covers(at) ? rulers[side].position(at) : null;
    });
  const [columns, rows] = [positions(0, width, bbox.left), positions(1, height, bbox.top)];
  const between = (values, at) => {
    const i = Math.floor(at);
    return values[i] + (at - i) * ((values[i + 1] ?? values[i]) - values[i]);
  };
  const byColumn = mean[0].map((_, i) => mean.map((row) => row[i]));
  const differs = (band, neighbour) => neighbour >= 0 && neighbour !== band;
  const image = new ImageData(width, height);
  const above = new Int8Array(width).fill(-1);
  rows.forEach((row, y) => {
    if (row === null) return;
    const values = byColumn.map((column) => between(column, row));
    columns.forEach((column, x) => {
      if (column === null) return;
      const value = between(values, column);
      let band = 0;
      while (band < strengths.length - 1 && value >= levels[band + 1]) band++;
      const isEdge = differs(band, above[x]) || differs(band, above[x - 1]);
      above[x] = band;
      image.data[4 * (y * width + x) + 3] = 255 * (strengths[band] + 0.2 * isEdge);
    });
  });
  const sheet = new OffscreenCanvas(width, height).getContext("2d");
  sheet.putImageData(image, 0, 0);
  [sheet.globalCompositeOperation, sheet.fillStyle] = ["source-in", colour("contour")];
  sheet.fillRect(0, 0, width, height);
  pen.drawImage(sheet.canvas, bbox.left, bbox.top);
}
