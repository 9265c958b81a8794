// A run's page: its panels, and the feed that keeps them current.

import { advicePanel } from "../panels/advice.js";
import { bestPointPanel } from "../panels/best-point.js";
import { connectPanel } from "../panels/connect.js";
import { convergencePanel } from "../panels/convergence.js";
import { downloadsPanel } from "../panels/downloads.js";
import { failuresPanel } from "../panels/failures.js";
import { framePanel } from "../panels/frame.js";
import { gainsPanel } from "../panels/gains.js";
import { headingPanel } from "../panels/heading.js";
import { parallelPanel } from "../panels/parallel.js";
import { paretoPanel } from "../panels/pareto.js";
import { pendingPanel } from "../panels/pending.js";
import { summaryPanel } from "../panels/summary.js";
import { Feed } from "../run/feed.js";
import { h } from "../view/dom.js";
import { runName } from "../view/format.js";
import { showLive } from "../view/states.js";

// Each takes the page's context, and gives its `element` and a function to `update` it.
const PANELS = [
  headingPanel,
  summaryPanel,
  advicePanel,
  connectPanel,
  paretoPanel,
  convergencePanel,
  bestPointPanel,
  parallelPanel,
  gainsPanel,
  framePanel,
  pendingPanel,
  failuresPanel,
  downloadsPanel,
];

export function showRun(page, signal, id) {
  const feed = new Feed(id, signal);
  const context = { page, signal, feed, refresh: () => hurry() };
  const panels = PANELS.map((panel) => panel(context));

  async function refresh() {
    const hasChanged = await feed.refresh();
    document.title = `${runName(feed.run)} · Madserve`;
    for (const panel of panels) panel.update(feed);
    return hasChanged;
  }

  const hurry = showLive(
    page,
    h(
      "div.grid",
      panels.map((panel) => panel.element),
    ),
    refresh,
    signal,
  );
}
