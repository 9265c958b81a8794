// What the analysis has found, in plain words.

import { boundReached, constraints, freeVariables, objectives } from "../run/problem.js";
import { h, redraw } from "../view/dom.js";
import { number, percent } from "../view/format.js";
import { badge, card, clipped, exact, meter, nothing, table } from "../view/parts.js";

const TONES = { improving: "running", converged: "finished" };

export function findingsPanel({ feed, basis, findings, changed }) {
  const { element, body } = card("Findings", 7);
  const [holds, margins, errors] = [h("div.stack"), h("div"), h("div.stack")];
  const loss = h("input", { type: "number", step: "any", min: 0, onchange: changed });
  const lossLabel = h("span");
  const tolerances = h(
    "div.stack",
    { hidden: true },
    h("h3", "Tolerances"),
    h("label.loss", lossLabel, loss),
    margins,
  );
  element.classList.add("findings");
  body.append(holds, tolerances, errors);

  function draw() {
    const { run } = feed;
    const found = findings.value;
    if (!found) return redraw(holds, null, () => nothing("There is no analysis yet."));
    const [goal, ...others] = objectives(run);
    const best = others.length || !basis().isFeasible ? null : basis().best;
    redraw(holds, [found, best], () => [
      outlook(found.outlook),
      best && [bounds(run, found.at_bound, best), prices(run, found.active_constraints, goal)],
      !best && h("p.muted", others.length ? FOR_ONE_OBJECTIVE : FOR_A_FEASIBLE_POINT),
    ]);
    tolerances.hidden = !best;
    lossLabel.textContent = `How far each variable may move alone and stay feasible, if ${goal.name} may worsen by`;
    loss.placeholder = found.loss ? number(found.loss, 3) : "1% of its value";
    redraw(margins, [found.tolerances, best], () => best && ranges(run, found.tolerances, best));
    const isFit = best && goal.index === undefined;
    redraw(
      errors,
      [found.standard_errors, best],
      () => isFit && fit(run, found.standard_errors, best),
    );
  }

  return {
    element,
    draw,
    query: () => (loss.valueAsNumber > 0 ? `?${new URLSearchParams({ loss: loss.value })}` : ""),
  };
}

const FOR_ONE_OBJECTIVE = "Bounds, prices and tolerances are found only for one objective.";
const FOR_A_FEASIBLE_POINT = "Bounds, prices and tolerances are unknown until a point is feasible.";

function unknown(reason = "The results so far cannot tell.") {
  return h("p", badge("unknown"), " ", h("span.muted", reason));
}

function outlook(found) {
  const { verdict = "unknown", message } = found ?? {};
  return [
    h("h3", "Is more budget worth it?"),
    h("p", badge(verdict, TONES[verdict]), " ", message),
  ];
}

function bounds(run, names, best) {
  const hasBound = ({ lower, upper, values }) => (lower ?? upper ?? values) !== undefined;
  if (!freeVariables(run).some(hasBound)) return null;
  const sentence = (name) => {
    const variable = run.variables.find((each) => each.name === name);
    const side = boundReached(variable, best.variables[name]);
    const which = side ? `its ${side} bound, ${number(best.variables[name])}` : "a bound";
    return h(
      "li",
      h("strong", name),
      ` is held by ${which}. A wider range may give a better result.`,
    );
  };
  const none = names ? h("p", "No bound holds the best point back.") : unknown();
  return [h("h3", "Bounds"), names?.length ? h("ul", names.map(sentence)) : none];
}

function prices(run, found, goal) {
  if (!constraints(run).length && !run.constraints.length) return null;
  const sentence = ([name, price]) =>
    h(
      "li",
      h("strong", name),
      ` holds the best point back. Easing it ${goal.maximize ? "raises" : "lowers"} ${goal.name}`,
      ` by about ${number(price, 3)} for each unit, at first.`,
    );
  const entries = Object.entries(found ?? {});
  const none = found ? h("p", "No constraint holds the best point back.") : unknown();
  return [h("h3", "Constraints"), entries.length ? h("ul", entries.map(sentence)) : none];
}

// A row for each variable that has a size, with the `cells` of its entry in `found`.
function rowsOf(run, found, best, cells) {
  const entries = new Map(Object.entries(found));
  return freeVariables(run)
    .filter((variable) => !variable.choices)
    .map(({ name, index }) => [
      clipped(name),
      exact(best.x[index]),
      ...cells(entries.get(name), best.x[index]),
    ]);
}

function ranges(run, found, best) {
  if (!found) return unknown();
  const cells = (ends, value) =>
    ends?.map((end) => endOf(end, value)) ?? [
      h("span.muted", "unknown"),
      h("span.muted", "unknown"),
    ];
  return table(["Variable", "Best#", "From#", "To#"], rowsOf(run, found, best, cells), ".reflow");
}

// With two digits of its distance from the value, however small that is.
function endOf(end, value) {
  const digits = Math.ceil(Math.log10(Math.abs(end / (end - value)))) + 2;
  return number(end, Number.isFinite(digits) ? Math.min(Math.max(digits, 3), 17) : 6);
}

function fit(run, found, best) {
  const cells = (error) => [
    (error ?? null) === null ? h("span.muted", "unknown") : `± ${number(error, 2)}`,
  ];
  return [
    h("h3", "Standard errors"),
    found
      ? [
          h(
            "p",
            "How well the measurements fix each variable, judged by their scatter about the fit.",
          ),
          table(["Variable", "Fitted#", "Error#"], rowsOf(run, found, best, cells)),
        ]
      : unknown(),
  ];
}

// The name and share of each variable that the model can move, the largest first.
export function ranking(run, found) {
  const free = new Set(freeVariables(run).map(({ name }) => name));
  const shares = Object.entries(found?.importance ?? {}).filter(([name]) => free.has(name));
  return shares.sort(([, a], [, b]) => b - a);
}

// Why there is no importance, slice or contour.
function withoutModel(run, { model_quality: quality }) {
  if (quality !== null) {
    return `Unknown: a model of the results predicts them too poorly (R² ${number(quality, 2)}).`;
  }
  if (objectives(run).length > 1) return "Unknown: a model is made only for one objective.";
  return "Unknown: the results so far are too few, or too alike, for a model.";
}

export function importancePanel({ feed, findings }) {
  const { element, body } = card("Importance", 5);

  function draw() {
    const found = findings.value;
    redraw(body, found && [found.importance, found.model_quality], () => {
      if (!found?.importance)
        return nothing(found ? withoutModel(feed.run, found) : "There is no analysis yet.");
      const shares = ranking(feed.run, found);
      const rows = shares.map(([name, share]) => [clipped(name), meter(share), percent(share)]);
      return [
        table(["Variable", "Effect", "Share#"], rows, ".bars"),
        h(
          "small.footnote",
          `Each variable's share of the changes in ${objectives(feed.run)[0].name} over the ranges`,
          ` that were tried, by a model with R² ${number(found.model_quality, 3)} on results that it`,
          " was not given. A perfect model has 1.",
          shares.length < freeVariables(feed.run).length &&
            " A variable that follows from an equality has no share of its own.",
        ),
      ];
    });
  }

  return { element, draw };
}
