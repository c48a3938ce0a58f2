// The campaign's today and its timeline, and the day that the address looks at: `date`, and
// `known_at` for a galaxy as one world believes it to be. Only the referee is told the timeline.

import { ask, forgetAnswers, request } from "../api/client.js";
import { hexIn, state } from "../base/address.js";
import { dateIn } from "../base/dates.js";
import { showStatus } from "../frame/show.js";
import { hexName } from "../map/galaxy.js";
import { nameForServer } from "./names.js";
import { forgetRuns } from "./runs.js";
import { isReferee, live, updateLive } from "./session.js";

/**
 * @import { CampaignState, Run, Timeline } from "../api/answers.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 */

export const NO_DATE = { date: "", known_at: "" };

export const shownDate = () => dateIn(state.date) ?? live.campaign.today;
export const knownAt = () => (isReferee() ? hexIn(state.known_at) : undefined);

/** @returns {Pair | undefined} */
export function partyHex() {
  const { party, party_x: x, party_y: y } = live.campaign;
  return party === null || x === null || y === null ? undefined : [x, y];
}

/** @param {Run} run */
export const hasTimeline = (run) => live.timeline?.run === run.id && !live.timeline.fault;

export const isDated = () => live.base !== live.undated;

export function dateInWords() {
  const place = knownAt();
  return shownDate() + (place ? `, as known at ${hexName(place)}` : "");
}

/**
 * The date whose run the server is working on, once that takes a while.
 * @type {string | undefined}
 */
export let awaitedDate;
const PATIENCE_MILLISECONDS = 250;

/**
 * The run after the events that the address asks for.
 * @type {(undated: Run, signal: AbortSignal) => Promise<Run>}
 */
export async function datedRun(undated, signal) {
  const place = knownAt();
  if (!hasTimeline(undated) || !(dateIn(state.date) || place)) return undated;
  const date = shownDate();
  const timer = setTimeout(() => {
    awaitedDate = date;
    showStatus();
  }, PATIENCE_MILLISECONDS);
  try {
    const name = [undated.id, date, ...(place ? [nameForServer(place)] : [])].join("@");
    return await ask(name, "", {}, signal);
  } finally {
    clearTimeout(timer);
    if (awaitedDate === date) awaitedDate = undefined;
    showStatus();
  }
}

/**
 * A player's run may have the events that the party has heard of, which what-ifs and other runs
 * lack. So they are compared with the run before all events.
 * @type {(run: Run | undefined, signal: AbortSignal) => Promise<Run | undefined>}
 */
export const forComparing = async (run, signal) =>
  !isReferee() && run?.kind === "dated" ? ask(`${run.id}@001-0`, "", {}, signal) : run;

/** Counts what was taken in, so that a slow answer does not undo a later change. */
let takings = 0;

/**
 * Tells whether either is news. Answers that depend on the old ones are then forgotten.
 * @type {(fresh: {campaign?: CampaignState, timeline?: Timeline}) => boolean}
 */
export function takeDates({ campaign = live.campaign, timeline = live.timeline }) {
  ++takings;
  const gist = (/** @type {Timeline | undefined} */ each) =>
    JSON.stringify([each?.title, each?.run, each?.events, each?.fault]);
  const isKnown = !!live.campaign;
  const hasNewEvents = gist(timeline) !== gist(live.timeline);
  const hasNewDay = JSON.stringify(campaign) !== JSON.stringify(live.campaign);
  updateLive({ campaign, timeline });
  if (isKnown && hasNewEvents) forgetRuns();
  else if (isKnown && hasNewDay) forgetAnswers();
  return hasNewEvents || hasNewDay;
}

/** Tells whether the date, the party's place or the timeline have changed. */
export async function refreshDates() {
  const before = takings;
  const [campaign, timeline] = await Promise.all([
    request("GET", "campaign"),
    isReferee() ? request("GET", "timeline") : undefined,
  ]);
  if (!isReferee()) updateLive({ timeline: undefined });
  return takings === before && takeDates({ campaign, timeline });
}
