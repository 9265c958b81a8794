// The list of runs.

import { objectives } from "../run/problem.js";
import { get, getPages } from "../service/api.js";
import { h, redraw } from "../view/dom.js";
import { ago, count, number, runName } from "../view/format.js";
import { choice, clipped, meter, statusBadge, table } from "../view/parts.js";
import { notice, showLive } from "../view/states.js";
import { MOST_COMPARED } from "./compare.js";

const STATUSES = ["running", "paused", "finished", "stopped", "failed"];
const HEADINGS = ["Run", "Status", "Evaluations", "Best value#", "Failed#", "Updated#"];

// How many objectives each run has, which the list does not say and which never changes.
const objectiveCounts = new Map();

export function showRuns(page, signal) {
  let pages = 1;
  let latest = "";
  const list = h("div");
  const options = [["", "All statuses"], ...STATUSES.map((status) => [status, status])];
  const filter = choice("Status", options, () => hurry());
  const newRun = h("a.button.primary", { href: "#/new" }, "New run");
  const chosen = new Set();
  const compare = h("button", { onclick: () => (location.hash = `#/compare/${[...chosen]}`) });
  page.append(h("div.heading", h("h1", "Runs"), h("div.actions", filter, compare, newRun)));
  offerComparison();

  function offerComparison() {
    compare.disabled = chosen.size < 2 || chosen.size > MOST_COMPARED;
    compare.textContent = chosen.size ? `Compare ${chosen.size}` : "Compare";
    compare.title = `Tick from 2 to ${MOST_COMPARED} runs`;
  }

  function tick(run) {
    function onchange({ target }) {
      chosen[target.checked ? "add" : "delete"](run.id);
      offerComparison();
    }

    return h("input", {
      type: "checkbox",
      checked: chosen.has(run.id),
      "aria-label": `Compare ${runName(run)}`,
      "data-key": `Compare ${run.id}`,
      onchange,
    });
  }

  function older() {
    pages++;
    hurry();
  }

  async function refresh() {
    const status = filter.value;
    const path = `/v1/runs?limit=50${status && `&status=${status}`}`;
    const { items, hasMore } = await getPages(path, signal, pages);
    await Promise.all(items.map((run) => countObjectives(run, signal)));
    const facts = items.map((run) => [
      run.id,
      run.status,
      run.outage,
      run.updated_at,
      ago(run.updated_at),
    ]);
    const rows = () => items.map((run) => row(run, tick(run)));
    redraw(list, [status, facts, hasMore], () => [
      items.length ? h("div.card.runs", table(HEADINGS, rows(), ".reflow.titled")) : none(status),
      hasMore && h("button.more", { onclick: older, "data-key": "older" }, "Show older runs"),
    ]);
    const before = latest;
    latest = JSON.stringify(facts);
    return latest !== before;
  }

  document.title = "Runs · Madserve";
  const hurry = showLive(page, list, refresh, signal);
}

async function countObjectives({ id, best_feasible: best }, signal) {
  if (objectiveCounts.has(id) || !(best?.outputs.length > 1)) return;
  try {
    objectiveCounts.set(id, objectives(await get(`/v1/runs/${id}`, signal)).length);
  } catch (error) {
    // It may have been deleted since it was listed.
    if (error.status !== 404) throw error;
  }
}

function none(status) {
  if (status) return notice(`No run is ${status}`);
  return notice(
    "No runs yet",
    "A run is one optimization. Describe its variables and outputs, and then connect a simulator.",
    h("a.button.primary", { href: "#/new" }, "Start the first run"),
  );
}

function row(run, tick) {
  const link = h("a", { href: `#/runs/${run.id}`, "data-key": run.id }, clipped(runName(run)));
  const { evaluations, failed } = run.counts;
  const budget = run.max_bb_eval;
  return [
    h(
      "div.ticked",
      tick,
      h("div", link, h("small", clipped([run.id, run.owner].filter(Boolean).join(" · ")))),
    ),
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

function bestValue({ id, best_feasible: feasible, best_infeasible: infeasible }) {
  const point = feasible ?? infeasible;
  if (!point) return h("span.muted", "–");
  if (objectiveCounts.get(id) > 1)
    return ["a front", h("small", `${objectiveCounts.get(id)} objectives`)];
  const { f } = point.estimate ?? point;
  if (feasible) return h("strong", { title: f }, number(f));
  return [number(f), h("small.warn", "infeasible")];
}
