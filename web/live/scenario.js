// A scenario lives in the address: a field for each kind of change, which lists its entries. So
// Back undoes a change, and a link carries the whole what-if.

import { endsIn, hexIn, listIn, state, toggled } from "../base/address.js";
import { go } from "../frame/show.js";
import { galaxyOf, placeName, worldAt } from "../map/galaxy.js";
import { sameHex } from "../map/geometry.js";
import { CHART_CHANGE_KINDS } from "./chart_changes.js";
import { entryOf, partsOf } from "./entries.js";
import { areaIn, nameForServer } from "./names.js";
import { polityName } from "./polities.js";
import { scenarioOf } from "./scenario_keys.js";
import { BARRIER_FIELDS, ROLL_FIELDS, isRolled, isWithin } from "./rolled.js";
import { live } from "./session.js";
import { recordStep, stepBeside } from "./undo.js";

/**
 * @import { Pair, State } from "../base/types.d.ts"
 * @import { CameraMove } from "../frame/types.d.ts"
 * @import { ScenarioChange } from "./types.d.ts"
 */

/** @param {Pair} hex */
export const baseWorldAt = (hex) => worldAt(hex, galaxyOf(live.baseAtlas));

/** @param {Pair} hex */
export const baseName = (hex) => (baseWorldAt(hex) ?? editsOf(hex)).name || placeName(hex);

/** @type {(entry: string, key: string, verb: string) => ScenarioChange | undefined} */
function worldChange(entry, key, verb) {
  const hex = hexIn(entry);
  return hex && { text: `${baseName(hex)} ${verb}`, hexes: [hex], key, value: nameForServer(hex) };
}

/** @type {Record<string, string>} */
export const ZONE_WORDS = { G: "green", A: "amber", R: "red" };

/**
 * By the address's field, what one of its entries means; nothing if it makes no sense.
 * @type {Record<string, (entry: string) => ScenarioChange | undefined>}
 */
const CHANGE_KINDS = {
  close: (entry) => worldChange(entry, "close", "closed"),
  reopen: (entry) => worldChange(entry, "reopen", "reopened"),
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
  rolled(entry) {
    const hex = hexIn(entry);
    const name = hex ? baseName(hex) : areaIn(entry)?.name;
    const change = { text: `${name} rolled again`, hexes: hex ? [hex] : [], key: "", value: "" };
    return name ? change : undefined;
  },
  edit(entry) {
    const [x, y, field, value] = partsOf(entry);
    const hex = hexIn(`${x},${y}`);
    if (!hex || value === undefined) return undefined;
    const shown = (field === "zone" && ZONE_WORDS[value]) || value || "none";
    const text = `${baseName(hex)}: ${field.replace("_", " ")} ${shown}`;
    return { text, hexes: [hex], key: "worlds", value: [nameForServer(hex), field, value] };
  },
  derive: () => ({
    text: "Trade codes follow the profiles",
    hexes: [],
    key: "derive_codes",
    value: [],
  }),
  ...CHART_CHANGE_KINDS,
};

const SCENARIO_FIELDS = Object.keys(CHANGE_KINDS);

/** @type {State} */
export const NO_SCENARIO = Object.fromEntries(
  [...SCENARIO_FIELDS, "trial", "permit"].map((field) => [field, ""]),
);

export const hasScenario = () => SCENARIO_FIELDS.some((field) => state[field]);

export const scenarioEntries = () =>
  SCENARIO_FIELDS.flatMap((field) =>
    listIn(state[field]).flatMap((entry) => {
      const change = CHANGE_KINDS[field](entry);
      return change ? [{ ...change, field, entry }] : [];
    }),
  );

/**
 * The fields of the address without the entries that name the world at the hex.
 * @type {(hex: Pair) => State}
 */
export function withoutChangesAt(hex) {
  /** @type {State} */
  const fields = {};
  for (const { field, entry, hexes } of scenarioEntries()) {
    if (!(field in CHART_CHANGE_KINDS) && hexes.some((each) => sameHex(each, hex))) {
      fields[field] = toggled(fields[field] ?? state[field], entry);
    }
  }
  return fields;
}

/**
 * The fields of the address without a place that was rolled again, and all that names a world it added.
 * @type {(place: string) => State}
 */
function withoutRoll(place) {
  const kept = scenarioEntries().filter(({ field, entry, hexes }) => {
    const goes = (/** @type {Pair} */ hex) =>
      isWithin(place, hex) &&
      (ROLL_FIELDS.includes(field) || (BARRIER_FIELDS.includes(field) && !baseWorldAt(hex)));
    return !(field === "rolled" && entry === place) && !hexes.some(goes);
  });
  const listOf = (/** @type {string} */ field) =>
    kept.flatMap((each) => (each.field === field ? [each.entry] : [])).join(";");
  return Object.fromEntries(SCENARIO_FIELDS.map((field) => [field, listOf(field)]));
}

/**
 * The changes as the user sees them. A new world is one, and all that names it goes with it.
 * @returns {{text: string, takeOut: () => void}[]}
 */
export const listedChanges = () =>
  scenarioEntries().flatMap(({ text, field, entry, hexes: [hex], value }) => {
    if (field === "rolled") return [{ text, takeOut: () => changeScenario(withoutRoll(entry)) }];
    if (ROLL_FIELDS.includes(field) && isRolled(hex)) return [];
    const isOfNewWorld = field === "edit" && !baseWorldAt(hex) && editsOf(hex).uwp !== undefined;
    if (!isOfNewWorld) return [{ text, takeOut: () => toggleEntry(field, entry) }];
    const takeOut = () => changeScenario(withoutChangesAt(hex));
    return value[1] === "uwp" ? [{ text: `${baseName(hex)}: new world ${value[2]}`, takeOut }] : [];
  });

export function scenarioSummary() {
  const texts = listedChanges().map(({ text }) => text);
  return texts.slice(0, 2).join(", ") + (texts.length > 2 ? ` and ${texts.length - 2} more` : "");
}

/** As `scenarioOf` takes them. */
export const entriesForServer = () =>
  scenarioEntries()
    .filter(({ key }) => key)
    .map(({ key, value }) => ({ key, values: [value].flat() }));

export const scenarioForServer = () => scenarioOf(entriesForServer());

const scenarioFields = () =>
  Object.fromEntries(["run", ...SCENARIO_FIELDS].map((field) => [field, state[field] ?? ""]));

const AFTER_A_CHANGE = { trial: "", permit: "", row: "" };

/** @type {(changes: State, look?: CameraMove) => void} */
export function changeScenario(changes, look) {
  const before = scenarioFields();
  const after = Object.keys(before).map((field) => [field, changes[field] ?? before[field]]);
  recordStep(before, Object.fromEntries(after));
  go({ ...changes, ...AFTER_A_CHANGE }, { look });
}

/**
 * What undoes the last change (-1), or does it again (1); nothing if there is none.
 * @param {-1 | 1} way
 */
export function scenarioStep(way) {
  const step = stepBeside(scenarioFields(), way);
  return (
    step &&
    (() => {
      step.take();
      go({ ...step.fields, ...AFTER_A_CHANGE });
    })
  );
}

/** @type {(field: string, entry: string, look?: CameraMove) => void} */
export const toggleEntry = (field, entry, look) =>
  changeScenario({ [field]: toggled(state[field], entry) }, look);

/**
 * A world's new values, by their fields.
 * @type {(hex: Pair) => Record<string, string>}
 */
export const editsOf = (hex) =>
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
export const withEdit = (hex, edits) =>
  [
    ...listIn(state.edit).filter((entry) => !entry.startsWith(`${hex},`)),
    ...Object.entries(edits).flatMap(([field, value]) =>
      value === undefined ? [] : [entryOf(...hex, field, value)],
    ),
  ].join(";");

/**
 * The field `edit`, once these hexes are painted. A world's own edit would outrank the paint, and a
 * new world has nothing else.
 * @type {(code: string, hexes: Pair[]) => string}
 */
export function editsUnderPaint(code, hexes) {
  const painted = new Map(hexes.map((hex) => [`${hex}`, hex]));
  const isOverruled = (/** @type {string[]} */ [x, y, field]) =>
    field === "allegiance" && painted.has(`${x},${y}`);
  const founded = [...painted.values()].filter((hex) => !baseWorldAt(hex) && editsOf(hex).uwp);
  return [
    ...listIn(state.edit).filter((entry) => !isOverruled(partsOf(entry))),
    ...founded.map((hex) => entryOf(...hex, "allegiance", code)),
  ].join(";");
}
