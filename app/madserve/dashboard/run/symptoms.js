// Signs of trouble in a run, with remedies after the NOMAD user guide's "Tricks of the trade".
// A remedy's `lines` are parameters that can be changed in the middle of the run.

import { toNumber } from "../service/api.js";
import { count, counted, duration, secondsSince } from "../view/format.js";
import { constraints, freeVariables, hasEnded, isViolated, objectives } from "./problem.js";

const RECENT = 50;
const QUIET_SECONDS = 120;

// Patience is counted in simplex gradients, of n + 1 evaluations each.
function gradients(run, many) {
  return many * (freeVariables(run).length + 1);
}

function sampling(run) {
  return `LH_SEARCH 0 ${Math.min(gradients(run, 1), 20)}`;
}

function mostFail({ run, trace }) {
  const recent = trace.feasible.slice(-RECENT);
  const failed = recent.filter((feasible) => feasible === null).length;
  if (failed <= recent.length / 2 || (failed < 5 && run.status !== "failed")) return null;
  return {
    title: "Most evaluations fail",
    evidence: `${failed} of the last ${counted(recent.length, "evaluation")} failed.`,
    remedies: [
      {
        text: "Read the errors under Failures, and run the simulator by hand on one of those points.",
      },
      { text: "If it fails in part of the space, fork the run with tighter bounds." },
      {
        text: "If it fails when a design is bad, report that as a constraint: a failure gives no direction.",
      },
    ],
  };
}

function noFeasiblePoint({ run, trace }) {
  const nearest = run.best_infeasible;
  const usable = trace.length - trace.failedIds.length;
  if (run.best_feasible || !usable || (usable < gradients(run, 10) && !hasEnded(run))) return null;
  const violated = constraints(run).filter(
    (c) => nearest && isViolated(c, toNumber(nearest.outputs[c.index])),
  );
  const names = violated
    .slice(0, 5)
    .map((constraint) => constraint.name)
    .join(", ");
  const types = (nearest ? violated : constraints(run)).map((constraint) => constraint.type);
  return {
    title: "No feasible point yet",
    evidence: `None of ${counted(usable, "result")} meets every constraint.${names && ` The nearest violates ${names}.`}`,
    remedies: [
      {
        text: "Check the signs: a constraint holds at or below 0, unless it has limits of its own.",
      },
      types.includes("EB") && {
        text: "Fork the run with PB in place of EB, if the simulator can measure a violation.",
      },
      types.includes("EQPB") && {
        text: "An equality is rarely met exactly: give it a lower and an upper limit.",
      },
      { text: "Sample the whole space at each iteration.", lines: sampling(run) },
    ].filter(Boolean),
  };
}

function stalled({ run, trace }) {
  const idle = trace.length - 1 - (trace.improvements.at(-1) ?? -1);
  const isLong = idle >= Math.max(gradients(run, 30), trace.length / 3);
  // Under noise, the lowest result says nothing of progress.
  if (run.parameters.noisy) return null;
  if (!run.best_feasible || hasEnded(run) || objectives(run).length > 1 || !isLong) return null;
  return {
    title: "The run has stalled",
    evidence: `The last ${count(idle)} evaluations found nothing better. This may be the optimum, or only a local one.`,
    remedies: [
      mayAddShaking(run) && {
        text: "Shake the best point out of a local minimum.",
        lines: "VNS_MADS_SEARCH yes",
      },
      { text: "Look further away, by sampling the whole space.", lines: sampling(run) },
      { text: "Poll in other directions.", lines: "DIRECTION_TYPE ORTHO N+1 NEG" },
      { text: "If the outputs are random, fork the run with NOISY yes." },
      run.parameters.quad_model_search && {
        text: "If the outputs jump, do without quadratic models.",
        lines: "QUAD_MODEL_SEARCH no",
      },
      { text: "If the result will do, stop the run and save the budget." },
    ].filter(Boolean),
  };
}

function nobodyAsks({ run, pending }) {
  const isHeld = pending.some((point) => point.lease_expires_at);
  if (run.status !== "running" || isHeld) return null;
  const quiet = secondsSince(run.last_asked_at ?? run.created_at);
  if (quiet < QUIET_SECONDS) return null;
  const remedy =
    run.evaluator.type === "client"
      ? "Start a simulator with the command below, or see why the last one ended."
      : "Check that a worker that can run containers is up.";
  return {
    title: "No one is asking for points",
    evidence: `No point is out, and none has been asked for in ${duration(quiet)}.`,
    remedies: [{ text: remedy }],
  };
}

export function symptoms(feed) {
  return [mostFail, noFeasiblePoint, stalled, nobodyAsks].map((find) => find(feed)).filter(Boolean);
}

// The service refuses VNS with categories, noise and several objectives.
function mayAddShaking(run) {
  const hasCategories = freeVariables(run).some((variable) => variable.type === "categorical");
  const { vns_mads_search: isOn, noisy } = run.parameters;
  return !isOn && !noisy && !hasCategories && objectives(run).length === 1;
}
