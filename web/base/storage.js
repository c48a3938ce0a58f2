// What the browser remembers for all tabs of this page. It may allow no storage; a value then lasts
// as long as the tab.

/** @type {Map<string, string | undefined>} */
const unstored = new Map();

/** @param {string} name */
const keyOf = (name) => `starlane ${name}`;

/** @type {(name: string) => string | undefined} */
export function recalled(name) {
  if (unstored.has(name)) return unstored.get(name);
  try {
    return localStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** @type {(name: string, value: string | undefined) => void} */
export function remember(name, value) {
  try {
    if (value === undefined) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), value);
  } catch {
    unstored.set(name, value);
  }
}
