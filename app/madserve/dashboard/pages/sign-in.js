// Asking for a key.

import { keepKey } from "../service/key.js";
import { h } from "../view/dom.js";
import { errorLine } from "../view/states.js";

export function showSignIn(page, refusal, proceed) {
  // A header cannot carry other characters, and no key has them.
  const pattern = "\\s*[!-~]+\\s*";
  const key = h("input", {
    type: "password",
    required: true,
    pattern,
    autocomplete: "current-password",
  });
  const remember = h("input", { type: "checkbox" });
  const error = errorLine();
  error.textContent = refusal ?? "";

  function onsubmit(event) {
    event.preventDefault();
    keepKey(key.value.trim(), remember.checked);
    proceed();
  }

  document.title = "Sign in · Madserve";
  page.append(
    h(
      "form.card.stack.sign-in",
      { onsubmit },
      h("h1", "Sign in"),
      h(
        "p.muted",
        "This service needs a key. Its admin makes one with ",
        h("code", "madserve keys create"),
        ".",
      ),
      h("label.field", "Key", key),
      h("label.check", remember, "Remember it in this browser"),
      error,
      h("button.primary", "Sign in"),
    ),
  );
  key.focus();
}
