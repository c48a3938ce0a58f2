/* exported live, connect, refreshRuns, isReferee, attempt */

const WATCH_MILLISECONDS = 3000;

/**
 * What the server has said. Tools are shown only once there is an atlas, and so all of this.
 * @type {Live}
 */
const live = /** @type {Live} */ ({ lost: false });

const isReferee = () => live.session?.role === "referee";

/**
 * For a button's action: a refusal is told, and the page stays as it is.
 * @param {() => Promise<unknown>} action
 */
const attempt = (action) =>
  action().catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    notify(error.kind === "cancelled" ? "Cancelled." : sentence(error.message));
  });

/** Tells whether the stored runs have changed. */
async function refreshRuns() {
  /** @type {RunEntry[]} */
  const runs = await request("GET", "runs");
  const known = live.runs ?? [];
  live.runs = runs;
  // A number that was deleted may come to mean another run.
  const remains = (/** @type {RunEntry} */ old) =>
    runs.some(({ run, started }) => run === old.run && started === old.started);
  if (!known.every(remains)) forgetRuns();
  return JSON.stringify(runs) !== JSON.stringify(known);
}

/** @param {boolean} lost */
function setLost(lost) {
  live.lost = lost;
  byId("lost").hidden = !lost;
}

/** Notices runs that others add or delete, and a server that goes away or comes back. */
async function watchServer() {
  try {
    if (live.lost) {
      // It may be a new server, with another database and none of the trials.
      live.session = await request("GET", "session");
      setLost(false);
      await refreshRuns();
      source.retry();
    } else if (!document.hidden && (await refreshRuns())) {
      show();
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === "lost") setLost(true);
  } finally {
    setTimeout(watchServer, WATCH_MILLISECONDS);
  }
}

let watching = false;

async function connect() {
  if (!watching) setTimeout(watchServer, WATCH_MILLISECONDS);
  watching = true;
  if (live.session) return;
  const [session] = await Promise.all([request("GET", "session"), refreshRuns()]);
  live.session = session;
}
