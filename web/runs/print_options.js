// The choices that sheets, booklets and pictures for a tabletop share.

import { state } from "../base/address.js";
import { button } from "../base/dom.js";
import { go } from "../frame/show.js";
import { checkBox, dropDown, labelled, warning } from "../frame/widgets.js";
import { fieldsForPlayers } from "../live/eyes.js";
import { isReferee, live } from "../live/session.js";

/** @type {Record<string, [string, string][]>} */
const PRINT_OPTIONS = {
  scope: [
    ["sector", "A sheet a sector"],
    ["subsector", "A sheet a subsector"],
    ["region", "One poster"],
  ],
  comms: [
    ["stored", "If stored"],
    ["with", "With the trade"],
    ["alone", "Alone"],
    ["none", "None"],
  ],
  as: ["pdf", "png", "svg"].map((format) => [format, format.toUpperCase()]),
  paper: [
    ["", "As set"],
    ...["A4", "Letter", "A3", "Tabloid", "A2", "A1", "A0"].map(
      (paper) => /** @type {[string, string]} */ ([paper.toLowerCase(), paper]),
    ),
  ],
  ink: [
    ["", "As set"],
    ["light", "Colour on white"],
    ["mono", "Black ink only"],
    ["dark", "Colour on black"],
  ],
};

/**
 * The choice in that field of the address, or else the first.
 * @param {string} field
 */
export const printOption = (field, options = PRINT_OPTIONS[field]) =>
  (options.find(([value]) => value === state[field]) ?? options[0])[0];

/** @type {(label: string, field: string, options?: [string, string][], chosen?: string) => HTMLElement} */
export const printList = (label, field, options = PRINT_OPTIONS[field], chosen = state[field]) =>
  labelled(
    label,
    dropDown(options, chosen, (value) => go({ [field]: value }, { how: "replace" })),
  );

/** @type {(label: string, field: string) => HTMLElement} */
export const printBox = (label, field) =>
  checkBox(label, !!state[field], (on) => go({ [field]: on ? "1" : "" }, { how: "replace" }));

export const mainsBox = () => printBox("Show the jump-1 mains", "with_mains");

/** The parameters that all three take. */
export const printLook = () => ({
  theme: printOption("ink") || undefined,
  mains: state.with_mains ? true : undefined,
});

/** A referee must not hand out the secrets by mistake. */
export function secretsWarning() {
  if (!isReferee() || !live.secrets?.worlds.length) return undefined;
  const lookAsPlayer = () => go({ ...fieldsForPlayers(), eyes: live.base.id });
  return warning(
    "This will show the worlds that you keep secret. ",
    button("plain", lookAsPlayer, "Make it as the players see it"),
  );
}
