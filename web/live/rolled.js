// The field `rolled` of the address lists the places that a what-if has rolled again: hexes as
// "x,y", and subsectors as a `Place`'s part. The rolls themselves are ordinary edits and removals.

import { hexIn, listIn, state } from "../base/address.js";
import { hexNumber, sectorPosition } from "../map/geometry.js";

/** @import { Pair } from "../base/types.d.ts" */

/** The fields of the address that a roll writes to, and those others that need a world. */
export const ROLL_FIELDS = ["edit", "remove", "rolled"];
export const BARRIER_FIELDS = ["close", "reopen", "cut"];

/**
 * The subsector that a hex lies in, as an entry.
 * @param {Pair} hex
 */
export function subsectorEntry(hex) {
  const [column, row] = [hexNumber(hex).slice(0, 2), hexNumber(hex).slice(2)].map(Number);
  return `${sectorPosition(hex)},${4 * Math.floor((row - 1) / 10) + Math.floor((column - 1) / 8)}`;
}

/** @type {(entry: string, hex: Pair) => boolean} */
export const isWithin = (entry, hex) => entry === (hexIn(entry) ? `${hex}` : subsectorEntry(hex));

/** @param {Pair} hex */
export const isRolled = (hex) => listIn(state.rolled).some((entry) => isWithin(entry, hex));
