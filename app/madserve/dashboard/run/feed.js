// All that a run's page knows. After the first load, only what is new is fetched.

import { get, getPages } from "../service/api.js";
import { Reading } from "../service/reading.js";
import { boxAround, Hypervolume } from "./hypervolume.js";
import { hasEnded } from "./problem.js";
import { Trace } from "./trace.js";

const SAMPLED_POINTS = 400;
const SAMPLED_NUMBERS = 40_000;
const FAILURES_AT_ONCE = 5;

export class Feed {
  run = null;
  trace = null;
  pending = [];
  // The latest failed evaluations, newest first.
  failures = [];
  // The few best evaluations, the best first.
  leaders = [];
  // The Pareto front, and its hypervolume once it has a point; null with one objective.
  front = null;
  hypervolume = null;
  #failuresWanted = FAILURES_AT_ONCE;
  #frontReading;
  #signal;

  // `onchange` is called when the front comes. The service reads the whole history for it, so the
  // rest of the page does not wait.
  constructor(id, signal, onchange) {
    this.path = `/v1/runs/${id}`;
    this.#signal = signal;
    this.#frontReading = new Reading(signal, () => {
      this.#takeFront();
      onchange();
    });
  }

  // Why `front` is empty although the run may have one; null once it has been read.
  get frontDelay() {
    const { value, error } = this.#frontReading;
    return value ? null : (error?.message ?? "Finding the front…");
  }

  wantOlderFailures() {
    this.#failuresWanted += 2 * FAILURES_AT_ONCE;
  }

  // Says whether the run has changed.
  async refresh() {
    const run = await get(this.path, this.#signal);
    const hasChanged = JSON.stringify(run) !== JSON.stringify(this.run);
    // Leases change hands with no change to the run.
    const reads = await Promise.allSettled([
      run.counts.pending ? this.#items("evaluations?status=pending") : [],
      hasChanged ? Trace.of(run, this.trace, sampleSize(run), this.#signal) : this.trace,
    ]);
    for (const read of reads) if (read.status === "rejected") throw read.reason;
    const [pending, trace] = reads.map((read) => read.value);
    const hasFront = trace.goals.length > 1;
    const [failures, leaders] = await this.#evaluations(trace, [
      trace.failedIds.slice(-this.#failuresWanted).reverse(),
      hasFront ? [] : trace.leaders.map((place) => trace.id[place]),
    ]);
    Object.assign(this, { run, trace, pending, failures, leaders });
    if (hasFront) {
      this.#frontReading.want(`${this.path}/pareto`, trace.version, hasEnded(run));
      if (hasChanged) this.#takeFront();
    }
    return hasChanged;
  }

  #takeFront() {
    const { goals } = this.trace;
    this.front = this.#frontReading.value?.items ?? [];
    const points = this.front.map((point) => goals.map((goal) => goal.read(point)));
    this.hypervolume = Hypervolume.of(this.trace, boxAround(goals, points), this.hypervolume);
  }

  async #items(route) {
    return (await getPages(`${this.path}/${route}`, this.#signal)).items;
  }

  // For each list of ids, their evaluations.
  #evaluations(trace, lists) {
    const standing = trace === this.trace ? [...this.failures, ...this.leaders] : [];
    const known = new Map(standing.map((evaluation) => [evaluation.id, evaluation]));
    const read = (id) => known.get(id) ?? get(`${this.path}/evaluations/${id}`, this.#signal);
    return Promise.all(lists.map((ids) => Promise.all(ids.map(read))));
  }
}

function sampleSize({ variables, outputs }) {
  return Math.min(SAMPLED_POINTS, Math.ceil(SAMPLED_NUMBERS / (variables.length + outputs.length)));
}
