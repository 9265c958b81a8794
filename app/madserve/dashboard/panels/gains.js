// Which steps of the algorithm spent the evaluations, and which found the gains.

import { objectives } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { count, percent, stepName } from "../view/format.js";
import { card, meter, nothing, table } from "../view/parts.js";

export function gainsPanel() {
  const { element, body } = card("Gains by search", 4);
  return {
    element,
    update({ run, trace }) {
      redraw(body, trace.version, () => {
        if (!trace.length) return nothing("There is no result yet.");
        const steps = [...trace.steps].sort(
          ([, a], [, b]) =>
            b.gain - a.gain || b.improvements - a.improvements || b.evaluations - a.evaluations,
        );
        const total = steps.reduce((sum, [, { gain }]) => sum + gain, 0);
        const rows = steps.map(([step, { evaluations, improvements, gain }]) => [
          stepName(step),
          count(evaluations),
          count(improvements),
          gain > 0
            ? h("span.share", meter(gain / total), percent(gain / total))
            : h("span.muted", "–"),
        ]);
        return [
          table(["Step", "Tried#", "Better#", "Gain#"], rows),
          h(
            "small.footnote",
            `Gain is the share of the progress in ${objectives(run)[0].name} since the first feasible point.`,
          ),
        ];
      });
    },
  };
}
