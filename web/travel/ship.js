// The ship and the limits on its stops, which all tools share. A field of the address has the name
// of the server's parameter, and is there only if it differs from the server's settings.

import { PARAMETER_WORDS, SHIP_WORDS, inPanelWords } from "../api/parameter_words.js";
import { listIn, state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted } from "../base/words.js";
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
  "wilderness",
  "deep_space",
  "anomalies",
]);
export const FUELS = ["refined", "unrefined", "wilderness"];
/** An empty field is left out of the address, so a list that was emptied needs a word. */
const EMPTIED = "none";

/** @param {string} name */
const usualSetting = (name) => `${live.session.ship[name] ?? ""}`;

/** @param {string} name */
export const setting = (name) =>
  state[name] === EMPTIED ? "" : (state[name] ?? usualSetting(name));

/** @type {(name: string, value: string) => State} */
const settingAs = (name, value) => ({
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

const avoidedAreas = () =>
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

/**
 * What to change for a parameter that advice names: to the value given, or else the other way.
 * @type {(name: string, value?: string) => State}
 */
function remedyFor(name, value) {
  if (["by", "avoid", "no_backtrack"].includes(name)) return { [name]: "" };
  if (name === "comms") return { by: "" };
  if (name === "max_jumps") return { max_jumps: value };
  if (name.endsWith("sector")) return { avoid_areas: "" };
  if (value) return settingAs(name, value);
  if (SWITCHES.some((each) => each === name)) return settingAs(name, `${setting(name) !== "true"}`);
  return settingAs(name, name === "starport" ? "X" : "");
}

/**
 * A sentence of the server's in the panel's words, with a button that does as it says.
 * @param {string} advice such as "The least rating that works is `jump` 3."
 */
export function adviceItem(advice) {
  /** @type {State} */
  const changes = {};
  const text = advice
    .replace("` `", "` and `")
    .replace(/`(\w+)`(?: (\d+))?/g, (whole, name, value) => {
      if (PARAMETER_WORDS[name]) Object.assign(changes, remedyFor(name, value));
      if (name === "max_jumps") return counted(+value, "jump");
      if (value)
        return name === "jump" ? `jump-${value}` : `a ${name} of ${counted(+value, "parsec")}`;
      return inPanelWords(whole);
    });
  const follow = () => go(changes, { look: "reveal" });
  return element(
    "p",
    text,
    " ",
    Object.keys(changes).length > 0 && button("link", follow, "Do that"),
  );
}
