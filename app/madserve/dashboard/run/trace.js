// A run's results in the order told, with what follows from them: the best so far, and who found it.

import { toNumber } from "../service/api.js";

const MOST_SAMPLED = 800;

export class Trace {
  id = [];
  f = [];
  h = [];
  feasible = [];
  step = [];
  // The best feasible objective after each result; null before the first.
  best = [];
  sample = [];
  failedIds = [];
  // By step: {evaluations, improvements, gain}.
  steps = new Map();
  lastImprovement = -1;
  last = 0;
  #leastViolation = Infinity;

  constructor(objective, amendments) {
    this.amendments = amendments;
    this.sign = objective.maximize ? -1 : 1;
  }

  // Changes with every result, and with every change to one.
  get version() {
    return `${this.amendments}:${this.length}`;
  }

  get length() {
    return this.id.length;
  }

  extend(page) {
    page.id.forEach((id, i) => {
      this.#add(id, toNumber(page.f[i]), toNumber(page.h[i]), page.feasible[i], page.step[i]);
    });
    for (const point of page.sample) {
      if (point.feasible !== null)
        this.sample.push({ ...point, outputs: point.outputs.map(toNumber) });
    }
    if (this.sample.length > MOST_SAMPLED) this.#thinSample();
    this.last = page.last;
  }

  // Evenly by id, so that a page left open for days keeps the run's early points too.
  #thinSample() {
    const span = Math.max(...this.sample.map((point) => point.id)) / (MOST_SAMPLED / 2);
    const kept = new Map(this.sample.map((point) => [Math.floor(point.id / span), point]));
    this.sample = [...kept.values()];
  }

  #add(id, f, h, feasible, step) {
    if (!this.steps.has(step)) this.steps.set(step, { evaluations: 0, improvements: 0, gain: 0 });
    const tally = this.steps.get(step);
    const before = this.best.at(-1) ?? null;
    const isBetter =
      feasible && Number.isFinite(f) && (before === null || this.sign * (f - before) < 0);
    const isCloser = before === null && feasible === false && h < this.#leastViolation;
    tally.evaluations++;
    if (isBetter || isCloser) {
      // The first usable result has nothing to improve on.
      if (this.lastImprovement >= 0) tally.improvements++;
      if (before !== null) tally.gain += Math.abs(f - before);
      this.#leastViolation = h;
      this.lastImprovement = this.length;
    }
    if (feasible === null) this.failedIds.push(id);
    this.best.push(isBetter ? f : before);
    this.id.push(id);
    this.f.push(f);
    this.h.push(h);
    this.feasible.push(feasible);
    this.step.push(step);
  }
}
