// Shows the page that the address names, or the sign-in form when the service wants a key.

import { showNewRun } from "./pages/new-run.js";
import { showRun } from "./pages/run.js";
import { showRuns } from "./pages/runs.js";
import { showSignIn } from "./pages/sign-in.js";
import { currentKey, forgetKey } from "./service/key.js";
import { h } from "./view/dom.js";
import { notice } from "./view/states.js";
import { offerThemes } from "./view/theme.js";

const main = document.querySelector("main");
const signOut = document.querySelector("#sign-out");
let visit = new AbortController();

// A page gets an element of its own, and a signal that aborts when the user leaves it.
function open(show) {
  visit.abort();
  visit = new AbortController();
  signOut.hidden = !currentKey();
  const page = h("div.page");
  main.replaceChildren(page);
  show(page, visit.signal);
}

function showUnknown(page) {
  page.append(notice("There is no such page", null, h("a.button", { href: "#/" }, "See the runs")));
}

function route() {
  const path = location.hash.replace(/^#\/?/, "");
  const runId = path.match(/^runs\/([\w-]+)$/)?.[1];
  document.title = "Madserve";
  if (runId) open((page, signal) => showRun(page, signal, runId));
  else if (path === "new") open(showNewRun);
  else open(path ? showUnknown : showRuns);
}

addEventListener("hashchange", () => {
  route();
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
});
addEventListener("keyrefused", ({ detail }) => {
  const reason = currentKey() ? detail : null;
  forgetKey();
  open((page) => showSignIn(page, reason, route));
});
signOut.addEventListener("click", () => {
  forgetKey();
  route();
});
offerThemes(document.querySelector("#theme"));
route();
