// One evaluation in full: its point, its outputs, what it said, and the buttons that mend it.

import { toNumber } from "../service/api.js";
import { openSheet } from "../view/dialog.js";
import { h } from "../view/dom.js";
import { number, stepName } from "../view/format.js";
import { badge, clipped, table } from "../view/parts.js";
import { accountOf } from "./failure.js";
import { mendButtons } from "./mend.js";
import { constraints, isViolated, limitsOf, objectives } from "./problem.js";

export function stateBadge({ status, feasible, void: isVoid, excluded }) {
  if (isVoid) return badge("void");
  if (excluded) return badge("excluded", "failed");
  return badge(status === "done" ? (feasible ? "feasible" : "infeasible") : status);
}

export function originOf({ step, kind }) {
  return kind === "surrogate" ? `${stepName(step)} (surrogate)` : stepName(step);
}

export function circumstances({ worker, host, exit_code: code, duration, partial, error }) {
  return [
    worker,
    host !== worker && host && `on ${host}`,
    code !== null && !error?.includes(`exit code ${code}`) && `exit code ${code}`,
    duration !== null && `${number(duration, 3)} s`,
    partial && "stopped early",
  ].filter(Boolean);
}

// Each is a label and a text; an empty text is left out.
export function logsOf(entries) {
  return entries
    .filter(([, text]) => text)
    .map(([label, text]) => h("div", h("small", label), h("pre.log", { tabindex: 0 }, text)));
}

export function openEvaluation(context, evaluation) {
  const { run } = context.feed;
  const { cause, logs } = accountOf(evaluation);
  const { finished_at: time, status } = evaluation;
  const facts = [originOf(evaluation), time && new Date(time).toLocaleString()];
  const mayBeMended = !evaluation.void && status !== "abandoned";

  // Once it is mended, what the sheet says is out of date.
  function refresh() {
    sheet.close();
    context.refresh();
  }

  const sheet = openSheet(context.page, `Point ${evaluation.id}`, [
    h(
      "p",
      stateBadge(evaluation),
      " ",
      h("small", [...facts, ...circumstances(evaluation)].filter(Boolean).join(" · ")),
    ),
    remarks(run, evaluation).map((text) => h("p.banner", text)),
    logsOf([["Error", cause.join("\n")], ...logs]),
    table(["Variable", "Value#"], variableRows(run, evaluation)),
    outputTable(run, evaluation),
    mayBeMended && mendButtons({ ...context, refresh }, evaluation),
  ]);
}

function remarks(run, { amendment, void: isVoid, excluded, step, h: violation, outputs }) {
  const breaksLimit = (each) => isViolated(each, toNumber(outputs[each.index]));
  const isOutside = step === "import" && violation === "inf" && !constraints(run).some(breaksLimit);
  return [
    isVoid && `Void, and refunded. Reason: ${amendment?.reason}`,
    // An exclusion's reason is its error.
    amendment && !isVoid && !excluded && `Amended. Reason: ${amendment.reason}`,
    isOutside && "This point is outside the bounds or breaks a known constraint.",
  ].filter(Boolean);
}

function variableRows(run, { x }) {
  return run.variables.map(({ name, choices }, i) => [
    clipped(name),
    choices ? clipped(choices[x[i]]) : String(x[i]),
  ]);
}

function outputTable(run, { outputs, f, amendment }) {
  const told = amendment?.told_outputs;
  const hasChanged = told && String(told) !== String(outputs);
  if (!outputs && !told) return null;
  const limited = new Map(constraints(run).map((each) => [each.index, each]));
  const rows = run.outputs.map((output, i) => [
    [clipped(output.name), h("small", aim(output, limited.get(i)))],
    limited.has(i) && isViolated(limited.get(i), toNumber(outputs?.[i]))
      ? [number(outputs[i], 17), h("small.warn", "violated")]
      : number(outputs?.[i], 17),
    ...(hasChanged ? [number(told[i], 17)] : []),
  ]);
  const [goal] = objectives(run);
  if (goal.index === undefined && f !== null) rows.unshift([goal.name, number(f, 17)]);
  return table(["Output", "Value#", ...(hasChanged ? ["First told#"] : [])], rows);
}

function aim({ type, maximize, target = 0, weight }, constraint) {
  if (constraint) return limitsOf(constraint);
  if (type === "RESIDUAL") return weight === 0 ? "not measured" : `measured ${number(target)}`;
  return type === "OBJ" ? (maximize ? "maximized" : "minimized") : null;
}
