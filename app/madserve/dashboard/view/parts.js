// Small pieces that several pages and panels are made of.

import { h } from "./dom.js";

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

// A heading that ends in "#" is over numbers, and its column is set to the right.
export function table(headings, rows) {
  const align = (index) => (headings[index].endsWith("#") ? ".number" : "");
  const head = headings.map((text, i) =>
    h(`th${align(i)}`, { scope: "col" }, text.replace(/#$/, "")),
  );
  const body = rows.map((cells) =>
    h(
      "tr",
      cells.map((cell, i) => h(`td${align(i)}`, cell)),
    ),
  );
  return h("div.scroll", h("table", h("thead", h("tr", head)), h("tbody", body)));
}

// Users' names may be long: they are cut on the page and whole in the tooltip.
export function clipped(text) {
  return h("span.clipped", { title: text }, text);
}

export function choice(label, options, onchange) {
  const items = options.map(([value, text]) => h("option", { value }, text));
  return h("select", { "aria-label": label, onchange }, items);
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
