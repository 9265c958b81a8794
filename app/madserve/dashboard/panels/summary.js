// The run in five figures.

import { objectives } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { count, counted, number, percent, timeRunning } from "../view/format.js";
import { clipped, meter } from "../view/parts.js";

export function summaryPanel() {
  const element = h("section.span-12.figures", { "aria-label": "Summary" });
  return {
    element,
    update(feed) {
      const figures = [best(feed), evaluations(feed), failed(feed), out(feed), time(feed)];
      redraw(element, figures, () => figures.map(figure));
    },
  };
}

function figure({ label, value, note, share }) {
  const bar = share !== undefined && meter(share);
  return h(
    "div.card.figure",
    h("small", clipped(label)),
    h("strong", value),
    h("small.note", note, bar),
  );
}

function best({ run, trace, front, frontDelay }) {
  const goals = objectives(run);
  if (front) {
    return {
      label: "Pareto front",
      value: frontDelay ? "…" : counted(front.length, "point"),
      note: front.length ? bestOfEach(trace.goals) : `${goals.length} objectives`,
    };
  }
  const label = `${goals[0].maximize ? "Highest" : "Lowest"} ${goals[0].name}`;
  const point = run.best_feasible ?? run.best_infeasible;
  if (!point) return { label, value: "–", note: "no usable result yet" };
  const note = run.best_feasible
    ? `feasible, evaluation ${count(trace.id.lastIndexOf(point.id) + 1)}`
    : `infeasible, violation ${number(point.h, 3)}`;
  if (!point.estimate) return { label, value: number(point.f), note };
  const { f, standard_error: error, samples } = point.estimate;
  const doubt = error === null ? "error unknown" : `standard error ${number(error, 2)}`;
  const state = run.best_feasible ? "" : "infeasible, ";
  return {
    label: `${label}, estimated`,
    value: number(f),
    note: `${state}mean of ${count(samples)}, ${doubt}`,
  };
}

function bestOfEach(goals) {
  const each = ({ name, maximize, best }) =>
    `${maximize ? "highest" : "lowest"} ${name} ${number(best.at(-1), 4)}`;
  return goals.map(each).join(", ");
}

function evaluations({ run: { counts, max_bb_eval: budget } }) {
  const onSurrogate = counts.surrogate_evaluations;
  const label = onSurrogate ? `Evaluations (+${count(onSurrogate)} surrogate)` : "Evaluations";
  const value = count(counts.evaluations);
  if (!budget) return { label, value, note: budget === 0 ? "of 0" : "no limit" };
  return { label, value, note: `of ${count(budget)}`, share: counts.evaluations / budget };
}

function failed({ run, trace }) {
  const failures = trace.failedIds.length;
  const none = run.outage ? "the outage is not counted" : "none so far";
  const note = failures ? `${percent(failures / trace.length)} of the results` : none;
  return { label: "Failed", value: count(failures), note };
}

function out({ run, pending }) {
  const held = pending.filter((point) => point.lease_expires_at);
  const workers = new Set(held.map((point) => point.worker)).size;
  const note = workers ? `with ${counted(workers, "worker")}` : "none is held";
  return { label: "Points out", value: count(run.counts.pending), note };
}

function time({ run }) {
  return {
    label: "Time running",
    value: timeRunning(run),
    note: counted(run.counts.iterations, "iteration"),
  };
}
