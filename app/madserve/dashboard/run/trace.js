// A run's results in the order told, with what follows from them: the best so far, and the leaders.

import { get, toNumber } from "../service/api.js";
import { objectives, signOf } from "./problem.js";

const MOST_SAMPLED = 800;
const LEADERS = 5;

export class Trace {
  id = [];
  h = [];
  feasible = [];
  step = [];
  // Each objective, with its `values`, and the `best` feasible one after each result or null.
  goals;
  sample = [];
  failedIds = [];
  // The places of the results that bettered the first objective or, until one is feasible, `h`.
  improvements = [];
  // The places of the few best results in that order, the best first.
  leaders = [];
  last = 0;

  constructor(run) {
    this.amendments = run.amendments;
    this.goals = objectives(run).map((goal) => ({ ...goal, values: [], best: [] }));
  }

  // `known` with the results since, or a new trace if results that it holds have changed.
  static async of(run, known, sample, signal) {
    const trace = known?.amendments === run.amendments ? known : new Trace(run);
    let path = `/v1/runs/${run.id}/trace?after=${trace.last}&sample=${sample}`;
    while (path) {
      const page = await get(path, signal);
      trace.#extend(page);
      path = page.next;
    }
    return trace;
  }

  // Changes with every result, and with every change to one.
  get version() {
    return `${this.amendments}:${this.length}`;
  }

  get length() {
    return this.id.length;
  }

  #extend(page) {
    const columns = page.objectives ?? [page.f];
    page.id.forEach((id, i) => {
      const feasible = page.feasible[i];
      this.goals.forEach((goal, k) => follow(goal, toNumber(columns[k][i]), feasible));
      this.id.push(id);
      this.h.push(toNumber(page.h[i]));
      this.feasible.push(feasible);
      this.step.push(page.step[i]);
      if (feasible === null) this.failedIds.push(id);
      // A control repeats a point.
      else if (page.step[i] !== "control") this.#rank(this.length - 1);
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

  #rank(place) {
    const { feasible, h, leaders } = this;
    const [goal] = this.goals;
    if (!Number.isFinite(feasible[place] ? goal.values[place] : h[place])) return;
    const beats = (rival) => {
      if (feasible[place] !== feasible[rival]) return feasible[place];
      if (!feasible[place]) return h[place] < h[rival];
      return signOf(goal) * (goal.values[place] - goal.values[rival]) < 0;
    };
    let rank = leaders.length;
    while (rank > 0 && beats(leaders[rank - 1])) rank--;
    if (rank === LEADERS) return;
    if (rank === 0) this.improvements.push(place);
    leaders.splice(rank, 0, place);
    leaders.splice(LEADERS);
  }
}

function follow(goal, value, feasible) {
  const before = goal.best.at(-1) ?? null;
  const isBetter =
    feasible && Number.isFinite(value) && (before === null || signOf(goal) * (value - before) < 0);
  goal.values.push(value);
  goal.best.push(isBetter ? value : before);
}
