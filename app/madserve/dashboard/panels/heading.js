// The run's name and status, and the buttons that steer it.

import { hasEnded } from "../run/problem.js";
import { openRestart } from "../run/restart.js";
import { post, send } from "../service/api.js";
import { openDialog } from "../view/dialog.js";
import { h, redraw } from "../view/dom.js";
import { ago, runName } from "../view/format.js";
import { statusBadge } from "../view/parts.js";
import { attempt, errorLine } from "../view/states.js";

export function headingPanel(context) {
  const title = h("div.title");
  const actions = h("div.actions");
  const error = errorLine();
  const remarks = h("div.stack", { "aria-live": "polite" });
  return {
    element: h("div.span-12.stack", h("div.heading", title, actions), error, remarks),
    update({ run }) {
      const facts = [run.name, run.status, run.stop_reason, !run.outage, ago(run.created_at)];
      redraw(title, facts, () => identity(run));
      redraw(actions, run.status, () => buttons(run, context, error));
      redraw(
        remarks,
        [run.stop_reason, run.pause_reason, run.warnings, run.outage, run.status],
        () => banners(run),
      );
    },
  };
}

function identity(run) {
  const origin = run.forked_from && h("a", { href: `#/runs/${run.forked_from}` }, "its parent");
  return [
    h("div.name", h("h1", runName(run)), h("span", { role: "status" }, statusBadge(run))),
    h(
      "small",
      h("code", run.id),
      ` · created ${ago(run.created_at)}`,
      run.owner && ` by ${run.owner}`,
      origin && [" from ", origin],
    ),
  ];
}

function banners(run) {
  const reason = run.stop_reason?.message ?? run.pause_reason;
  const isBad = run.status === "failed" || run.stop_reason?.after_failures;
  const tone = isBad ? ".bad" : run.pause_reason ? ".warn" : "";
  return [
    run.outage && outageBanner(run, reason),
    reason && h(`p.banner${tone}`, reason),
    run.warnings.map((text) => h("p.banner.warn", text)),
  ];
}

function outageBanner({ outage: { since, workers, error }, status }, reason) {
  const where = workers.length ? ` on ${workers.join(", ")}` : "";
  return h(
    "p.banner.bad",
    h("strong", `Outage since ${new Date(since).toLocaleString()}.`),
    ` The simulator fails${where} at points that worked before.`,
    ` Those failures are refunded${status === "running" ? ", and it is tested now and then" : ""}.`,
    error && !reason?.includes(error) && ` The last said: ${error}`,
  );
}

function buttons(run, context, error) {
  const order = (verb) =>
    attempt(error, () => post(`${context.feed.path}/${verb}`).finally(context.refresh));
  const button = (selector, key, text, onclick) => h(selector, { onclick, "data-key": key }, text);
  if (hasEnded(run)) {
    return [
      button("button.primary", "go", "Resume…", () => openRestart(context)),
      button("button", "end", "Delete…", () => confirmDeletion(run, context)),
    ];
  }
  return [
    run.status === "paused"
      ? button("button.primary", "go", "Resume", order("resume"))
      : button("button", "go", "Pause", order("pause")),
    button("button", "change", "Change parameters…", () => openRestart(context)),
    button("button", "end", "Stop", order("stop")),
  ];
}

function confirmDeletion(run, { page, feed }) {
  openDialog(page, {
    title: "Delete the run",
    content: h("p", h("strong", runName(run)), " and all its results will be gone for good."),
    action: "Delete",
    tone: "danger",
    async submit() {
      await send("DELETE", feed.path);
      location.hash = "#/";
    },
  });
}
