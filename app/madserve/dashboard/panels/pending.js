// The points that are out, and who holds them.

import { h, redraw } from "../view/dom.js";
import { count, duration, secondsSince, stepName } from "../view/format.js";
import { card, clipped, nothing, table } from "../view/parts.js";

const MOST_SHOWN = 100;

export function pendingPanel() {
  const { element, body } = card("Points out", 4);
  return {
    element,
    update({ pending }) {
      const rows = pending.slice(0, MOST_SHOWN).map(facts);
      redraw(body, [rows, pending.length], () => [
        rows.length
          ? table(["Point", "Held by", "Age#", "Lease left#"], rows.map(row), ".reflow")
          : nothing("No point is out."),
        pending.length > MOST_SHOWN &&
          h("small.footnote", `And ${count(pending.length - MOST_SHOWN)} more.`),
      ]);
    },
  };
}

function facts({
  id,
  step,
  worker,
  lease_expires_at: expiry,
  lost_leases: lost,
  created_at: made,
}) {
  return {
    id,
    step,
    holder: expiry ? (worker ?? "an unnamed worker") : null,
    lost,
    age: duration(secondsSince(made)),
    left: expiry ? duration(-secondsSince(expiry)) : "–",
  };
}

function row({ id, step, holder, lost, age, left }) {
  return [
    h("span", { title: stepName(step) }, id),
    [
      holder === null ? h("span.muted", "queued") : clipped(holder),
      lost > 0 && h("small.warn", `lost ${lost}×`),
    ],
    age,
    left,
  ];
}
