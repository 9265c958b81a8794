// A run's page: its sections, their panels, and the feed that keeps them current.

import { analysisSection } from "../analysis/section.js";
import { advicePanel } from "../panels/advice.js";
import { bestPointPanel } from "../panels/best-point.js";
import { connectPanel } from "../panels/connect.js";
import { convergencePanel } from "../panels/convergence.js";
import { downloadsPanel } from "../panels/downloads.js";
import { failuresPanel } from "../panels/failures.js";
import { fitPanel } from "../panels/fit.js";
import { gainsPanel } from "../panels/gains.js";
import { headingPanel } from "../panels/heading.js";
import { hypervolumePanel } from "../panels/hypervolume.js";
import { narrowingPanel } from "../panels/narrowing.js";
import { parallelPanel } from "../panels/parallel.js";
import { paretoPanel } from "../panels/pareto.js";
import { pendingPanel } from "../panels/pending.js";
import { summaryPanel } from "../panels/summary.js";
import { Feed } from "../run/feed.js";
import { evaluationsPanel } from "../table/evaluations.js";
import { h } from "../view/dom.js";
import { runName } from "../view/format.js";
import { showLive } from "../view/states.js";

// Each panel takes the page's context, and gives its `element` and a function to `update` it.
const ALWAYS = [headingPanel, summaryPanel];
const SECTIONS = [
  {
    title: "Overview",
    suffix: "",
    panels: [
      advicePanel,
      connectPanel,
      paretoPanel,
      hypervolumePanel,
      convergencePanel,
      bestPointPanel,
      fitPanel,
      parallelPanel,
      gainsPanel,
      narrowingPanel,
      pendingPanel,
      failuresPanel,
      downloadsPanel,
    ],
  },
  { title: "Analysis", suffix: "/analysis", panels: [analysisSection] },
  { title: "Evaluations", suffix: "/evaluations", panels: [evaluationsPanel] },
];

// Returns a function that turns to another section, and keeps what is set in each.
export function showRun(page, signal, id, suffix) {
  const feed = new Feed(id, signal, update);
  const context = { page, signal, feed, refresh: () => hurry() };
  const make = (panels) => panels.map((panel) => panel(context));
  const elementsOf = (panels) => panels.map((panel) => panel.element);
  const always = make(ALWAYS);
  const sections = SECTIONS.map((section) => {
    const panels = make(section.panels);
    const link = h("a", { href: `#/runs/${id}${section.suffix}` }, section.title);
    return { ...section, panels, link, element: h("div.span-12.grid", elementsOf(panels)) };
  });
  let shown;

  // Only what is in view is kept current.
  function update() {
    for (const panel of [...always, ...shown.panels]) panel.update(feed);
  }

  function turnTo(wanted) {
    shown = sections.find((section) => section.suffix === wanted);
    for (const section of sections) {
      section.element.hidden = section !== shown;
      section.link.ariaCurrent = section === shown ? "page" : null;
    }
    if (feed.run) update();
  }

  async function refresh() {
    const hasChanged = await feed.refresh();
    document.title = `${runName(feed.run)} · Madserve`;
    update();
    return hasChanged;
  }

  const links = sections.map((section) => section.link);
  const tabs = h("nav.span-12.tabs", { "aria-label": "Sections" }, links);
  const content = h("div.grid", elementsOf(always), tabs, elementsOf(sections));
  turnTo(suffix);
  const hurry = showLive(page, content, refresh, signal);
  return turnTo;
}
