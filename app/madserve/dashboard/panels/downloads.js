// The run's files. They are fetched by script, since a link could not carry the key.

import { send } from "../service/api.js";
import { h } from "../view/dom.js";
import { card } from "../view/parts.js";
import { attempt, errorLine } from "../view/states.js";

const FILES = {
  "history.csv": "Every result, for a spreadsheet",
  "solution.txt": "The best feasible point",
  "history.txt": "Every point and its outputs",
  "stats.txt": "The improvements",
  "cache.txt": "To start another run from",
  "param.txt": "The problem, as a NOMAD file",
};
const SAVE_WITHIN_MS = 60_000;

export function downloadsPanel({ feed }) {
  const { element, body } = card("Downloads", 4);
  const error = errorLine();

  async function save(name) {
    const response = await send("GET", `${feed.path}/files/${name}`);
    const href = URL.createObjectURL(await response.blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), SAVE_WITHIN_MS);
  }

  const solution = h("small");
  const buttons = Object.entries(FILES).map(([name, content]) =>
    h(
      "button",
      { onclick: attempt(error, () => save(name)) },
      h("code", name),
      name === "solution.txt" ? solution : h("small", content),
    ),
  );
  body.append(h("div.files", buttons), error);
  return {
    element,
    update({ front }) {
      solution.textContent = front ? "The Pareto front" : FILES["solution.txt"];
    },
  };
}
