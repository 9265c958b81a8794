// The dialogs that retry, amend and exclude results.

import { post } from "../service/api.js";
import { openDialog } from "../view/dialog.js";
import { h } from "../view/dom.js";

export function mendButtons(context, result) {
  const button = (text, open) =>
    h(
      "button.small",
      { onclick: () => open(context, result), "data-key": `${text} ${result.id}` },
      text,
    );
  return h(
    "div.actions.mend",
    button("Retry…", openRetry),
    button("Amend…", openAmend),
    result.status !== "failed" && button("Exclude…", openExclude),
  );
}

export function openRetryFailed(context) {
  const text = "Every failure is refunded, and its point is offered again. An ended run goes on.";
  open(context, "Retry all failures", "Retry", h("p", text), () => ["retry", { failed: true }]);
}

function openRetry(context, { id }) {
  const text = "The result is refunded, and its point is offered again. An ended run goes on.";
  open(context, `Retry point ${id}`, "Retry", h("p", text), () => ["retry", { ids: [id] }]);
}

function openExclude(context, { id }) {
  const text = "The result counts as a failure from now on, and its point is not tried again.";
  const request = () => ["amend", { results: [{ id, excluded: true }] }];
  open(context, `Exclude point ${id}`, "Exclude", h("p", text), request);
}

function openAmend(context, { id, outputs }) {
  const names = context.feed.run.outputs.map((output) => output.name);
  const inputs = names.map((_, i) => h("input", { required: true, value: outputs?.[i] ?? "" }));
  const fields = names.map((name, i) => h("label.stack", name, inputs[i]));
  const request = () => ["amend", { results: [{ id, outputs: inputs.map((each) => each.value) }] }];
  open(context, `Amend point ${id}`, "Amend", fields, request);
}

function open({ page, feed, refresh }, title, action, content, request) {
  const reason = h("input");
  openDialog(page, {
    title,
    action,
    content: [content, h("label.stack", "Reason", reason)],
    async submit() {
      const [route, body] = request();
      await post(`${feed.path}/${route}`, { ...body, reason: reason.value || undefined });
      refresh();
    },
  });
}
