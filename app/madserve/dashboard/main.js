// Shows the page that the address names, or the sign-in form when the service wants a key.

import { showComparison } from "./pages/compare.js";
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
const RUN_ADDRESS = /^#\/?runs\/([\w-]+)(|\/analysis|\/evaluations)$/;
let visit = new AbortController();
// The run that is shown, and the function that turns to another of its sections.
let shownRun = null;

// A page gets an element of its own, and a signal that aborts when the user leaves it.
function open(show) {
  visit.abort();
  [visit, shownRun] = [new AbortController(), null];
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
  const [, id, section] = location.hash.match(RUN_ADDRESS) ?? [];
  const compared = path.match(/^compare\/([\w-]+(?:,[\w-]+)*)$/)?.[1].split(",");
  document.title = "Madserve";
  if (id) open((page, signal) => (shownRun = { id, turnTo: showRun(page, signal, id, section) }));
  else if (compared) open((page, signal) => showComparison(page, signal, compared));
  else if (path === "new") open(showNewRun);
  else open(path ? showUnknown : showRuns);
}

addEventListener("hashchange", () => {
  const [, id, section] = location.hash.match(RUN_ADDRESS) ?? [];
  if (id && id === shownRun?.id) return shownRun.turnTo(section);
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
