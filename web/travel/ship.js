// The ship and the limits on its stops, which all tools share. A field of the address has the name
// of the server's parameter, and is there only if it differs from the server's settings.

import { PARAMETER_WORDS, SHIP_WORDS, inPanelWords } from "../api/parameter_words.js";
import { listIn, state, toggled } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go } from "../frame/show.js";
import { checkBox, chips, dropDown, fold, labelled, numbered } from "../frame/widgets.js";
import { areaIn, nameForServer } from "../live/names.js";
import { polityName, polityOptions } from "../live/polities.js";
import { live } from "../live/session.js";
import { worldIn, worldName } from "../map/galaxy.js";

/**
 * @import { Query } from "../api/types.d.ts"
 * @import { State } from "../base/types.d.ts"
 */

const SWITCHES = /** @type {const} */ ([
  "avoid_red",
  "avoid_amber",
  "avoid_closed",
  "wilderness",
  "deep_space",
  "anomalies",
]);
const FUELS = ["refined", "unrefined", "wilderness"];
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
const setter = (name) => (/** @type {string} */ value) =>
  go(settingAs(name, value), { look: "reveal" });

/** @param {string} name */
const settingList = (name) =>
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

/** @param {boolean} evenIfEmpty */
export function avoidField(evenIfEmpty) {
  /** @type {(field: string, entry: string) => void} */
  const toggle = (field, entry) =>
    go({ [field]: toggled(state[field], entry) }, { look: "reveal" });
  const entries = [
    ...avoided().map((world) => ({
      name: worldName(world),
      field: "avoid",
      entry: `${world.hex}`,
    })),
    ...avoidedAreas().map((area) => ({ ...area, field: "avoid_areas" })),
  ];
  return (
    (evenIfEmpty || entries.length > 0) &&
    element(
      "div",
      placeField(
        "Not stopping at",
        undefined,
        ({ hex }) => toggle("avoid", `${hex}`),
        ({ part }) => toggle("avoid_areas", `${part}`),
      ),
      chips(entries.map(({ name, field, entry }) => [name, () => toggle(field, entry)])),
    )
  );
}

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

export const jumpField = () =>
  labelled(
    SHIP_WORDS.jump,
    dropDown(
      numbered(12, (jump) => `Jump-${jump}`),
      setting("jump"),
      setter("jump"),
    ),
  );

/** @param {"only" | "never"} name */
function polityField(name) {
  const codes = settingList(name);
  const set = (/** @type {string[]} */ list) => setter(name)([...new Set(list)].join());
  const options = polityOptions(live.run, codes.length ? "Add another…" : "Choose a polity…");
  return element(
    "div",
    labelled(
      SHIP_WORDS[name],
      dropDown(options, "", (code) => set([...codes, code])),
    ),
    chips(
      codes.map((code) => [
        polityName(live.run, code),
        () => set(codes.filter((each) => each !== code)),
      ]),
    ),
  );
}

/** @param {string} fuel */
function fuelBox(fuel) {
  const fuels = settingList("fuel");
  const set = (/** @type {boolean} */ on) =>
    setter("fuel")(FUELS.filter((each) => (each === fuel ? on : fuels.includes(each))).join());
  return checkBox(fuel, fuels.includes(fuel), set);
}

export function shipFold() {
  const changed = Object.keys(SHIP_WORDS).filter((name) => name !== "jump" && state[name]);
  /** @type {[string, string][]} */
  const tanks = [["0", "No limit"], ...numbered(36, (parsecs) => counted(parsecs, "parsec"))];
  /** @type {[string, string][]} */
  const ports = [..."XEDCBA"].map((port) => [port, port === "X" ? "Any" : `${port} or better`]);
  return fold(
    element(
      "span",
      "Fuel and limits ",
      changed.length > 0 && element("small", `${changed.length} set`),
    ),
    element(
      "div.pair",
      labelled(SHIP_WORDS.tank, dropDown(tanks, setting("tank"), setter("tank"))),
      labelled(SHIP_WORDS.starport, dropDown(ports, setting("starport"), setter("starport"))),
    ),
    element("fieldset.boxes", element("legend", "Fuel that it can use"), ...FUELS.map(fuelBox)),
    element(
      "fieldset.boxes",
      element("legend", "Stops"),
      ...SWITCHES.map((name) =>
        checkBox(SHIP_WORDS[name], setting(name) === "true", (on) => setter(name)(`${on}`)),
      ),
    ),
    element("div.pair", polityField("only"), polityField("never")),
  );
}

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
