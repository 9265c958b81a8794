// uPlot, sized to its box and coloured by the theme, with marks that stay quick in great numbers.

import uPlot from "../vendor/uplot/uPlot.esm.js";
import { h } from "./dom.js";
import { count, number } from "./format.js";
import { colour } from "./theme.js";

const FONT = "12px system-ui, sans-serif";
const SPOT = 6;
const LARGEST = 1e30;
const WHOLE_STEPS = Array.from(
  { length: 27 },
  (_, i) => [1, 2, 5][i % 3] * 10 ** Math.floor(i / 3),
);

export const UNDRAWN = { paths: () => null, points: { show: false } };
export const PLAIN_CURSOR = { y: false, points: { show: false }, drag: { x: false } };

export function line(tone, more = {}) {
  return { points: { show: false }, stroke: () => colour(tone), width: 2, ...more };
}

export function steppedLine(tone, more = {}) {
  return line(tone, { paths: uPlot.paths.stepped({ align: 1 }), ...more });
}

// As few digits as tell the ticks apart.
export function tickLabels(_, ticks) {
  for (let digits = 3; ; digits++) {
    const labels = ticks.map((tick) => (tick === null ? "" : number(tick, digits)));
    const shown = labels.filter(Boolean);
    if (new Set(shown).size === shown.length || digits === 15) return labels;
  }
}

export function axis(label, more = {}) {
  return {
    label,
    font: FONT,
    labelFont: FONT,
    labelSize: 20,
    stroke: () => colour("muted"),
    grid: { stroke: () => colour("grid"), width: 1 },
    ticks: { show: false },
    values: tickLabels,
    size: 26,
    ...more,
  };
}

export function upright(label, more = {}) {
  const size = (_, labels) => 14 + 7 * Math.max(3, ...(labels ?? []).map((text) => text.length));
  return axis(label, { size, ...more });
}

export function countingAxis(label) {
  return axis(label, { incrs: WHOLE_STEPS, space: 70, values: (_, ticks) => ticks.map(count) });
}

// For the axis of a logarithmic scale, whose range is `wholeDecades`.
export const DECADES = {
  filter: (_, ticks) => ticks,
  splits(_, __, low, high) {
    const [first, last] = [low, high].map((end) => Math.round(Math.log10(end)));
    const stride = Math.ceil((last - first) / 7) || 1;
    return Array.from(
      { length: Math.floor((last - first) / stride) + 1 },
      (_, i) => 10 ** (first + i * stride),
    );
  },
};

export function wholeDecades(low, high) {
  return [10 ** Math.floor(Math.log10(low)), 10 ** Math.floor(Math.log10(high) + 1)];
}

// Some simulators give the largest double as a penalty, and no axis could span that.
export function plottable(value) {
  return Number.isFinite(value) ? Math.min(Math.max(value, -LARGEST), LARGEST) : null;
}

// For a logarithmic scale.
export function positive(value) {
  return value > 0 ? plottable(Math.max(value, 1 / LARGEST)) : null;
}

export function padded(low, high, share = 0.06) {
  const span = high - low || Math.abs(low) || 1;
  // Ticks closer than this could not be told apart.
  const room = Math.max(span * share, Math.abs(low) * 1e-12, 1e-15);
  return [low - room, high + room];
}

const SHAPES = {
  dot(pen, x, y, r) {
    pen.arc(x, y, r, 0, 2 * Math.PI);
    pen.fill();
  },
  ring(pen, x, y, r) {
    pen.arc(x, y, r, 0, 2 * Math.PI);
    pen.stroke();
  },
  triangle(pen, x, y, r) {
    pen.moveTo(x, y - 1.2 * r);
    pen.lineTo(x + 1.1 * r, y + 0.8 * r);
    pen.lineTo(x - 1.1 * r, y + 0.8 * r);
    pen.closePath();
    pen.stroke();
  },
  cross(pen, x, y, r) {
    pen.moveTo(x - r, y - r);
    pen.lineTo(x + r, y + r);
    pen.moveTo(x + r, y - r);
    pen.lineTo(x - r, y + r);
    pen.stroke();
  },
};

// Calls `each` with a function that puts a mark of some style at (x, y). A mark beyond the top or
// bottom is drawn, faintly, on that edge. In a crowd each spot takes only its first mark, which is
// quick, and keeps one style from burying another.
export function drawMarks(plot, isCrowded, each) {
  const { ctx: pen, bbox } = plot;
  const spot = SPOT * devicePixelRatio;
  const taken = new Set();
  let current = null;
  pen.save();
  pen.lineWidth = 1.2 * devicePixelRatio;
  const colours = new Map();
  each((style, xValue, yValue) => {
    const { shape, tone, radius = 2.6, opacity = 0.8, lift = 0 } = style;
    const x = plot.valToPos(xValue, "x", true);
    const exact = plot.valToPos(yValue, "y", true);
    const edged = Math.min(Math.max(exact, bbox.top), bbox.top + bbox.height);
    const y = edged - lift * devicePixelRatio;
    const place = Math.round(x / spot) * 4096 + Math.round(y / spot);
    if ((isCrowded && taken.has(place)) || x < bbox.left - 1 || x > bbox.left + bbox.width + 1)
      return;
    taken.add(place);
    if (!colours.has(tone)) colours.set(tone, colour(tone));
    if (tone !== current) pen.fillStyle = pen.strokeStyle = colours.get(tone);
    current = tone;
    pen.globalAlpha = Math.abs(edged - exact) < 1 ? opacity : opacity / 2.5;
    pen.beginPath();
    SHAPES[shape](pen, x, y, (isCrowded ? 0.75 : 1) * radius * devicePixelRatio);
  });
  pen.restore();
}

// A box for a plot, on which the arrow keys move the cursor from one value to the next.
export function plotBox(plotOf) {
  function onkeydown(event) {
    const plot = plotOf();
    const move = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    if (!move || !plot) return;
    event.preventDefault();
    const [first, last] = plot.series[0].idxs;
    const index = Math.min(Math.max((plot.cursor.idx ?? last + 1) + move, first), last);
    plot.setCursor({ left: plot.valToPos(plot.data[0][index], "x"), top: 1 });
  }

  return h("div.plot", { tabindex: 0, role: "img", onkeydown });
}

// Keeps a plot in `box`. `options` is called when the plot is made, and again after `reset`.
export function plotIn(box, options, signal) {
  let plot = null;
  let data = null;

  function draw() {
    const size = { width: box.clientWidth, height: box.clientHeight };
    if (!data || !size.width) return;
    if (plot) plot.setSize(size);
    else plot = new uPlot({ ...size, legend: { show: false }, ...options() }, data, box);
  }

  function reset() {
    plot?.destroy();
    plot = null;
  }

  const observer = new ResizeObserver(() => {
    if (box.clientWidth !== plot?.width || box.clientHeight !== plot?.height) draw();
  });
  observer.observe(box);
  addEventListener("themechange", () => plot?.redraw(), { signal });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    reset();
  });
  return {
    reset,
    get plot() {
      return plot;
    },
    show(columns) {
      data = columns;
      if (plot) plot.setData(data);
      else draw();
    },
  };
}
