// Light or dark, as the system has it unless the user chooses.

const NAME = "madserve.theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export function offerThemes(select) {
  function apply() {
    const system = systemIsDark.matches ? "dark" : "light";
    document.documentElement.dataset.theme = select.value === "system" ? system : select.value;
    dispatchEvent(new Event("themechange"));
  }

  select.value = localStorage.getItem(NAME) ?? "system";
  select.addEventListener("change", () => {
    localStorage.setItem(NAME, select.value);
    apply();
  });
  systemIsDark.addEventListener("change", apply);
  apply();
}

// For canvases, which cannot use the style sheet's variables.
export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}
