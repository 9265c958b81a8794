// The list of runs.

import { getPages } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { ago, count, number, runName } from "../view/format.js";
import { choice, clipped, meter, statusBadge, table } from "../view/parts.js";
import { notice, showLive } from "../view/states.js";

const STATUSES = ["running", "paused", "finished", "stopped", "failed"];
const HEADINGS = ["Run", "Status", "Evaluations", "Best value#", "Failed#", "Updated#"];

export function showRuns(page, signal) {
  let pages = 1;
  let latest = "";
  const list = h("div");
  const options = [["", "All statuses"], ...STATUSES.map((status) => [status, status])];
  const filter = choice("Status", options, () => hurry());
  const newRun = h("a.button.primary", { href: "#/new" }, "New run");
  page.append(h("div.heading", h("h1", "Runs"), h("div.actions", filter, newRun)));

  function older() {
    pages++;
    hurry();
  }

  async function refresh() {
    const status = filter.value;
    const path = `/v1/runs?limit=50${status && `&status=${status}`}`;
    const { items, hasMore } = await getPages(path, signal, pages);
    const facts = items.map((run) => [run.id, run.status, run.updated_at, ago(run.updated_at)]);
    redraw(list, [status, facts, hasMore], () => [
      items.length ? h("div.card.runs", table(HEADINGS, items.map(row))) : none(status),
      hasMore && h("button.more", { onclick: older, "data-key": "older" }, "Show older runs"),
    ]);
    const before = latest;
    latest = JSON.stringify(facts);
    return latest !== before;
  }

  document.title = "Runs · Madserve";
  const hurry = showLive(page, list, refresh, signal);
}

function none(status) {
  if (status) return notice(`No run is ${status}`);
  return notice(
    "No runs yet",
    "A run is one optimization. Describe its variables and outputs, and then connect a simulator.",
    h("a.button.primary", { href: "#/new" }, "Start the first run"),
  );
}

function row(run) {
  const link = h("a", { href: `#/runs/${run.id}`, "data-key": run.id }, clipped(runName(run)));
  const { evaluations, failed } = run.counts;
  const budget = run.max_bb_eval;
  return [
    [link, h("small", clipped([run.id, run.owner].filter(Boolean).join(" · ")))],
    statusBadge(run),
    [
      count(evaluations),
      budget > 0 && [h("span.muted", ` of ${count(budget)}`), meter(evaluations / budget)],
    ],
    bestValue(run),
    failed ? count(failed) : h("span.muted", "–"),
    h("time.muted", { datetime: run.updated_at, title: run.updated_at }, ago(run.updated_at)),
  ];
}

function bestValue({ best_feasible: feasible, best_infeasible: infeasible }) {
  const point = feasible ?? infeasible;
  if (!point) return h("span.muted", "–");
  const { f } = point.estimate ?? point;
  if (feasible) return h("strong", { title: f }, number(f));
  return [number(f), h("small.warn", "infeasible")];
}
