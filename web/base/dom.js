/** @import { Child } from "./types.d.ts" */

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Strings become text nodes, so no name is ever read as markup. What is left out becomes an empty
 * one, so that its siblings keep their places for `patch`.
 * @param {Child[]} children
 */
const nodesOf = (children) =>
  children.map((child) => (child instanceof Node ? child : new Text(child || "")));

/**
 * @param {string} tag such as "p" or "p.muted"
 * @param {Child[]} children
 */
export function element(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const made = document.createElement(name);
  if (classes.length) made.className = classes.join(" ");
  made.append(...nodesOf(children));
  return made;
}

/**
 * Gives an element attributes, and handlers such as `onclick`. False leaves an attribute out.
 * @template {Element} T
 * @param {T} target
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => void)>} traits
 */
export function having(target, traits) {
  for (const [name, value] of Object.entries(traits)) {
    if (typeof value === "function") Object.assign(target, { [name]: value });
    else if (value === true) target.setAttribute(name, "");
    else if (value !== false && value !== undefined) target.setAttribute(name, `${value}`);
  }
  return target;
}

/**
 * @param {string} look its classes, such as "plain" or "row.chosen"
 * @param {() => void} action
 * @param {Child[]} children
 */
export const button = (look, action, ...children) =>
  having(element(`button.${look}`, ...children), { type: "button", onclick: () => action() });

/** @param {string} path strokes in a square of 24 */
export function icon(path) {
  const svg = (/** @type {string} */ tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag);
  const picture = having(svg("svg"), { viewBox: "0 0 24 24", "aria-hidden": "true" });
  picture.append(having(svg("path"), { d: path }));
  return picture;
}

const HANDLERS = /** @type {const} */ ([
  "onclick",
  "onmousedown",
  "oninput",
  "onchange",
  "onkeydown",
  "onfocus",
  "onblur",
  "onsubmit",
]);

/**
 * A list that waits for its form to be sent keeps the user's choice, as a box keeps its text.
 * @type {(old: HTMLElement, fresh: HTMLSelectElement) => string}
 */
function choiceToShow(old, fresh) {
  if (!(old instanceof HTMLSelectElement) || !fresh.name || old.name !== fresh.name)
    return fresh.value;
  const given = [...old.options].find((option) => option.defaultSelected)?.value;
  const isOffered = [...fresh.options].some(({ value }) => value === old.value);
  return given === fresh.value && isOffered ? old.value : fresh.value;
}

/** @type {(old: HTMLElement, fresh: HTMLElement) => void} */
function patchElement(old, fresh) {
  const valueIsNew = old.getAttribute("value") !== fresh.getAttribute("value");
  const chosen = fresh instanceof HTMLSelectElement ? choiceToShow(old, fresh) : "";
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || value === old.getAttribute(name)) continue;
    // The content security policy forbids the attribute, but not the property.
    if (name === "style") old.style.cssText = fresh.style.cssText;
    else if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
  for (const name of HANDLERS) Object.assign(old, { [name]: fresh[name] });
  patch(old, [...fresh.childNodes]);
  if (old instanceof HTMLSelectElement) old.value = chosen;
  if (old instanceof HTMLInputElement) {
    old.checked = old.defaultChecked;
    if (valueIsNew) old.setCustomValidity("");
    if (valueIsNew && old.value !== old.defaultValue) old.value = old.defaultValue;
  }
}

/**
 * Makes `parent` hold the like of `children`, keeping the nodes that fit. So the focus, the
 * scrolling and half-typed text outlast a new answer. A handler must therefore find its element
 * through its event.
 * @type {(parent: Element, children: Child[]) => void}
 */
export function patch(parent, children) {
  const olds = [...parent.childNodes];
  for (const [index, fresh] of nodesOf(children).entries()) {
    const old = olds[index];
    if (!old) parent.append(fresh);
    else if (old instanceof Text && fresh instanceof Text) old.data = fresh.data;
    else if (
      old instanceof HTMLElement &&
      fresh instanceof HTMLElement &&
      old.tagName === fresh.tagName &&
      old.id === fresh.id
    ) {
      patchElement(old, fresh);
    } else if (!old.isEqualNode(fresh)) old.replaceWith(fresh);
  }
  for (const old of olds.slice(children.length)) old.remove();
}
