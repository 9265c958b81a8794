// Making elements. A string always becomes a text node, so users' text cannot become markup.

function fill(element, classes, content) {
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (isShown(value)) element.setAttribute(name, value === true ? "" : value);
  }
  if (classes.length) element.classList.add(...classes);
  element.append(...content.flat(Infinity).filter(isShown));
  return element;
}

function isShown(value) {
  return value !== null && value !== undefined && value !== false;
}

// h("a.button.primary", {href}, "Text", [more, children]); the attributes may be left out.
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return fill(document.createElement(tag), classes, content);
}

export function svg(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, content);
}

const drawn = new WeakMap();

// Fills `parent` anew only if `facts` changed, so that selections and open details last.
// The focus moves to the new element with the same data-key, and tables stay scrolled.
export function redraw(parent, facts, build) {
  const signature = JSON.stringify(facts);
  if (drawn.get(parent) === signature) return;
  drawn.set(parent, signature);
  const focused = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  const scrollers = () => [...parent.querySelectorAll(".scroll")];
  const offsets = scrollers().map((each) => each.scrollLeft);
  parent.replaceChildren(...[build()].flat(Infinity).filter(isShown));
  scrollers().forEach((each, i) => offsets[i] && (each.scrollLeft = offsets[i]));
  if (focused) focusOn(parent, focused);
}

export function focusOn(parent, key) {
  const found = [...parent.querySelectorAll(`[data-key="${CSS.escape(key)}"]`)];
  found.find((element) => element.offsetParent)?.focus({ preventScroll: true });
}
