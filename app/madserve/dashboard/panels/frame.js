// How far the poll reaches along each variable. A small frame means that the run has converged.

import { freeVariables, isBounded, scaleOf } from "../run/problem.js";
import { toNumber } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { counted, number } from "../view/format.js";
import { card, clipped, meter, table } from "../view/parts.js";

// The bar is empty at this many powers of ten below the range, about where a run ends.
const DECADES = 10;

export function framePanel() {
  const { element, body } = card("Frame size", 4);
  return {
    element,
    update({ run }) {
      const { frame_size: frame, mesh_size: mesh, restarts, note } = run.progress;
      redraw(body, [frame, mesh, restarts, note], () => [
        table(
          ["Variable", "Frame#", "Of its range (log)"],
          freeVariables(run).map((variable) =>
            row(variable, frame[variable.index], mesh[variable.index]),
          ),
        ),
        h(
          "small.footnote",
          note ??
            (restarts ? counted(restarts, "restart") : "The frame shrinks as the run converges."),
        ),
      ]);
    },
  };
}

function row(variable, frame, mesh) {
  if (variable.choices) return [clipped(variable.name), "–", ""];
  if (frame === 0) return [clipped(variable.name), "–", h("span.muted", "follows from a rule")];
  const unit = variable.scale ? " dec." : "";
  const size = h("span", { title: `Mesh size ${number(mesh, 3)}` }, number(frame, 3) + unit);
  const share = toNumber(frame) / scaleOf(variable).extent;
  const bar = isBounded(variable)
    ? meter(1 + Math.log10(share) / DECADES)
    : h("span.muted", "unbounded");
  return [clipped(variable.name), size, bar];
}
