// Requests that change the timeline or the campaign's day, and the scenarios that they carry.

import { request } from "../api/client.js";
import { inPanelWords } from "../api/parameter_words.js";
import { UserError } from "../base/user_error.js";
import { sentence } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { show } from "../frame/show.js";
import { takeDates } from "../live/dates.js";

/**
 * @import { EventEntry, Timeline } from "../api/answers.d.ts"
 * @import { ApiRequest, Query } from "../api/types.d.ts"
 */

/** A second press does nothing until the first is answered. */
let isChanging = false;

/**
 * The faults of the last change that was refused, until the next one.
 * @type {string[]}
 */
export let refusal = [];

export function forgetRefusal() {
  refusal = [];
}

/**
 * `then` follows if the server has stored the change, and says `done`.
 * @type {(change: Pick<ApiRequest, "method" | "path" | "query" | "body">, done: string,
 *         then?: (timeline: Timeline) => void) => Promise<void>}
 */
export async function changeTimeline({ method, path, query, body }, done, then) {
  if (isChanging) return;
  isChanging = true;
  forgetRefusal();
  try {
    /** @type {Timeline} */
    const timeline = await request(method, path, { query, body });
    takeDates({ timeline });
    notify([done, ...timeline.notes].map(sentence).join(" "));
    then?.(timeline);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    refusal = error.faults.length > 1 ? error.faults.map(inPanelWords) : [error.message];
  } finally {
    isChanging = false;
    show();
  }
}

/** @type {(query: Query, done: string) => Promise<unknown>} */
export const changeCampaign = (query, done) =>
  notifyingErrors(async () => {
    takeDates({ campaign: await request("POST", "campaign", { query }) });
    notify(done);
    show();
  });

/** @type {Record<string, string>} */
const UNDOING_KEYS = {
  close: "reopen",
  close_areas: "reopen_areas",
  close_allegiances: "reopen_allegiances",
  cut: "mend",
  embargo: "lift",
};

/**
 * The entries that end the closures, cuts and embargoes among these.
 * @param {EventEntry[]} entries
 */
export const undoingOf = (entries) =>
  entries.flatMap(({ key, values }) =>
    key in UNDOING_KEYS ? [{ key: UNDOING_KEYS[key], values }] : [],
  );
