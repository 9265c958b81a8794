// A reply that is costly to make. It is read again only when it is out of date and in view, after
// a rest that grows with its cost, and never holds up the rest of the page.

import { get } from "./api.js";

// The service spends at most a tenth of its time on one reading that is kept current.
const REST_FOR_EACH_MS = 9;

export class Reading {
  // The latest reply, with the path and the version that it answers, and why a later read failed.
  value = null;
  path = null;
  version = null;
  error = null;
  #tried = { path: null, version: null };
  #wanted = null;
  #isBusy = false;
  #restsUntil = 0;
  #options;

  constructor(signal, onchange, leastRestMs = 0) {
    this.#options = { signal, onchange, leastRestMs };
  }

  get isBusy() {
    return this.#isBusy;
  }

  // Call it at each refresh while the reply is in view. Another path is read at once, and another
  // version of the same after the rest, unless that `isUrgent`.
  want(path, version, isUrgent = false) {
    // It stays urgent until it has been read.
    isUrgent ||= this.#wanted?.[2];
    this.#wanted = [path, version, isUrgent];
    if (this.#isBusy || document.hidden) return;
    this.#wanted = null;
    const isRested = performance.now() >= this.#restsUntil;
    const isOld = version !== this.#tried.version;
    const isDue = isRested ? isOld || this.error : isOld && isUrgent;
    if (path !== this.#tried.path || isDue) this.#read(path, version);
  }

  async #read(path, version) {
    const { signal, onchange, leastRestMs } = this.#options;
    const began = performance.now();
    [this.#isBusy, this.#tried] = [true, { path, version }];
    try {
      Object.assign(this, { value: await get(path, signal), path, version, error: null });
    } catch (error) {
      this.error = error;
    }
    if (signal.aborted) return;
    const ended = performance.now();
    this.#restsUntil = ended + Math.max(leastRestMs, REST_FOR_EACH_MS * (ended - began));
    this.#isBusy = false;
    if (this.#wanted) this.want(...this.#wanted);
    onchange();
  }
}
