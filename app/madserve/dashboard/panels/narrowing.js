// How far the run has narrowed each variable down. The frame cannot say: only a failed poll shrinks
// it, and the searches often reach the optimum before any poll has failed.

import { freeVariables, isBounded, scaleOf } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { number } from "../view/format.js";
import { card, clipped, meter, nothing, table } from "../view/parts.js";

// The bar is empty at this many powers of ten below the range, about where a run ends.
const DECADES = 10;

export function narrowingPanel() {
  const { element, body } = card("Narrowing down", 4);
  element.classList.add("narrowing");
  return {
    element,
    update({ run, leaders, front }) {
      // The points of a front are meant to differ.
      element.hidden = Boolean(front);
      const points = leaders.map((leader) => leader.x);
      redraw(body, [points, run.progress.note], () => {
        if (points.length < 2) return nothing("This needs two usable results.");
        const rows = freeVariables(run).map((variable) => [
          clipped(variable.name),
          ...spread(
            variable,
            points.map((x) => x[variable.index]),
          ),
        ]);
        return [
          table(["Variable", "Spread#", "Of its range (log)"], rows),
          h(
            "small.footnote",
            `The spread is how far the ${points.length} best results differ. `,
            run.progress.note ?? "It falls as the run converges.",
          ),
        ];
      });
    },
  };
}

function spread(variable, values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === high) return ["none", meter(0)];
  if (variable.choices) return [`${new Set(values).size} choices`, ""];
  const { share, extent } = scaleOf(variable);
  const size = variable.periodic ? shortestArc(values, extent) : high - low;
  const part = variable.periodic ? size / extent : share(high) - share(low);
  return [
    number(size, 2),
    isBounded(variable) ? meter(1 + Math.log10(part) / DECADES) : h("span.muted", "unbounded"),
  ];
}

// The values of a periodic variable may lie on both sides of its seam.
function shortestArc(values, period) {
  const sorted = Float64Array.from(values).sort();
  const gaps = sorted.map((value, i) => (sorted[i + 1] ?? sorted[0] + period) - value);
  return period - Math.max(...gaps);
}
