// The analysis of a run. It may take the service seconds, so it is read only while it is in view,
// and seldom while the run changes.

import { hasEnded } from "../run/problem.js";
import { Reading } from "../service/reading.js";
import { h, redraw } from "../view/dom.js";
import { counted } from "../view/format.js";
import { contourPanel } from "./contour.js";
import { findingsPanel, importancePanel } from "./findings.js";
import { slicesPanel } from "./slices.js";

const LEAST_REST_MS = 30_000;

export function analysisSection({ feed, signal }) {
  const [findings, slices, surface] = [0, 1, 2].map(() => new Reading(signal, draw, LEAST_REST_MS));
  // The run may have moved on since it was analysed.
  const basis = () => JSON.parse(findings.version);
  const context = { feed, signal, basis, findings, slices, surface, changed: () => update() };
  const panels = [findingsPanel, importancePanel, slicesPanel, contourPanel].map((p) => p(context));
  const [{ query }, , , contour] = panels;
  const status = h("div.span-12.actions.standing", { role: "status" });
  const element = h(
    "div.span-12.grid",
    status,
    panels.map((panel) => panel.element),
  );

  function update(isUrgent = false) {
    findings.want(
      `${feed.path}/analysis${query()}`,
      versionOf(feed),
      isUrgent || hasEnded(feed.run),
    );
    draw();
  }

  // One after another: the service builds its model for the first and, unless a result
  // comes meanwhile, keeps it for the rest.
  function readModel() {
    const model = `${feed.path}/analysis/model`;
    if (!element.offsetParent || !findings.value?.importance || findings.isBusy) return;
    slices.want(model, findings.version, true);
    if (!slices.isBusy && contour.query())
      surface.want(model + contour.query(), findings.version, true);
  }

  function draw() {
    contour.offerVariables();
    readModel();
    for (const panel of panels) panel.draw();
    const isBusy = [findings, slices, surface].some((reading) => reading.isBusy);
    const error = findings.error ?? slices.error ?? surface.error;
    const isOld = Boolean(findings.value) && findings.version !== versionOf(feed);
    const results = basis() && `From ${counted(basis().results, "result")}.`;
    const text = isBusy ? "Analysing…" : (error?.message ?? results);
    redraw(status, [text, isOld], () => [
      h(error && !isBusy ? "small.warn" : "small", text),
      isOld &&
        h("button.small", { onclick: () => update(true), "data-key": "again" }, "Analyse again"),
    ]);
  }

  return { element, update: () => update() };
}

function versionOf({ run, trace }) {
  const { amendments, status } = run;
  const best = run.best_feasible ?? run.best_infeasible;
  return JSON.stringify({
    results: trace.length,
    amendments,
    status,
    best,
    isFeasible: Boolean(run.best_feasible),
  });
}
