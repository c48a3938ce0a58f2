// The server's runs and their atlases, as far as the page has asked for them.

import { ask, forgetAnswers, request } from "../api/client.js";
import { LruCache } from "../base/lru_cache.js";
import { NO_COURIERS } from "../map/paint_couriers.js";
import { forgetSecrets } from "./secrets.js";
import { isReferee, live, updateLive } from "./session.js";
import { forgetWhatIf } from "./what_if_trial.js";

/**
 * @import { Run, RunEntry, Trial } from "../api/answers.d.ts"
 * @import { AtlasChanges, AtlasData } from "../api/atlas.d.ts"
 */

/** @type {LruCache<AtlasData>} */
const atlases = new LruCache(6);

export function forgetRuns() {
  atlases.clear();
  forgetAnswers();
  forgetSecrets();
  forgetWhatIf();
}

/** The trials that are runs of uploaded sectors, and have not been kept. */
export const unstoredRuns = () =>
  live.trials.filter((trial) => !trial.base && trial.state === "finished" && !keptAs(trial.id));

/**
 * The stored run that a trial has become.
 * @param {string} id
 */
export function keptAs(id) {
  const kept = live.trials.find((trial) => trial.id === id)?.kept_as;
  return live.runs.find(({ run }) => `${run}` === kept);
}

let [refreshesBegun, newestRefresh] = [0, 0];

/** Tells whether the runs that there are to choose from have changed. */
export async function refreshRuns() {
  const refresh = ++refreshesBegun;
  /** @type {[RunEntry[], Trial[]]} */
  const [runs, trials] = await Promise.all([
    request("GET", "runs"),
    isReferee() ? request("GET", "trials") : [],
  ]);
  // A later request has overtaken this one.
  if (refresh < newestRefresh) return false;
  newestRefresh = refresh;
  const known = live.runs ?? [];
  const listed = () => JSON.stringify([live.runs, unstoredRuns().map(({ id }) => id)]);
  const before = live.runs && listed();
  updateLive({ runs, trials });
  // A number that was deleted may come to mean another run, and answers hold a run's label.
  const remains = (/** @type {RunEntry} */ old) =>
    runs.some(
      ({ run, started, label }) =>
        run === old.run && started === old.started && label === old.label,
    );
  if (!known.every(remains)) forgetRuns();
  return listed() !== before;
}

/** @type {(run: string, signal: AbortSignal, since?: string) => Promise<AtlasData>} */
export const atlasOf = (run, signal, since) =>
  atlases.get(`whole ${run} ${since}`, () => ask(run, "/atlas", { since }, signal));

/**
 * The earlier run's atlas with the changes drawn in, which is much quicker than a whole new one.
 * @type {(earlier: AtlasData, delta: AtlasChanges) => AtlasData}
 */
function withChanges(earlier, { title, caption, flows, worlds, sectors, changes, gains }) {
  const changed = new Set(flows.links.map(([a, b]) => `${a},${b}`));
  const middle = (flows.bands.length - 1) / 2;
  /** @type {AtlasData["flows"]["links"]} */
  const others = earlier.flows.links
    .filter(([a, b]) => !changed.has(`${a},${b}`))
    .map(([a, b, bow, , , traffic]) => [a, b, bow, middle, 0, traffic]);
  const edited = new Map(worlds.map((row) => [`${row[0]},${row[1]}`, row]));
  const redrawn = new Map(sectors.map((sector) => [`${sector.position}`, sector]));
  return {
    ...earlier,
    title,
    caption,
    changes,
    gains,
    couriers: NO_COURIERS,
    flows: { ...flows, links: [...others, ...flows.links] },
    sectors: redrawn.size
      ? earlier.sectors.map((sector) => redrawn.get(`${sector.position}`) ?? sector)
      : earlier.sectors,
    // Labels are placed once for each list of worlds, and those of polities move with the borders.
    worlds:
      edited.size || redrawn.size
        ? earlier.worlds.map((row) => edited.get(`${row[0]},${row[1]}`) ?? row)
        : earlier.worlds,
  };
}

/** @type {(run: string, since: string, signal: AbortSignal) => Promise<AtlasData>} */
export const comparisonOf = (run, since, signal) =>
  atlases.get(`changes ${run} ${since}`, async () => {
    const delta = await ask(run, "/atlas/changes", { since }, signal);
    const earlier = await atlasOf(since, signal);
    if (delta.same_worlds) return withChanges(earlier, delta);
    const later = await atlasOf(run, signal, since);
    const remaining = new Set(later.worlds.map(([x, y]) => `${x},${y}`));
    const gone = earlier.worlds.filter(([x, y]) => !remaining.has(`${x},${y}`));
    return { ...later, gains: delta.gains, gone };
  });

/**
 * Nothing if there is no such run.
 * @type {(id: string | undefined, signal: AbortSignal) => Promise<Run | undefined>}
 */
export async function findRun(id, signal) {
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  const isStored = () =>
    live.runs.some(({ run, state }) => `${run}` === id && state === "finished");
  if (/^\d+$/.test(id) && !isStored()) {
    await refreshRuns();
    if (!isStored()) return undefined;
  }
  return ask(id, "", {}, signal).catch((error) => {
    if (error.kind !== "not_found") throw error;
    return undefined;
  });
}

/** @param {Run} run */
export function runName({ id, kind, label, base }) {
  if (kind === "sample" || (kind === "dated" && base === "sample")) return "the sample";
  // Its own label is the title of its last event.
  if (kind === "dated" && base)
    [id, label] = [base, live.runs.find(({ run }) => `${run}` === base)?.label ?? ""];
  if (kind === "trial") return label || "a trial";
  return label ? `run ${id} (${label})` : `run ${id}`;
}
