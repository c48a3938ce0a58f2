// The ship and the limits on its stops, which all tools share. A field of the address has the name
// of the server's parameter, and is there only if it differs from the server's settings.

import { SHIP_WORDS } from "../api/parameter_words.js";
import { listIn, state } from "../base/address.js";
import { go } from "../frame/show.js";
import { areaIn, nameForServer } from "../live/names.js";
import { live } from "../live/session.js";
import { worldIn, worldName } from "../map/galaxy.js";

/**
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

/** @param {string} name */
const usualSetting = (name) => `${/** @type {Query} */ (live.session.ship)[name] ?? ""}`;

/** @param {string} name */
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

/** @returns {Query} */
export const shipQuery = () => ({
  ...Object.fromEntries(
    Object.keys(SHIP_WORDS)
      .filter((name) => state[name])
      .map((name) => [name, setting(name)]),
  ),
  avoid: avoided().map(({ hex }) => nameForServer(hex)),
  avoid_sector: avoidedKeys("sector"),
  avoid_subsector: avoidedKeys("subsector"),
});
