// Several runs on one page. Its address names them, so it can be passed on.

import { curvesPanel } from "../comparison/curves.js";
import { bestPointsPanel, differencesPanel, standingsPanel } from "../comparison/tables.js";
import { Trace } from "../run/trace.js";
import { get } from "../service/api.js";
import { h } from "../view/dom.js";
import { runName } from "../view/format.js";
import { notice, showLive } from "../view/states.js";

// As many as the theme has colours for.
export const MOST_COMPARED = 8;

export function showComparison(page, signal, named) {
  const ids = [...new Set(named)];
  document.title = "Comparison · Madserve";
  if (ids.length > MOST_COMPARED) {
    const back = h("a.button", { href: "#/" }, "See the runs");
    return page.append(notice(`At most ${MOST_COMPARED} runs can be compared`, null, back));
  }
  let entries = [];
  const panels = [standingsPanel(), curvesPanel(signal), bestPointsPanel(), differencesPanel()];
  const missing = h("p.banner.warn.span-12", { hidden: true });

  async function read(id, place) {
    const known = entries.find((entry) => entry.place === place);
    const run = await get(`/v1/runs/${id}`, signal);
    if (JSON.stringify(run) === JSON.stringify(known?.run)) return known;
    const trace = await Trace.of(run, known?.trace, 0, signal);
    const { version, goals } = trace;
    if (goals.length === 1 || version === known?.version)
      return { front: null, ...known, place, run, trace, version };
    const { items: front } = await get(`/v1/runs/${id}/pareto`, signal);
    return { place, run, trace, version, front };
  }

  // A run that has been deleted leaves the others to compare.
  async function refresh() {
    const reads = await Promise.allSettled(ids.map(read));
    const found = reads.map(({ value }) => value).filter(Boolean);
    const fault = reads.find(({ reason }) => reason && (reason.status !== 404 || !found.length));
    if (fault) throw fault.reason;
    const hasChanged = found.some((entry) => !entries.includes(entry));
    entries = found;
    const gone = ids.filter((_, place) => reads[place].reason);
    missing.hidden = !gone.length;
    missing.textContent = `Not found, and left out: ${gone.join(", ")}`;
    const labelled = entries.map((entry) => ({ ...entry, label: labelOf(entry.run, entries) }));
    for (const panel of panels) panel.update(labelled);
    return hasChanged;
  }

  const heading = h("div.span-12.heading", h("h1", "Comparison"));
  const elements = panels.map((panel) => panel.element);
  showLive(page, h("div.grid", heading, missing, elements), refresh, signal);
}

// Forks and repeats often share a name.
function labelOf(run, entries) {
  const isShared = entries.some(
    (other) => other.run !== run && runName(other.run) === runName(run),
  );
  return isShared ? `${runName(run)} ${run.id.slice(0, 6)}` : runName(run);
}
