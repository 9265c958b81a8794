// Which steps of the algorithm spent the evaluations, and which found the gains.

import { h, redraw } from "../view/dom.js";
import { count, percent, stepName } from "../view/format.js";
import { card, clipped, meter, nothing, table } from "../view/parts.js";

export function gainsPanel() {
  const { element, body } = card("Gains by search", 4);
  return {
    element,
    update({ trace, hypervolume }) {
      redraw(body, [trace.version, hypervolume?.box], () => {
        if (!trace.length) return nothing("There is no result yet.");
        const steps = [...tally(trace, hypervolume)].sort(
          ([, a], [, b]) =>
            b.gain - a.gain || b.improvements - a.improvements || b.evaluations - a.evaluations,
        );
        const total = steps.reduce((sum, [, { gain }]) => sum + gain, 0);
        const rows = steps.map(([step, { evaluations, improvements, gain }]) => [
          clipped(stepName(step)),
          count(evaluations),
          count(improvements),
          gain > 0
            ? h("span.share", meter(gain / total), percent(gain / total))
            : h("span.muted", "–"),
        ]);
        const measure = trace.goals.length > 1 ? "hypervolume" : trace.goals[0].name;
        return [
          table(["Step", "Tried#", "Better#", "Gain#"], rows),
          h(
            "small.footnote",
            `Gain is the share of the progress in ${measure} since the first feasible point.`,
          ),
        ];
      });
    },
  };
}

function tally(trace, hypervolume) {
  const { best } = trace.goals[0];
  const progress = hypervolume?.values ?? best;
  // Before any point is feasible, a lower violation is better. The first has nothing to improve on.
  const nearer = new Set(trace.improvements.slice(1));
  const steps = new Map();
  trace.step.forEach((step, i) => {
    if (!steps.has(step)) steps.set(step, { evaluations: 0, improvements: 0, gain: 0 });
    const sums = steps.get(step);
    const hasBegun = i > 0 && best[i - 1] !== null;
    const gain = hasBegun ? Math.abs(progress[i] - progress[i - 1]) : 0;
    sums.evaluations++;
    sums.improvements += hasBegun ? gain > 0 : nearer.has(i);
    sums.gain += gain;
  });
  return steps;
}
