// The modes that edit what is at one hex: its world, the names of its areas, and its label.

import { hexIn, state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { placeField } from "../frame/search.js";
import { actions } from "../frame/widgets.js";
import { live } from "../live/session.js";
import { placeName, sectorNumber } from "../map/galaxy.js";
import { firstHex, sameHex, sectorPosition } from "../map/geometry.js";
import { chooseHex, editControls } from "../what_if/what_if.js";
import { chartItem, colourFields, textField, wordField } from "./fields.js";

/**
 * @import { Child, Pair } from "../base/types.d.ts"
 * @import { Place } from "../frame/types.d.ts"
 * @import { MapChoice } from "../map/types.d.ts"
 * @import { MapmakerMode } from "./types.d.ts"
 */

export function chosenHex() {
  const hex = hexIn(state.world);
  return hex && sectorNumber(hex) >= 0 ? hex : undefined;
}

/** @param {MapChoice} choice */
const chooseClicked = ({ world, hex = world?.hex }) => void (hex && chooseHex(hex));

/** @type {(label: string, chooseArea?: (area: Place) => void) => HTMLElement} */
function hexField(label, chooseArea) {
  const choose = (/** @type {Pair} */ hex) => chooseHex(hex, "frame");
  return placeField(label, undefined, ({ hex }) => choose(hex), chooseArea, choose);
}

/**
 * What is typed into it does not pass to the box of another `id`.
 * @type {(id: string, title: string, ...fields: Child[]) => HTMLElement}
 */
export const itemBox = (id, title, ...fields) =>
  having(element("section.box", element("h3", title), ...fields), { id });

/** @type {MapmakerMode} */
export const worldsMode = {
  title: "Worlds",
  hint: () => "Click a world to change it, or an empty hex to put one there.",
  controls: () => [editControls()],
  pick: chooseClicked,
};

/** @param {Pair} hex */
function nameFields(hex) {
  const position = sectorPosition(hex);
  const sector = live.baseAtlas.sectors[sectorNumber(hex)];
  const [left, top] = firstHex(position);
  const index = Math.floor((hex[0] - left) / 8) + 4 * Math.floor((hex[1] - top) / 10);
  const letter = "ABCDEFGHIJKLMNOP"[index];
  const whole = chartItem("named", `${position}`);
  const part = chartItem("named", `${position},${index}`);
  return itemBox(
    `names-${position}-${letter}`,
    `Subsector ${letter} of ${whole.edits.name ?? sector.name}`,
    textField("Subsector", part, "name", sector.subsectors[index]),
    element(
      "div.pair",
      textField("Sector", whole, "name", sector.name),
      textField("Abbreviation", whole, "abbreviation", sector.abbreviation),
    ),
  );
}

/** @param {Place} area */
function chooseMiddleOf({ part = [] }) {
  const [x, y, index = 0] = part;
  const [left, top] = firstHex([x, y]);
  chooseHex([left + 8 * (index % 4) + 4, top + 10 * (index >> 2) + 5], "reveal");
}

/** @type {MapmakerMode} */
export const namesMode = {
  title: "Names",
  hint: () => "Click a subsector to rename it or its sector. Polities are named under Borders.",
  controls() {
    const hex = chosenHex();
    return [hexField("A sector or subsector", chooseMiddleOf), hex && nameFields(hex)];
  },
  pick: chooseClicked,
};

/** @param {Pair} hex */
function labelFields(hex) {
  const labels = live.baseAtlas.sectors.flatMap((sector) => sector.labels);
  const before = labels.find((label) => label.hex && sameHex(label.hex, hex))?.lines.join(" ");
  const item = chartItem("map_label", `${hex}`);
  const remove = () => item.replace({ remove: before === undefined ? undefined : "true" });
  const kept = item.edits.remove ? undefined : before;
  // A label that is new cannot do without its text.
  /** @type {typeof item.set} */
  const set = (field, text) => (text || kept ? item.set(field, text) : remove());
  return itemBox(
    `label-${hex}`,
    `The label at ${placeName(hex)}`,
    textField("Text", { ...item, set }, "text", kept ?? ""),
    (item.edits.text ?? kept) !== undefined &&
      element(
        "div",
        wordField("Size", item, "size", ["small", "medium", "large"]),
        colourFields(item),
        actions(button("plain", remove, "Remove the label")),
      ),
  );
}

/** @type {MapmakerMode} */
export const labelsMode = {
  title: "Labels",
  hint: () => "Click a hex to write a label there, or to change the one that it has.",
  controls() {
    const hex = chosenHex();
    return [hexField("A label's place"), hex && labelFields(hex)];
  },
  pick: chooseClicked,
};
