// Modal dialogs. The browser keeps the focus inside one, and closes it on Escape.

import { focusOn, h } from "./dom.js";
import { attempt, errorLine } from "./states.js";

// A form. It closes when `submit` has worked, and otherwise shows the error.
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
  const dialog = show(parent, title, form);
}

// Something to read.
export function openSheet(parent, title, content) {
  const close = h("button.small", { onclick: () => dialog.close() }, "Close");
  const dialog = show(
    parent,
    title,
    h("div.stack", h("div.heading", h("h2", title), close), content),
  );
  return dialog;
}

function show(parent, title, content) {
  // What opened it may be drawn anew meanwhile, and then the browser cannot give the focus back.
  const key = document.activeElement?.dataset.key;

  function onclose() {
    dialog.remove();
    if (key) focusOn(parent, key);
  }

  const dialog = h("dialog", { "aria-label": title, onclose }, content);
  parent.append(dialog);
  dialog.showModal();
  return dialog;
}
