/* exported byId, element, button, shortAmount */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Strings become text nodes, so no name is ever read as markup.
 * @param {string} tag such as "p" or "p.muted"
 * @param {(Node | string)[]} children
 */
function element(tag, ...children) {
  const [name, className] = tag.split(".");
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {() => void} action
 * @param {(Node | string)[]} children
 */
function button(action, ...children) {
  const made = element("button", ...children);
  made.addEventListener("click", action);
  return made;
}

const compactNumbers = new Intl.NumberFormat("en", {
  notation: "compact",
  maximumSignificantDigits: 3,
});

/**
 * Such as "1.25 B".
 * @param {number} amount
 */
function shortAmount(amount) {
  return compactNumbers.format(amount).replace(/[A-Z]/, " $&").replace("K", "k");
}
