/* exported NO_SCENARIO, hasScenario, scenarioEntries, changeScenario, toggleEntry, editsOf,
   withEdit, whatIfOn, forgetWhatIf, baseWorldAt, pendingMark, markPending, entryOf */

// A scenario lives in the address: a field for each kind of change, which lists its entries. So
// Back undoes a change, and a link carries the whole what-if.

/** @param {Pair} hex */
const baseWorldAt = (hex) => worldAt(hex, galaxyOf(live.baseAtlas));

/** @param {Pair} hex */
const baseName = (hex) => baseWorldAt(hex)?.name || placeName(hex);

/**
 * Its parts are escaped, as a name may hold a comma or a semicolon.
 * @param {(string | number)[]} parts
 */
const entryOf = (...parts) =>
  parts.map((part) => `${part}`.replace(/[%,;]/g, encodeURIComponent)).join();

/** @param {string} entry */
const partsOf = (entry) =>
  entry.split(",").map((part) => part.replace(/%25|%2C|%3B/g, decodeURIComponent));

/** @type {(entry: string, key: string, verb: string) => Change | undefined} */
function worldChange(entry, key, verb) {
  const hex = hexIn(entry);
  return hex && { text: `${baseName(hex)} ${verb}`, hexes: [hex], key, value: nameForServer(hex) };
}

/** @type {Record<string, string>} */
const ZONE_WORDS = { G: "green", A: "amber", R: "red" };

/**
 * By the address's field, what one of its entries means; nothing if it makes no sense.
 * @type {Record<string, (entry: string) => Change | undefined>}
 */
const CHANGE_KINDS = {
  close: (entry) => worldChange(entry, "close", "closed"),
  remove: (entry) => worldChange(entry, "remove", "removed"),
  areas(entry) {
    const area = areaIn(entry);
    return (
      area && {
        text: `${area.name} closed`,
        hexes: [],
        key: "close_areas",
        value: `${area.key} ${area.kind}`,
      }
    );
  },
  polities(entry) {
    const [code] = partsOf(entry);
    return {
      text: `${polityName(live.base, code)} closed`,
      hexes: [],
      key: "close_allegiances",
      value: code,
    };
  },
  cut(entry) {
    const ends = endsIn(entry);
    return (
      ends && {
        text: `${ends.map(baseName).join(" – ")} cut`,
        hexes: ends,
        key: "cut",
        value: ends.map(nameForServer),
      }
    );
  },
  embargo(entry) {
    const sides = partsOf(entry);
    const names = sides.map((code) => polityName(live.base, code));
    if (sides.length !== 2) return undefined;
    return {
      text: `Embargo between ${names.join(" and ")}`,
      hexes: [],
      key: "embargo",
      value: sides,
    };
  },
  edit(entry) {
    const [x, y, field, value] = partsOf(entry);
    const hex = hexIn(`${x},${y}`);
    if (!hex || value === undefined) return undefined;
    const shown = (field === "zone" && ZONE_WORDS[value]) || value || "none";
    const text = `${baseName(hex)}: ${field === "uwp" ? "new world" : field.replace("_", " ")} ${shown}`;
    return { text, hexes: [hex], key: "worlds", value: [nameForServer(hex), field, value] };
  },
};

const SCENARIO_FIELDS = Object.keys(CHANGE_KINDS);

/** @type {State} */
const NO_SCENARIO = Object.fromEntries([...SCENARIO_FIELDS, "trial"].map((field) => [field, ""]));

const hasScenario = () => SCENARIO_FIELDS.some((field) => state[field]);

const scenarioEntries = () =>
  SCENARIO_FIELDS.flatMap((field) =>
    listIn(state[field]).flatMap((entry) => {
      const change = CHANGE_KINDS[field](entry);
      return change ? [{ ...change, field, entry }] : [];
    }),
  );

/** As the server takes it, with the keys of a scenario file. */
function scenarioForServer() {
  /** @type {Record<string, any>} */
  const scenario = {};
  for (const { key, value } of scenarioEntries()) {
    if (key !== "worlds") (scenario[key] ??= []).push(value);
    else {
      const [world, field, text] = value;
      (scenario.worlds ??= {})[world] = { ...scenario.worlds[world], [field]: text };
    }
  }
  return scenario;
}

/** @type {(changes: State, look?: Look) => void} */
const changeScenario = (changes, look) => go({ ...changes, trial: "", row: "" }, { look });

/** @type {(field: string, entry: string, look?: Look) => void} */
const toggleEntry = (field, entry, look) =>
  changeScenario({ [field]: toggled(state[field], entry) }, look);

/**
 * A world's new values, by their fields.
 * @type {(hex: Pair) => Record<string, string>}
 */
const editsOf = (hex) =>
  Object.fromEntries(
    listIn(state.edit)
      .map(partsOf)
      .filter(([x, y]) => sameHex([+x, +y], hex))
      .map(([, , field, value]) => [field, value]),
  );

/**
 * The field `edit`, with these in place of the world's edits.
 * @type {(hex: Pair, edits: Record<string, string | undefined>) => string}
 */
const withEdit = (hex, edits) =>
  [
    ...listIn(state.edit).filter((entry) => !entry.startsWith(`${hex},`)),
    ...Object.entries(edits).flatMap(([field, value]) =>
      value === undefined ? [] : [entryOf(...hex, field, value)],
    ),
  ].join(";");

/** Pulses where a change was made, until the map shows what came of it. */
const pendingMark = L.marker([0, 0], {
  icon: L.divIcon({ className: "pending", iconSize: [44, 44] }),
  interactive: false,
  keyboard: false,
});

/** @param {Pair[]} hexes */
function markPending(hexes) {
  pendingMark.setLatLng(toBounds(boxAround(hexes.map(hexCentre))).getCenter()).addTo(map);
}

/**
 * The last order. It goes on while the user only looks around, and is cancelled by another.
 * @type {{order: string, job: Job} | undefined}
 */
let whatIf;

/** The fields of the last scenario that was answered, for Cancel to go back to. */
let answeredScenario = NO_SCENARIO;

function forgetWhatIf() {
  whatIf?.job.cancel();
  whatIf = undefined;
}

/**
 * A player cannot order a trial, but can look at the one that the referee's link names.
 * @param {AbortSignal} signal
 */
async function refereesTrial(signal) {
  const trial = await findRun(state.trial, signal);
  if (trial) return trial;
  throw new Refusal(
    "the server no longer holds this what-if, and only the referee can run it again",
  );
}

/**
 * The trial of the address's scenario, if it has one.
 * @type {(base: Run, signal: AbortSignal) => Promise<Run | undefined>}
 */
async function whatIfOn(base, signal) {
  if (!hasScenario() || !scenarioEntries().length) {
    forgetWhatIf();
    answeredScenario = NO_SCENARIO;
    return undefined;
  }
  if (!isReferee()) return refereesTrial(signal);
  const order = { run: base.id, scenario: scenarioForServer() };
  if (whatIf?.order !== JSON.stringify(order)) {
    const begin = () => request("POST", "trials", order);
    whatIf = {
      order: JSON.stringify(order),
      job: new Job("Finding new routes", begin, () => go(answeredScenario)),
    };
  }
  const { id, notes } = await whatIf.job.finished;
  signal.throwIfAborted();
  writeAddress({ trial: id }, "replace");
  answeredScenario = Object.fromEntries(
    Object.keys(NO_SCENARIO).map((field) => [field, state[field]]),
  );
  return { ...(await ask(id, "", {}, signal)), notes };
}
