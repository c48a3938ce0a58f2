// Makes contact with the server, and keeps it.

import { request } from "../api/client.js";
import { byId } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { show } from "../frame/show.js";
import { source } from "../frame/source.js";
import { refreshRuns } from "./runs.js";
import { live, updateLive } from "./session.js";

const WATCH_MILLISECONDS = 3000;

/** @param {boolean} lost */
export function setLost(lost) {
  updateLive({ lost });
  byId("lost").hidden = !lost;
}

/** Notices runs that others add or delete, and a server that goes away or comes back. */
async function watchServer() {
  try {
    if (live.lost) {
      // It may be a new server, with another database and none of the trials.
      updateLive({ session: await request("GET", "session") });
      setLost(false);
      await refreshRuns();
      source.retry();
    } else if (!document.hidden && (await refreshRuns())) {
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
  if (!watching) setTimeout(watchServer, WATCH_MILLISECONDS);
  watching = true;
  if (live.session) return;
  const [session] = await Promise.all([request("GET", "session"), refreshRuns()]);
  updateLive({ session });
}
