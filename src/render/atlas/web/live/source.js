/* exported liveSource, forgetRuns, runName */

// Which run the address asks for, and its atlas. `run` is the base. A scenario makes a trial of it,
// which is compared with the base; otherwise `since` may name a run to compare with.

/** @type {Recent<AtlasData>} */
const atlases = new Recent(6);

function forgetRuns() {
  atlases.clear();
  forgetAnswers();
  forgetWhatIf();
}

/** @type {(run: string, signal: AbortSignal, since?: string) => Promise<AtlasData>} */
const atlasOf = (run, signal, since) =>
  atlases.get(`whole ${run} ${since}`, () => ask(run, "/atlas", { since }, signal));

/**
 * The earlier run's atlas with the changes drawn in, which is much quicker than a whole new one.
 * @type {(earlier: AtlasData, delta: AtlasChanges) => AtlasData}
 */
function withChanges(earlier, { caption, flows, worlds, changes, gains }) {
  const changed = new Set(flows.links.map(([a, b]) => `${a},${b}`));
  const middle = (flows.bands.length - 1) / 2;
  /** @type {AtlasData["flows"]["links"]} */
  const others = earlier.flows.links
    .filter(([a, b]) => !changed.has(`${a},${b}`))
    .map(([a, b, bow, , , traffic]) => [a, b, bow, middle, 0, traffic]);
  const edited = new Map(worlds.map((row) => [`${row[0]},${row[1]}`, row]));
  return {
    ...earlier,
    caption,
    changes,
    gains,
    couriers: NO_COURIERS,
    flows: { ...flows, links: [...others, ...flows.links] },
    worlds: edited.size
      ? earlier.worlds.map((row) => edited.get(`${row[0]},${row[1]}`) ?? row)
      : earlier.worlds,
  };
}

/** @type {(run: string, since: string, signal: AbortSignal) => Promise<AtlasData>} */
const comparisonOf = (run, since, signal) =>
  atlases.get(`changes ${run} ${since}`, async () => {
    /** @type {AtlasChanges} */
    const delta = await ask(run, "/atlas/changes", { since }, signal);
    return delta.same_worlds
      ? withChanges(await atlasOf(since, signal), delta)
      : { ...(await atlasOf(run, signal, since)), gains: delta.gains };
  });

/**
 * Nothing if there is no such run.
 * @type {(id: string | undefined, signal: AbortSignal) => Promise<Run | undefined>}
 */
async function findRun(id, signal) {
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  const isStored = () =>
    live.runs.some(({ run, state }) => `${run}` === id && state === "finished");
  if (/^\d+$/.test(id) && !isStored()) {
    await refreshRuns();
    if (!isStored()) return undefined;
  }
  return ask(id, "", {}, signal).catch((error) => {
    if (error.kind !== "not_found") throw error;
  });
}

/** @param {Run} run */
function runName({ id, kind, label }) {
  if (kind === "sample") return "the sample";
  if (kind === "trial") return label || "a trial";
  return label ? `run ${id} (${label})` : `run ${id}`;
}

/**
 * The run of the address, or else the server's default one. The address then says which.
 * @param {AbortSignal} signal
 */
async function findBase(signal) {
  const asked = state.run;
  const found = await findRun(asked, signal);
  if (!found && live.base) live.session = await request("GET", "session");
  /** @type {Run} */
  const base = found ?? (await ask(live.session.default_run, "", {}, signal));
  signal.throwIfAborted();
  if (asked && !found) notify(`The server has no run “${asked}” now, so this is ${runName(base)}.`);
  writeAddress({ run: base.id }, "replace");
  return base;
}

/** @param {AbortSignal} signal */
async function prepareRun(signal) {
  await connect();
  const base = await findBase(signal);
  const baseAtlas = await atlasOf(base.id, signal);
  /** @type {(data: AtlasData, run: Run, since?: Run, baseline?: AtlasData) => void} */
  const settle = (data, run, since, baseline) => {
    signal.throwIfAborted();
    Object.assign(live, { base, baseAtlas, run, since, baseline });
    adopt(data);
  };
  const since = hasScenario() ? base : await findRun(state.since, signal);
  if (hasScenario() && live.base?.id !== base.id) {
    // There is a map to look at while the trial runs.
    settle(baseAtlas, base);
    showControls();
  }
  let run;
  try {
    signal.throwIfAborted();
    run = (await whatIfOn(base, signal)) ?? base;
  } catch (error) {
    settle(baseAtlas, base);
    throw error;
  }
  if (!since || since.id === run.id) return settle(baseAtlas, base);
  const data = await (state.show === "trade"
    ? atlasOf(run.id, signal)
    : comparisonOf(run.id, since.id, signal));
  settle(data, run, since, await atlasOf(since.id, signal));
}

/** @returns {Source} */
const liveSource = () => ({
  async prepare(signal) {
    try {
      await prepareRun(signal);
    } catch (error) {
      if (error instanceof Refusal && error.kind === "lost") setLost(true);
      throw error;
    } finally {
      if (!signal.aborted) pendingMark.remove();
    }
  },
  caption() {
    const { base, run, since } = live;
    const against = since && run === base ? `, against ${runName(since)}` : "";
    const text = run === base ? runName(base) + against : `a what-if on ${runName(base)}`;
    return capitalised(text) + (isReferee() ? "" : " · read only");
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
    const now = page?.links.find((/** @type {Named} */ end) => sameHex(hexOfPlace(end, a), b));
    const before = baseline.flows.links.find((row) => sameHex(row[0], a) && sameHex(row[1], b));
    return {
      traffic: now ? [now.routes, now.credits, now.passengers, now.tons] : [0, 0, 0, 0],
      volume: (now?.credits ?? 0) - (before?.[5][1] ?? 0),
    };
  },
});
