// A text area with line numbers, which can point at the line of an error.

import { h } from "./dom.js";

export function editor(label, rows, placeholder) {
  const area = h("textarea", {
    "aria-label": label,
    rows,
    placeholder,
    wrap: "off",
    spellcheck: "false",
  });
  const numbers = h("pre.line-numbers");
  const mark = h("div.marked-line", { hidden: true });
  const moving = h("div.editor-lines", { "aria-hidden": "true" }, mark, numbers);

  function renumber() {
    mark.hidden = true;
    area.removeAttribute("aria-invalid");
    numbers.textContent = area.value
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
  }

  function pointAt(line) {
    const lines = area.value.split("\n");
    if (line > lines.length) return;
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    const height = parseFloat(getComputedStyle(area).lineHeight);
    mark.style.top = `${(line - 1) * height}px`;
    mark.hidden = false;
    area.setAttribute("aria-invalid", "true");
    area.focus();
    area.setSelectionRange(start, start + lines[line - 1].length);
    area.scrollTop = line * height - area.clientHeight / 2;
  }

  area.addEventListener("input", renumber);
  area.addEventListener("scroll", () => (moving.style.translate = `0 ${-area.scrollTop}px`));
  area.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) area.form.requestSubmit();
  });
  renumber();
  return {
    element: h("div.editor", moving, area),
    pointAt,
    focus: () => area.focus(),
    get text() {
      return area.value;
    },
    set text(text) {
      area.value = text;
      renumber();
    },
  };
}
