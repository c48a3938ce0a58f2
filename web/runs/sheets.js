import { state } from "../base/address.js";
import { element } from "../base/dom.js";
import { go } from "../frame/show.js";
import { actions, dropDown, hint, labelled } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { chosenFigure, figureOptions } from "../live/figures.js";
import { chosenSector, sectorOptions } from "../live/sector_options.js";
import { live } from "../live/session.js";
import { atlas } from "../map/galaxy.js";

/** @import { Tool } from "../frame/types.d.ts" */

/** @type {Record<string, [string, string][]>} */
const SHEET_OPTIONS = {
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
};

/** @param {string} field */
const sheetOption = (field) =>
  (SHEET_OPTIONS[field].find(([value]) => value === state[field]) ?? SHEET_OPTIONS[field][0])[0];

/** By its name if that will do, as the file is called after it. */
function sectorForSheets() {
  const options = sectorOptions("");
  const name = options.find(([key]) => key === chosenSector())?.[1];
  return options.filter(([, other]) => other === name).length === 1 ? name : chosenSector();
}

/** The sheets are of what the map shows. */
export function sheetsForm() {
  /** @type {(label: string, field: string, options?: [string, string][]) => HTMLElement} */
  const list = (label, field, options = SHEET_OPTIONS[field]) =>
    labelled(
      label,
      dropDown(options, state[field], (value) => go({ [field]: value }, { how: "replace" })),
    );
  const query = {
    scope: sheetOption("scope"),
    sector: sheetOption("scope") === "region" ? undefined : sectorForSheets(),
    as: sheetOption("as"),
    paper: sheetOption("paper") || undefined,
    comms: sheetOption("comms"),
    colour: chosenFigure(),
    since: atlas.flows.comparison ? live.since?.id : undefined,
  };
  return [
    element(
      "div.pair",
      list("Sheets", "scope"),
      query.scope !== "region" && list("Of", "sector", sectorOptions("All sectors")),
    ),
    element("div.pair", list("Format", "as"), list("Paper", "paper")),
    element(
      "div.pair",
      list("Couriers", "comms"),
      list("Colour the sheets by", "colour", figureOptions()),
    ),
    actions(downloadButton("Download the sheets", "/sheets", query, "primary")),
  ];
}

/** @type {Tool} */
export const sheetsTool = {
  name: "sheets",
  title: "Sheets to print",
  tall: true,
  controls: () => [
    ...sheetsForm(),
    hint("They are of the run or the comparison that the map shows. Several sheets make one PDF."),
  ],
};
