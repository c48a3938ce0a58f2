// Which run the address asks for, and its atlas. `run` is the base. A scenario makes a trial of it,
// which is compared with the base; otherwise `since` may name a run to compare with.

import { ask, request } from "../api/client.js";
import { state, writeAddress } from "../base/address.js";
import { UserError } from "../base/user_error.js";
import { capitalised } from "../base/words.js";
import { notify } from "../frame/notice.js";
import { show, showAtlas, showControls } from "../frame/show.js";
import { atlas, sectorNumber, worldAt } from "../map/galaxy.js";
import { sameHex } from "../map/geometry.js";
import { clearPending } from "../map/pending_mark.js";
import { connect, setLost } from "./connection.js";
import { dateInWords, datedRun, forComparing, isDated, refreshDates } from "./dates.js";
import { askFigures, askShading, figureChooser } from "./figures.js";
import { hexOfPlace, nameForServer } from "./names.js";
import { atlasOf, comparisonOf, findRun, forgetRuns, runName } from "./runs.js";
import { hasScenario, scenarioEntries } from "./scenario.js";
import { needSecrets } from "./secrets.js";
import { isReferee, live, updateLive } from "./session.js";
import { statusOverMap } from "./status.js";
import { endWhatIf, refereesWhatIf, runWhatIf } from "./what_if_trial.js";

/**
 * @import { Run } from "../api/answers.d.ts"
 * @import { AtlasData } from "../api/atlas.d.ts"
 * @import { Source } from "../frame/types.d.ts"
 * @import { RunWithNotes } from "./types.d.ts"
 */

/**
 * The run of the address, or else the server's default one. The address then says which.
 * @param {AbortSignal} signal
 */
async function findBase(signal) {
  const asked = state.run;
  const found = await findRun(asked, signal);
  if (!found && live.base) updateLive({ session: await request("GET", "session") });
  /** @type {Run} */
  const base = found ?? (await ask(live.session.default_run, "", {}, signal));
  signal.throwIfAborted();
  if (asked && !found) notify(`The server has no run “${asked}” now, so this is ${runName(base)}.`);
  writeAddress({ run: base.id }, "replace");
  return base;
}

/**
 * The trial of the address's scenario, if it has one. `meanwhile` is that of `runWhatIf`.
 * @type {(base: Run, signal: AbortSignal, meanwhile: (id: string) => unknown)
 *         => Promise<RunWithNotes | undefined>}
 */
async function whatIfOn(base, signal, meanwhile) {
  if (scenarioEntries().length) {
    return isReferee() ? runWhatIf(base, signal, meanwhile) : refereesWhatIf(signal);
  }
  endWhatIf();
  return undefined;
}

/** @param {AbortSignal} signal */
async function prepareRun(signal) {
  await connect();
  const undated = await findBase(signal);
  // The first stored run takes the place of the sample, and of the sample's timeline.
  if (live.undated && undated.id !== live.undated.id) await refreshDates();
  const base = await datedRun(undated, signal).catch(async (error) => {
    if (signal.aborted) throw error;
    const data = await atlasOf(undated.id, signal);
    updateLive({ undated, base: undated, baseAtlas: data, run: undated, since: undefined });
    showAtlas(data);
    throw error;
  });
  await needSecrets(undated.id);
  // While the timeline plays, only what has changed is fetched.
  const isPlayed =
    state.tool === "timeline" && isReferee() && base.kind === "dated" && !hasScenario();
  const baseAtlas = await (isPlayed && state.show !== "trade"
    ? comparisonOf(base.id, undated.id, signal)
    : atlasOf(base.id, signal));
  /** @type {(data: AtlasData, run: Run, since?: Run, baseline?: AtlasData) => void} */
  const settle = (data, run, since, baseline) => {
    signal.throwIfAborted();
    updateLive({ undated, base, baseAtlas, run, since, baseline });
    showAtlas(data);
  };
  const earlier = hasScenario() ? base : isPlayed ? undated : await findRun(state.since, signal);
  const since = await forComparing(earlier, signal);
  if (hasScenario() && live.base?.id !== base.id) {
    // There is a map to look at while the trial runs.
    settle(baseAtlas, base);
    showControls();
  }
  /** @type {(id: string, earlierRun: Run) => Promise<AtlasData>} */
  const atlasAgainst = (id, earlierRun) =>
    state.show === "trade" ? atlasOf(id, signal) : comparisonOf(id, earlierRun.id, signal);
  let run;
  try {
    signal.throwIfAborted();
    run = (await whatIfOn(base, signal, (id) => since && atlasAgainst(id, since))) ?? base;
  } catch (error) {
    settle(baseAtlas, base);
    throw error;
  }
  if (!since || since.id === run.id) return settle(baseAtlas, base);
  const data = await atlasAgainst(run.id, since);
  settle(data, run, since, await atlasOf(since.id, signal));
}

/** @returns {Source} */
export const liveSource = () => ({
  async prepare(signal) {
    try {
      await prepareRun(signal);
    } catch (error) {
      if (error instanceof UserError && error.kind === "lost") setLost(true);
      throw error;
    } finally {
      if (!signal.aborted) clearPending();
    }
  },
  caption() {
    const { undated, base, run, since } = live;
    const isCompared = since && run === base && since !== undated;
    const name = runName(undated) + (isDated() ? ` on ${dateInWords()}` : "");
    const text =
      run === base
        ? name + (isCompared ? `, against ${runName(since)}` : "")
        : `a what-if on ${name}`;
    if (isReferee()) return capitalised(text);
    const news = run.kind === "dated" ? `, as heard by ${live.campaign.today}` : "";
    return `${capitalised(text)}${news} · read only`;
  },
  status: statusOverMap,
  colouring: figureChooser,
  shading: askShading,
  worldFigures: askFigures,
  retry() {
    forgetRuns();
    show();
  },
  async detailsOf(world, signal) {
    return (await ask(live.run.id, `/atlas/details/${sectorNumber(world.hex)}`, {}, signal))[
      world.id
    ];
  },

  // A comparison's atlas leaves out small changes, so a link's exact figures are asked for.
  async linkFigures(link, signal) {
    const { run, since, baseline } = live;
    if (!since || !baseline || !atlas.flows.comparison) return link;
    const [a, b] = link.ends;
    const page =
      worldAt(a) && (await ask(run.id, "/world", { name: nameForServer(a), limit: 1 }, signal));
    const now = page?.links.find((end) => sameHex(hexOfPlace(end, a), b));
    const before = baseline.flows.links.find((row) => sameHex(row[0], a) && sameHex(row[1], b));
    return {
      traffic: now ? [now.routes, now.credits, now.passengers, now.tons] : [0, 0, 0, 0],
      volume: (now?.credits ?? 0) - (before?.[5][1] ?? 0),
    };
  },
});
