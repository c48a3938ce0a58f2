// The one form for the ship, its limits and its hold, and the line by which an answer names them.

import { SHIP_WORDS } from "../api/parameter_words.js";
import { state, toggled } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { capitalised, counted } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { currentTool, offeredTools } from "../frame/tools.js";
import {
  actions,
  checkBox,
  chips,
  dropDown,
  hint,
  labelled,
  listWithButton,
  numbered,
} from "../frame/widgets.js";
import { polityName, polityOptions } from "../live/polities.js";
import { live } from "../live/session.js";
import { cargoFields } from "./cargo.js";
import { shipChooser, shipSaver } from "./own_ship.js";
import { remedyButton } from "./remedies.js";
import {
  FUELS,
  SWITCHES,
  avoided,
  avoidedPlaces,
  namedShip,
  setter,
  setting,
  settingList,
} from "./ship.js";

/** @import { Tool } from "../frame/types.d.ts" */

/** @type {(field: string, entry: string) => void} */
const toggleAvoided = (field, entry) =>
  go({ [field]: toggled(state[field], entry) }, { look: "reveal" });

const avoidField = () =>
  element(
    "div",
    placeField(
      "Not stopping at",
      undefined,
      ({ hex }) => toggleAvoided("avoid", `${hex}`),
      ({ part }) => toggleAvoided("avoid_areas", `${part}`),
    ),
    chips(
      avoidedPlaces().map(({ name, field, entry }) => [name, () => toggleAvoided(field, entry)]),
    ),
  );

/** @param {"only" | "never"} name */
function polityField(name) {
  const codes = settingList(name);
  const set = (/** @type {string[]} */ list) => setter(name)([...new Set(list)].join());
  const options = polityOptions(live.run, "Choose a polity…");
  return element(
    "div",
    listWithButton(SHIP_WORDS[name], options, "Add", (code) => set([...codes, code])),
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

/** @type {(name: keyof typeof SHIP_WORDS, options: [string, string][]) => HTMLElement} */
const settingField = (name, options) =>
  labelled(SHIP_WORDS[name], dropDown(options, setting(name), setter(name)));

/**
 * The tool from whose answer the user came. That answer follows each change.
 * @returns {Tool | undefined}
 */
const servedTool = () =>
  offeredTools().find((tool) => tool.name === state.for && tool !== setUpTool);

function setUpControls() {
  const served = servedTool();
  return [
    served
      ? actions(
          button("primary", () => openTool(served.name, { for: "" }), `Back to ${served.title}`),
        )
      : hint("Journey, Reach, Market, News and the port's tools all use this ship."),
    shipChooser(),
    element(
      "div.pair",
      settingField(
        "jump",
        numbered(12, (jump) => `Jump-${jump}`),
      ),
      settingField("tank", [["0", "No limit"], ...numbered(36, (size) => counted(size, "parsec"))]),
    ),
    element("fieldset.boxes", element("legend", "Fuel that it can use"), ...FUELS.map(fuelBox)),
    element("h3", "Limits on its stops"),
    settingField(
      "starport",
      [..."XEDCBA"].map((port) => [port, port === "X" ? "Any" : `${port} or better`]),
    ),
    settingField(
      "max_danger",
      [..."543210"].map((most) => [most, { 5: "Any", 0: "None" }[most] ?? `${most} at most`]),
    ),
    element(
      "div.boxes",
      ...SWITCHES.map((name) =>
        checkBox(SHIP_WORDS[name], setting(name) === "true", (on) => setter(name)(`${on}`)),
      ),
    ),
    avoidField(),
    polityField("only"),
    polityField("never"),
    element("h3", "Cargo"),
    ...cargoFields(),
    shipSaver(),
    served && element("h3", `${served.title}, with this ship`),
  ];
}

/** @param {string[]} ignored the settings that play no part in the answer */
function vesselInWords(ignored) {
  const valueOf = (/** @type {string} */ name) => (ignored.includes(name) ? "" : setting(name));
  const [tank, fuels] = [Number(valueOf("tank")), settingList("fuel")];
  const name = valueOf("ship") && (namedShip()?.name ?? setting("ship"));
  return [
    name && `${name}${setting("paid_off") === "true" ? ", paid off" : ""}`,
    valueOf("jump") && `jump-${setting("jump")}`,
    tank > 0 && `a tank of ${counted(tank, "parsec")}`,
    !ignored.includes("fuel") &&
      fuels.length < FUELS.length &&
      `fuel: ${fuels.join(" or ") || "none"}`,
  ].filter((words) => !!words);
}

/**
 * Every limit that holds, whether the user or the server's settings have set it.
 * @param {string[]} ignored
 */
function limitsInWords(ignored) {
  /** @type {(words: string, names: string[]) => string | false} */
  const listed = (words, names) => names.length > 0 && `${words} ${names.join(", ")}`;
  const polities = (/** @type {string} */ name) =>
    settingList(name).map((code) => polityName(live.run, code));
  return [
    setting("starport") !== "X" && `starports ${setting("starport")} or better`,
    setting("max_danger") !== "5" && `danger ${setting("max_danger")} at most`,
    ...SWITCHES.map(
      (name) =>
        !ignored.includes(name) && setting(name) === "true" && SHIP_WORDS[name].toLowerCase(),
    ),
    listed("staying within", polities("only")),
    listed("keeping out of", polities("never")),
    listed(
      "not stopping at",
      avoidedPlaces().map(({ name }) => name),
    ),
  ].filter((words) => !!words);
}

/**
 * For a tool's `preface`.
 * @param {{cargo?: string[], ignored?: string[], withoutLimits?: boolean}} [options] `cargo` is in words
 */
export function shipLine({ cargo = [], ignored = [], withoutLimits = false } = {}) {
  const words = [...vesselInWords(ignored), ...(withoutLimits ? [] : limitsInWords(ignored))];
  const line = button(
    "conditions",
    () => openTool(setUpTool.name, { for: currentTool().name }),
    element("span", capitalised([...words, ...cargo].join(" · ") || "no limits on the stops")),
    element("b", "Set up"),
  );
  return having(line, { id: "ship-line", title: "Change the ship and its limits" });
}

/** @type {Tool} */
export const setUpTool = {
  name: "set-up",
  title: "Set-up",
  tall: true,
  controls: setUpControls,
  view: async (signal) =>
    (await servedTool()?.view?.(signal)) ?? { nodes: [], overlay: { crossed: avoided() } },
  remedyButton,
  wants: () => "world",
  pick: ({ world }) => world && toggleAvoided("avoid", `${world.hex}`),
};
