// A new run, from a pasted or uploaded run document or NOMAD file.

import { getPages, post } from "../service/api.js";
import { h } from "../view/dom.js";
import { editor } from "../view/editor.js";
import { lineOfField } from "../view/json-lines.js";
import { attempt, errorLine } from "../view/states.js";

const EXAMPLES = {
  "Example document": `{
  "name": "wing",
  "variables": [
    {"name": "span", "lower": 30, "upper": 45, "start": 37.5},
    {"name": "ribs", "type": "integer", "lower": 4, "upper": 20, "start": 8},
    {"name": "skin", "lower": 0.1, "upper": 2, "step": 0.05, "start": 1}
  ],
  "outputs": [
    {"name": "mass", "type": "OBJ"},
    {"name": "stress", "type": "PB", "upper": 250}
  ],
  "parameters": {"max_bb_eval": 300, "seed": 1}
}`,
  "Example NOMAD file": `DIMENSION      2
BB_OUTPUT_TYPE OBJ PB
X0             ( 1 1 )
LOWER_BOUND    * -5
UPPER_BOUND    * 5
MAX_BB_EVAL    100`,
};

export function showNewRun(page, signal) {
  const problem = editor("Problem", 18, "Paste a run document (JSON) or a NOMAD parameter file.");
  const name = h("input", { maxlength: 200, placeholder: "Optional" });
  const beside = h("input", { type: "file", multiple: true });
  const error = errorLine();
  const blackbox = h("select", h("option", { value: "" }, "As the problem says"));
  const evaluator = h("label.field", { hidden: true }, "Container blackbox", blackbox);
  const open = attempt(error, async () => {
    if (file.files.length) problem.text = decode(await file.files[0].arrayBuffer());
  });
  const file = h("input", { type: "file", onchange: open });
  const examples = Object.entries(EXAMPLES).map(([label, text]) =>
    h("button.small", { type: "button", onclick: () => (problem.text = text) }, label),
  );
  const onsubmit = attempt(error, async () => {
    const run = await create(
      problem,
      { name: name.value.trim(), blackbox: blackbox.value },
      beside.files,
    );
    location.hash = `#/runs/${run.id}`;
  });

  attempt(error, async () => {
    const { items } = await getPages("/v1/blackboxes", signal);
    blackbox.append(...items.map((item) => h("option", item.name)));
    evaluator.hidden = !items.length;
  })();
  document.title = "New run · Madserve";
  page.classList.add("slim");
  page.append(
    h("div.heading", h("h1", "New run"), h("div.actions", examples)),
    h(
      "form.card.stack",
      { onsubmit },
      problem.element,
      error,
      h(
        "div.fields",
        h("label.field", "Or open a file", file),
        h("label.field", "X0 and cache files that it names", beside),
        h("label.field", "Name", name),
        evaluator,
      ),
      h(
        "div.actions.end",
        h("a.button", { href: "#/" }, "Cancel"),
        h("button.primary", "Create run"),
      ),
    ),
  );
}

async function create(problem, options, sideFiles) {
  if (!problem.text.trim()) throw new Error("Paste a problem, open a file, or take an example.");
  const form = new FormData();
  form.append("parameters", new Blob([problem.text]));
  for (const file of sideFiles) form.append("files", file);
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value));
  try {
    return await post(`/v1/runs?${query}`, form);
  } catch (error) {
    const isDocument = problem.text.trimStart().startsWith("{");
    const line =
      error.line ?? (isDocument && error.field && lineOfField(problem.text, error.field));
    if (line) problem.pointAt(line);
    throw line && !error.line ? new Error(`line ${line}: ${error.message}`) : error;
  }
}

// Editors on Windows save UTF-16 or their own code page, as well as UTF-8.
function decode(buffer) {
  const bytes = new Uint8Array(buffer);
  const mark = (bytes[0] << 8) | bytes[1];
  const isLittle = mark === 0xfffe || (bytes[0] > 0 && bytes[1] === 0);
  const isBig = mark === 0xfeff || (bytes[0] === 0 && bytes[1] > 0);
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
