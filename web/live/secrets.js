// The notes on worlds, and for the referee the secrets, as the server last told them.

import { request } from "../api/client.js";
import { state } from "../base/address.js";
import { sameHex } from "../map/geometry.js";
import { isReferee, live, updateLive } from "./session.js";

/**
 * @import { Note, Secrets } from "../api/answers.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 */

/** @type {Secrets} */
const NO_SECRETS = { view: "stored", private_runs: [], worlds: [] };

/** @param {string} run */
async function allNotes(run) {
  /** @type {Note[]} */
  const notes = [];
  for (;;) {
    const query = { offset: notes.length };
    const page = await request("GET", `runs/${encodeURIComponent(run)}/notes`, { query });
    notes.push(...page);
    if (page.length < live.session.limits.page_rows) return notes;
  }
}

let [refreshesBegun, newestRefresh] = [0, 0];
/**
 * Whose notes `live` has. A player's depend on the worlds of the run.
 * @type {string | undefined}
 */
let reader;

/** @param {string} run */
const readerOf = (run) => `${state.eyes} ${isReferee() || run}`;

/**
 * Tells whether they have changed.
 * @param {string} run
 */
export async function refreshSecrets(run) {
  const [refresh, askedAs] = [++refreshesBegun, readerOf(run)];
  const [notes, secrets] = await Promise.all([
    allNotes(run),
    isReferee() ? request("GET", "secrets") : NO_SECRETS,
  ]);
  if (refresh < newestRefresh || askedAs !== readerOf(run)) return false;
  [newestRefresh, reader] = [refresh, askedAs];
  const before = JSON.stringify([live.notes, live.secrets]);
  updateLive({ notes, secrets });
  return JSON.stringify([notes, secrets]) !== before;
}

/** @param {string} run */
export const needSecrets = (run) => reader !== readerOf(run) && refreshSecrets(run);

export function forgetSecrets() {
  reader = undefined;
}

/** @type {(row: {x: number, y: number}) => Pair} */
export const hexOfRow = ({ x, y }) => [x, y];

/** @param {Pair} hex */
export const visibilityAt = (hex) =>
  live.secrets?.worlds.find((world) => sameHex(hexOfRow(world), hex))?.visibility ?? "known";

/** @param {Pair} hex */
export const notesAt = (hex) => live.notes?.filter((note) => sameHex(hexOfRow(note), hex)) ?? [];

/**
 * What the players call one of the referee's runs or trials. Nothing if they cannot see it.
 * @type {(run: {id: string, kind: string, base: string | null}) => string | undefined}
 */
export function playersIdOf({ id, kind, base }) {
  const numberOf = (/** @type {string | null} */ stored) =>
    live.runs.find(({ run }) => `${run}` === stored)?.players_run;
  if (kind === "stored") return numberOf(id)?.toString();
  // The run of a date, and a what-if on it, have events that the players may not know.
  if (kind === "dated" || base?.endsWith("@")) return undefined;
  return numberOf(base) === null ? undefined : id;
}
