// One entry in a field of the address, whose parts lie between commas.

/**
 * Its parts are escaped, as a name may hold a comma or a semicolon.
 * @param {(string | number)[]} parts
 */
export const entryOf = (...parts) =>
  parts.map((part) => `${part}`.replace(/[%,;]/g, encodeURIComponent)).join();

/** @param {string} entry */
export const partsOf = (entry) =>
  entry.split(",").map((part) => part.replace(/%25|%2C|%3B/g, decodeURIComponent));
