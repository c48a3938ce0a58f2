// All that the user has chosen is in `state`, and `state` is what follows the # of the address.
// Worlds go by their hexes, so that a bookmark outlives the run that it was made from. Anyone can
// type an address, so whoever reads a field ignores what makes no sense.

import { dropUnwritten, writeHistory } from "./history.js";

/** @import { Pair, State } from "./types.d.ts" */

/** @type {State} */
export let state = {};

export function readAddress() {
  dropUnwritten();
  state = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** @param {State} fields */
const filledIn = (fields) => Object.entries(fields).filter(([, value]) => value);

/** @param {State} fields */
export function hashOf(fields) {
  const escaped = (text = "") => encodeURIComponent(text).replace(/%2C|%3B/g, decodeURIComponent);
  const pairs = filledIn(fields).map((field) => field.map(escaped).join("="));
  return `#${pairs.join("&")}`;
}

/**
 * An empty value removes its field. `state` is replaced, and never changed in place.
 * @type {(changes: State, how: "push" | "replace") => void}
 */
export function writeAddress(changes, how) {
  state = Object.fromEntries(filledIn({ ...state, ...changes }));
  writeHistory(hashOf(state), how === "push");
}

/**
 * The changes that lead from `state` back to `earlier`.
 * @type {(earlier: State) => State}
 */
export const changesBackTo = (earlier) => ({
  ...Object.fromEntries(Object.keys(state).map((field) => [field, ""])),
  ...earlier,
});

/**
 * @param {string | undefined} text
 * @param {number} count
 */
export function numbersIn(text, count) {
  const numbers = (text || "none").split(",").map(Number);
  const sound = numbers.length === count && numbers.every((number) => Math.abs(number) < 1e9);
  return sound ? numbers : undefined;
}

/** @param {string | undefined} text items between semicolons */
export const listIn = (text) => text?.split(";").filter((item) => item) ?? [];

/**
 * The list with the item added, or taken out if it was there.
 * @type {(list: string | undefined, item: string) => string}
 */
export function toggled(list, item) {
  const others = listIn(list).filter((each) => each !== item);
  return (listIn(list).includes(item) ? others : [...others, item]).join(";");
}

/**
 * @param {string | undefined} text such as "51,-17"
 * @returns {Pair | undefined}
 */
export function hexIn(text) {
  const numbers = numbersIn(text, 2);
  return numbers?.every(Number.isInteger) ? [numbers[0], numbers[1]] : undefined;
}

/**
 * @param {string | undefined} text two hexes, such as "51,-17,52,-17"
 * @returns {[Pair, Pair] | undefined}
 */
export function endsIn(text) {
  const parts = text?.split(",") ?? [];
  const [a, b] = [parts.slice(0, 2), parts.slice(2)].map((hex) => hexIn(hex.join()));
  return a && b && [a, b];
}

/**
 * The whole number in a field of the address, if it is in the range.
 * @type {(field: string, least: number, most: number) => number | undefined}
 */
export function wholeIn(field, least, most) {
  const [number] = numbersIn(state[field], 1) ?? [NaN];
  return Number.isInteger(number) && least <= number && number <= most ? number : undefined;
}
