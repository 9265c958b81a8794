// Advice, shown only while the run has a symptom.

import { openRestart } from "../run/restart.js";
import { symptoms } from "../run/symptoms.js";
import { h, redraw } from "../view/dom.js";

export function advicePanel(context) {
  const element = h("section.span-12.stack", { "aria-label": "Advice" });

  function remedy({ text, lines }) {
    const onclick = () => openRestart(context, lines);
    return h(
      "li",
      text,
      " ",
      lines && h("button.small", { onclick, "data-key": lines }, h("code", lines)),
    );
  }

  function advice({ title, evidence, remedies }) {
    return h(
      "div.banner.warn.advice",
      h("h2", title),
      h("p", evidence),
      h("ul", remedies.map(remedy)),
    );
  }

  return {
    element,
    update(feed) {
      const found = symptoms(feed);
      redraw(element, found, () => found.map(advice));
    },
  };
}
