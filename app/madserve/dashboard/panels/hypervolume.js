// How the front of a run with several objectives has grown.

import { h } from "../view/dom.js";
import { count, number } from "../view/format.js";
import { card, nothing } from "../view/parts.js";
import { countingAxis, PLAIN_CURSOR, plotBox, plotIn, steppedLine, upright } from "../view/plot.js";

export function hypervolumePanel({ signal }) {
  let drawn = null;
  let values = [];
  const { element, body } = card("Hypervolume", 4);
  const box = plotBox(() => chart.plot);
  const readout = h("small.readout");
  const explanation = h("small.footnote");
  const waiting = nothing("It begins with the front.");
  const chart = plotIn(box, () => options(describe), signal);
  body.append(waiting, box, readout, explanation);

  function describe(index) {
    const i = index ?? values.length - 1;
    readout.textContent = `Evaluation ${count(i + 1)} · hypervolume ${number(values[i], 5)}`;
  }

  function update({ trace, front, hypervolume }) {
    element.hidden = !front;
    waiting.hidden = Boolean(hypervolume);
    for (const part of [box, readout, explanation]) part.hidden = !hypervolume;
    if (!hypervolume || (hypervolume === drawn && hypervolume.values.length === values.length))
      return;
    [drawn, values] = [hypervolume, [...hypervolume.values]];
    explanation.textContent = explain(trace.goals, hypervolume);
    box.ariaLabel = "The hypervolume after each result. The arrow keys step through them.";
    chart.show([values.map((_, index) => index + 1), values]);
    describe(chart.plot?.cursor.idx);
  }

  return { element, update };
}

export function explain(goals, { box, isExact }) {
  const corner = goals.map(({ name }, i) => `${name} = ${number(box.reference[i], 12)}`).join(", ");
  const size = isExact ? "area" : "estimated volume";
  return `The ${size} between the front and the reference point, ${corner}. Higher is better.`;
}

function options(describe) {
  return {
    padding: [8, 18, 0, 0],
    cursor: PLAIN_CURSOR,
    scales: {
      x: { time: false, range: (plot) => [0, Math.max(plot.data[0].length * 1.01, 10)] },
      y: { range: (plot) => [0, plot.data[1].at(-1) * 1.06 || 1] },
    },
    axes: [countingAxis("Evaluation"), upright()],
    series: [{}, steppedLine("feasible")],
    hooks: { setCursor: [({ cursor }) => describe(cursor.idx)] },
  };
}
