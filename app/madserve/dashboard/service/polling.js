// Keeps a page current: quickly while things change, slowly while they do not, never while hidden.

const QUICKEST_MS = 1000;
const SLOWEST_MS = 5000;

// Calls `refresh`, which says whether anything changed, and then `report` with its error or null.
// Returns a function that brings the next call forward.
export function poll(refresh, report, signal) {
  let wake = () => {};
  let isWanted = false;
  const hurry = () => {
    isWanted = true;
    wake();
  };

  async function loop() {
    let pause = QUICKEST_MS;
    while (!signal.aborted) {
      isWanted = false;
      pause = Math.min(pause * 1.5, SLOWEST_MS);
      try {
        if (await refresh()) pause = QUICKEST_MS;
        report(null);
      } catch (error) {
        if (!signal.aborted) report(error);
      }
      if (isWanted) continue;
      await new Promise((resolve) => {
        wake = resolve;
        if (!document.hidden) setTimeout(resolve, pause);
      });
    }
  }

  document.addEventListener("visibilitychange", () => document.hidden || hurry(), { signal });
  loop();
  return hurry;
}
