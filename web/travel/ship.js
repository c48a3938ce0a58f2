// The ship and the limits on its stops, which all tools share. A field of the address has the name
// of the server's parameter, and is there only if it differs from the server's settings.

import { SHIP_WORDS } from "../api/parameter_words.js";
import { listIn, state } from "../base/address.js";
import { go } from "../frame/show.js";
import { areaIn, nameForServer } from "../live/names.js";
import { live } from "../live/session.js";
import { worldIn, worldName } from "../map/galaxy.js";

/**
 * @import { ShipDesign } from "../api/answers.d.ts"
 * @import { Query } from "../api/types.d.ts"
 * @import { State } from "../base/types.d.ts"
 */

export const SWITCHES = /** @type {const} */ ([
  "avoid_red",
  "avoid_amber",
  "avoid_closed",
  "avoid_cuts",
  "wilderness",
  "deep_space",
  "anomalies",
]);
export const FUELS = ["refined", "unrefined", "wilderness"];
/** An empty field is left out of the address, so a list that was emptied needs a word. */
const EMPTIED = "none";

/** The fields that a named ship brings with it. */
export const OWN_FIGURES = ["jump", "tank", "paid_off", "hold", "cabins", "low_berths"];

/** @param {string} name */
const letters = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** @returns {ShipDesign | undefined} */
export function namedShip() {
  const { ships } = live.session.trading;
  const typed = setting("ship");
  if (!typed) return undefined;
  return (
    ships.find(({ name }) => name === typed) ??
    ships.find(({ name }) => letters(name) === letters(typed))
  );
}

/**
 * That of the named ship, if there is one and it has such a figure.
 * @param {string} name
 */
export function ownFigure(name) {
  const figure = OWN_FIGURES.includes(name)
    ? /** @type {Query} */ (namedShip())?.[name]
    : undefined;
  return name === "tank" && !figure ? undefined : figure;
}

/**
 * @param {string} name
 * @returns {string}
 */
const usualSetting = (name) =>
  `${ownFigure(name) ?? /** @type {Query} */ (live.session.ship)[name] ?? ""}`;

/** @type {(name: string) => string} */
export const setting = (name) =>
  state[name] === EMPTIED ? "" : (state[name] ?? usualSetting(name));

/** @type {(name: string, value: string) => State} */
export const settingAs = (name, value) => ({
  [name]: value === usualSetting(name) ? "" : value || EMPTIED,
});

/** @param {string} name */
export const setter = (name) => (/** @type {string} */ value) =>
  go(settingAs(name, value), { look: "reveal" });

/** @param {string} name */
export const settingList = (name) =>
  setting(name)
    .split(",")
    .filter((item) => item);

export const avoided = () =>
  listIn(state.avoid)
    .map(worldIn)
    .filter((world) => !!world);

export const avoidedAreas = () =>
  listIn(state.avoid_areas)
    .map(areaIn)
    .filter((area) => !!area);

/** @param {string} wanted */
const avoidedKeys = (wanted) =>
  avoidedAreas()
    .filter(({ kind }) => kind === wanted)
    .map(({ key }) => key);

/** The worlds and areas not to stop at, each with its entry in a field of the address. */
export const avoidedPlaces = () => [
  ...avoided().map((world) => ({ name: worldName(world), field: "avoid", entry: `${world.hex}` })),
  ...avoidedAreas().map((area) => ({ ...area, field: "avoid_areas" })),
];

/**
 * A ship that the server's settings name is named again, so that all its figures count.
 * @type {(names: string[]) => Query}
 */
const queryOf = (names) =>
  Object.fromEntries(
    names
      .filter((name) => state[name] || (name === "ship" && setting(name)))
      .map((name) => [name, setting(name)]),
  );

/** Without the limits on its stops. */
export const vesselQuery = () => queryOf(["ship", "paid_off", "jump", "tank", "fuel"]);

/** @returns {Query} */
export const shipQuery = () => ({
  ...queryOf(Object.keys(SHIP_WORDS)),
  avoid: avoided().map(({ hex }) => nameForServer(hex)),
  avoid_sector: avoidedKeys("sector"),
  avoid_subsector: avoidedKeys("subsector"),
});
