// What each run of uploaded sectors was made from, so that one that is out of date can say so.

import { state } from "../base/address.js";
import { recalled, remember } from "../base/storage.js";

/**
 * `rules` has the fields of the address as they were.
 * @typedef {{run: string, upload: string, rules: Record<string, string>, hasOldFiles?: boolean}} Provenance
 */

/** More than a server holds. */
const MOST_REMEMBERED = 50;

/** @returns {Provenance[]} */
const known = () => JSON.parse(recalled("runs of uploads") ?? "[]");

/** @param {Provenance[]} all */
const store = (all) => remember("runs of uploads", JSON.stringify(all.slice(-MOST_REMEMBERED)));

/** @param {Provenance} provenance */
export const noteRun = (provenance) =>
  store([...known().filter(({ run }) => run !== provenance.run), provenance]);

/** @param {string} upload */
export const noteChangedFiles = (upload) =>
  store(known().map((each) => (each.upload === upload ? { ...each, hasOldFiles: true } : each)));

/**
 * What has changed since the run was made, if anything has.
 * @param {string} id
 */
export function changedSince(id) {
  const made = known().find(({ run }) => run === id);
  if (made?.hasOldFiles) return "files";
  const isOfThese = made && made.upload === state.upload;
  return isOfThese &&
    Object.entries(made.rules).some(([field, value]) => (state[field] ?? "") !== value)
    ? "rules"
    : undefined;
}

/**
 * For the end of the name under which the run is kept, or a what-if on it.
 * @param {string} id
 */
export const staleMark = (id) => (changedSince(id) ? ` (earlier ${changedSince(id)})` : "");
