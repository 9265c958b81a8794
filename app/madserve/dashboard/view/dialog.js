// A modal form. The browser keeps the focus inside it, and closes it on Escape.

import { h } from "./dom.js";
import { attempt, errorLine } from "./states.js";

// It closes when `submit` has worked, and otherwise shows the error.
export function openDialog(parent, { title, content, action, tone = "primary", submit }) {
  const error = errorLine();
  const onsubmit = attempt(error, async () => {
    await submit();
    dialog.close();
  });
  const buttons = h(
    "div.actions.end",
    h("button", { type: "button", onclick: () => dialog.close() }, "Cancel"),
    h(`button.${tone}`, action),
  );
  const form = h("form.stack", { onsubmit }, h("h2", title), content, error, buttons);
  const dialog = h("dialog", { "aria-label": title, onclose: () => dialog.remove() }, form);
  parent.append(dialog);
  dialog.showModal();
}
