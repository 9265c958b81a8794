// What a page shows while it is loading, empty or cut off from the service.

import { ApiError } from "../service/api.js";
import { poll } from "../service/polling.js";
import { h, redraw } from "./dom.js";

export function notice(title, text, ...actions) {
  return h("div.card.notice", h("h2", title), text && h("p", text), actions);
}

export function errorLine() {
  return h("p.error", { role: "alert" });
}

// A click handler that runs `work` once at a time, and shows its error in `line`.
export function attempt(line, work) {
  let isBusy = false;
  return async (event) => {
    event?.preventDefault();
    if (isBusy) return;
    isBusy = true;
    const source = event?.currentTarget;
    source?.setAttribute("aria-busy", "true");
    line.textContent = "";
    try {
      await work();
    } catch (error) {
      line.textContent = error.message;
    } finally {
      isBusy = false;
      source?.removeAttribute("aria-busy");
    }
  };
}

// Shows `content` once `refresh` has worked, and keeps it current. If the service is then lost,
// the content stays under a warning. Returns a function that refreshes at once.
export function showLive(page, content, refresh, signal) {
  const state = h("div.state", h("div.loading", { role: "status" }, "Loading…"));
  content.hidden = true;
  page.append(state, content);

  function report(error) {
    if (error && !(error instanceof ApiError)) reportError(error);
    if (!error || error.status === 404) content.hidden = Boolean(error);
    redraw(state, [error?.message, content.hidden], () => error && trouble(error));
  }

  function trouble(error) {
    if (error.status === 404) {
      return notice("Not found", error.message, h("a.button", { href: "#/" }, "See the runs"));
    }
    if (content.hidden) {
      const retry = h("button", { onclick: () => hurry() }, "Try again");
      return h(
        "div",
        { role: "alert" },
        notice("This page cannot be loaded", error.message, retry),
      );
    }
    return h(
      "p.banner.bad",
      { role: "alert" },
      `${error.message} This may be out of date. Retrying…`,
    );
  }

  const hurry = poll(refresh, report, signal);
  return hurry;
}
