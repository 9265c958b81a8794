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
  const context = { feed, signal, findings, slices, surface, changed: () => update() };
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

  // One after another: the service builds its model for the first, and keeps it for the rest.
  function readModel() {
    const model = `${feed.path}/analysis/model`;
    if (!element.offsetParent || !findings.value?.importance || findings.isBusy) return;
    slices.want(model, findings.sought, true);
    if (!slices.isBusy && contour.query())
      surface.want(model + contour.query(), findings.sought, true);
  }

  function draw() {
    contour.offerVariables();
    readModel();
    for (const panel of panels) panel.draw();
    const isBusy = [findings, slices, surface].some((reading) => reading.isBusy);
    const error = findings.error ?? slices.error ?? surface.error;
    const isOld = findings.sought !== versionOf(feed);
    const basis =
      findings.sought && `From ${counted(JSON.parse(findings.sought).results, "result")}.`;
    const text = isBusy ? "Analysing…" : (error?.message ?? basis);
    redraw(status, [text, isOld], () => [
      h(error && !isBusy ? "small.warn" : "small", text),
      isOld &&
        h("button.small", { onclick: () => update(true), "data-key": "again" }, "Analyse again"),
    ]);
  }

  return { element, update: () => update() };
}

function versionOf({ run, trace }) {
  return JSON.stringify({ results: trace.length, amendments: run.amendments, status: run.status });
}
