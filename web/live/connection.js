// Makes contact with the server, and keeps it.

import { forgetAnswers, request } from "../api/client.js";
import { state } from "../base/address.js";
import { byId } from "../base/dom.js";
import { recalled, remember } from "../base/storage.js";
import { UserError } from "../base/user_error.js";
import { show } from "../frame/show.js";
import { source } from "../frame/source.js";
import { refreshDates } from "./dates.js";
import { lookAsReferee } from "./eyes.js";
import { forgetRuns, refreshRuns } from "./runs.js";
import { refreshSecrets } from "./secrets.js";
import { isReferee, live, updateLive } from "./session.js";
import { currentJob } from "./trials.js";

const WATCH_MILLISECONDS = 3000;

/**
 * The field `eyes` of the address, as it was when the session and the runs were asked for.
 * @type {string | undefined}
 */
let connectedEyes;

/** @param {boolean} lost */
export function setLost(lost) {
  updateLive({ lost });
  byId("lost").hidden = !lost;
}

function showRole() {
  const isSharing = isReferee() && live.session.player_addresses.length > 0;
  byId("share-switch").hidden = !isSharing;
  byId("demoted").hidden =
    isReferee() || !!state.eyes || !recalled("secret") || !!globalThis.portableEngine;
  byId("eyes").hidden = !state.eyes;
}

const houseRules = () => live.session?.trading.edition;

/** Tells whether the user's role has changed. */
async function refreshSession() {
  const [wasReferee, { eyes }] = [isReferee(), state];
  const session = await request("GET", "session");
  if (eyes !== state.eyes) return false;
  if (session.trading.edition !== houseRules()) forgetAnswers();
  updateLive({ session });
  showRole();
  return isReferee() !== wasReferee;
}

/** After the user has changed the campaign's ships or its book. */
export const refreshHouseRules = refreshSession;

/** A player's galaxy changes under the same id, as when the referee reveals a world. */
async function hasShownRunChanged() {
  const shown = live.run;
  if (isReferee() || !shown) return false;
  const now = await request("GET", `runs/${encodeURIComponent(shown.id)}`).catch((error) => {
    // A what-if that the server has forgotten is computed again when it is next needed.
    if (error.kind !== "not_found") throw error;
    return shown;
  });
  return shown === live.run && now.revision !== shown.revision;
}

async function hasNewSecrets() {
  if (!live.undated) return false;
  return refreshSecrets(live.undated.id).catch((error) => {
    if (error.kind !== "not_found") throw error;
    return false;
  });
}

/** Notices runs that others add or delete, and a server that goes away, comes back or is new. */
async function watchServer() {
  try {
    if ((document.hidden && !live.lost) || (live.runs && connectedEyes !== state.eyes)) return;
    const shown = live.run;
    const rulesBefore = houseRules();
    const hasNewRole = await refreshSession();
    const hasNewRules = houseRules() !== rulesBefore;
    const hasNewRuns = await refreshRuns();
    const hasNewDates = await refreshDates();
    const hasLostTrial =
      isReferee() &&
      !currentJob &&
      shown?.kind === "trial" &&
      shown === live.run &&
      !live.trials.some(({ id }) => id === shown.id);
    if (live.lost || hasNewRole || hasLostTrial || (await hasShownRunChanged())) {
      // It may be a new server, with another database and none of the trials.
      setLost(false);
      source.retry();
    } else if ((await hasNewSecrets()) || hasNewRuns || hasNewDates || hasNewRules) {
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
    byId("own-eyes").addEventListener("click", lookAsReferee);
    byId("stay-player").addEventListener("click", () => {
      remember("secret", undefined);
      showRole();
    });
  }
  watching = true;
  const { eyes } = state;
  if (live.runs && connectedEyes === eyes) return;
  // The same ids stand for other runs now.
  if (live.runs) forgetRuns();
  await refreshSession();
  await refreshDates();
  await refreshRuns();
  if (eyes === state.eyes) connectedEyes = eyes;
}
