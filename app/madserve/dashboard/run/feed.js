// All that a run's page knows. After the first load, only what is new is fetched.

import { get, getPages } from "../service/api.js";
import { objectives } from "./problem.js";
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
  // The Pareto front; null with one objective.
  front = null;
  #failuresWanted = FAILURES_AT_ONCE;
  #signal;

  constructor(id, signal) {
    this.path = `/v1/runs/${id}`;
    this.#signal = signal;
  }

  wantOlderFailures() {
    this.#failuresWanted += 2 * FAILURES_AT_ONCE;
  }

  // Says whether the run has changed.
  async refresh() {
    const run = await get(this.path, this.#signal);
    const hasChanged = JSON.stringify(run) !== JSON.stringify(this.run);
    if (run.amendments !== this.trace?.amendments) {
      // Results that were read before have changed.
      [this.trace, this.failures] = [new Trace(objectives(run)[0], run.amendments), []];
    }
    // Leases change hands with no change to the run.
    const pending = run.counts.pending ? this.#items("evaluations?status=pending") : [];
    const front = hasChanged && objectives(run).length > 1 ? this.#items("pareto") : this.front;
    const reads = await Promise.allSettled([pending, front, hasChanged && this.#extendTrace(run)]);
    for (const read of reads) if (read.status === "rejected") throw read.reason;
    [this.pending, this.front] = reads.map((read) => read.value);
    this.failures = await this.#latestFailures();
    this.run = run;
    return hasChanged;
  }

  async #items(route) {
    return (await getPages(`${this.path}/${route}`, this.#signal)).items;
  }

  async #extendTrace({ variables, outputs }) {
    const affordable = Math.ceil(SAMPLED_NUMBERS / (variables.length + outputs.length));
    const sample = Math.min(SAMPLED_POINTS, affordable);
    let path = `${this.path}/trace?after=${this.trace.last}&sample=${sample}`;
    while (path) {
      const page = await get(path, this.#signal);
      this.trace.extend(page);
      path = page.next;
    }
  }

  #latestFailures() {
    const known = new Map(this.failures.map((failure) => [failure.id, failure]));
    const ids = this.trace.failedIds.slice(-this.#failuresWanted).reverse();
    const read = (id) => known.get(id) ?? get(`${this.path}/evaluations/${id}`, this.#signal);
    return Promise.all(ids.map(read));
  }
}
