// Makes contact with the server, and keeps it.

import { request } from "../api/client.js";
import { byId } from "../base/dom.js";
import { recalled, remember } from "../base/storage.js";
import { UserError } from "../base/user_error.js";
import { show } from "../frame/show.js";
import { source } from "../frame/source.js";
import { refreshDates } from "./dates.js";
import { refreshRuns } from "./runs.js";
import { isReferee, live, updateLive } from "./session.js";
import { currentJob } from "./trials.js";

const WATCH_MILLISECONDS = 3000;

/** @param {boolean} lost */
export function setLost(lost) {
  updateLive({ lost });
  byId("lost").hidden = !lost;
}

function showRole() {
  const isSharing = isReferee() && live.session.player_addresses.length > 0;
  byId("share-switch").hidden = !isSharing;
  byId("demoted").hidden = isReferee() || !recalled("secret");
}

/** Tells whether the user's role has changed. */
async function refreshSession() {
  const wasReferee = isReferee();
  updateLive({ session: await request("GET", "session") });
  showRole();
  return isReferee() !== wasReferee;
}

/** Notices runs that others add or delete, and a server that goes away, comes back or is new. */
async function watchServer() {
  try {
    if (document.hidden && !live.lost) return;
    const shown = live.run;
    const hasNewRole = await refreshSession();
    const hasNewRuns = await refreshRuns();
    const hasNewDates = await refreshDates();
    const hasLostTrial =
      isReferee() &&
      !currentJob &&
      shown?.kind === "trial" &&
      shown === live.run &&
      !live.trials.some(({ id }) => id === shown.id);
    if (live.lost || hasNewRole || hasLostTrial) {
      // It may be a new server, with another database and none of the trials.
      setLost(false);
      source.retry();
    } else if (hasNewRuns || hasNewDates) {
      show();
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    if (error.kind === "lost") setLost(true);
  } finally {
    setTimeout(watchServer, WATCH_MILLISECONDS);
  }
}

let watching = false;

export async function connect() {
  if (!watching) {
    setTimeout(watchServer, WATCH_MILLISECONDS);
    byId("stay-player").addEventListener("click", () => {
      remember("secret", undefined);
      showRole();
    });
  }
  watching = true;
  if (live.runs) return;
  await refreshSession();
  await refreshDates();
  await refreshRuns();
}
