// Small pieces that several pages and panels are made of.

import { h, redraw } from "./dom.js";
import { numberApart } from "./format.js";

// A titled card. It spans `width` of the page's twelve columns.
export function card(title, width, ...tools) {
  const body = h("div.card-body");
  const head = h("div.card-head", h("h2", title), tools);
  return { body, element: h(`section.card.span-${width}`, { "aria-label": title }, head, body) };
}

export function badge(text, tone = text) {
  return h("span.badge", { "data-tone": tone }, text);
}

export function statusBadge({ status, stop_reason: reason, outage }) {
  if (status === "finished" && reason?.after_failures) return badge("ended in failures", "failed");
  return status === "running" && outage ? badge("outage", "failed") : badge(status);
}

export function meter(share) {
  const width = `${Math.min(Math.max(share, 0), 1) * 100}%`;
  return h("span.meter", { "aria-hidden": "true" }, h("span", { style: { width } }));
}

export function nothing(text) {
  return h("p.nothing", text);
}

// A heading that ends in "#" is over numbers, and its column is set to the right. On a phone,
// each row of a table of the `kind` ".reflow" becomes a block of labelled values.
export function table(headings, rows, kind = "") {
  const labels = headings.map((text) => text.replace(/#$/, ""));
  const align = (index) => (headings[index].endsWith("#") ? ".number" : "");
  const head = labels.map((text, i) => h(`th${align(i)}`, { scope: "col" }, text));
  const body = rows.map((cells) =>
    h(
      "tr",
      cells.map((cell, i) => h(`td${align(i)}`, { "data-label": labels[i] }, cell)),
    ),
  );
  return h("div.scroll", h(`table${kind}`, h("thead", h("tr", head)), h("tbody", body)));
}

// A rounded number, with all its digits in the tooltip.
export function exact(value, others = []) {
  return h("span", { title: value }, numberApart(value, others));
}

export function valueOf({ choices }, value, others) {
  return choices ? clipped(choices[value]) : exact(value, others);
}

export function legendKey(kind, ...label) {
  return h("span", h(`i.key.${kind}`), label);
}

// Users' names may be long: they are cut and whole in the tooltip or, on a phone, wrapped.
export function clipped(text) {
  return h("span.clipped", { title: text }, text);
}

export function choice(label, options, onchange) {
  const items = options.map(([value, text]) => h("option", { value }, text));
  return h("select", { "aria-label": label, onchange }, items);
}

// Gives a `choice` its options once they are known, and hides it if there is nothing to choose.
export function offer(select, options, first = options[0]?.[0]) {
  const before = select.value;
  redraw(select, options, () => options.map(([value, text]) => h("option", { value }, text)));
  select.value = options.some(([value]) => String(value) === before) ? before : first;
  select.hidden = options.length < 2;
}

export function copyable(text) {
  const code = h("code", text);
  const button = h("button.small", { type: "button", onclick: copy, "data-key": "copy" }, "Copy");

  async function copy() {
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      // Browsers give no clipboard to a page that came over plain HTTP.
      button.textContent = "Press Ctrl-C";
    }
  }

  return h("div.copyable", h("pre", code), button);
}
