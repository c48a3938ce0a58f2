import { state } from "../base/address.js";
import { element } from "../base/dom.js";
import { actions, hint } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { chosenFigure, figureOptions } from "../live/figures.js";
import { chosenSector, sectorOptions } from "../live/sector_options.js";
import { live } from "../live/session.js";
import { atlas } from "../map/galaxy.js";
import {
  mainsBox,
  printBox,
  printList,
  printLook,
  printOption,
  secretsWarning,
} from "./print_options.js";

/** @import { Tool } from "../frame/types.d.ts" */

/** By its name if that will do, as the file is called after it. */
function sectorForSheets() {
  const options = sectorOptions("");
  const name = options.find(([key]) => key === chosenSector())?.[1];
  return options.filter(([, other]) => other === name).length === 1 ? name : chosenSector();
}

/** The sheets are of what the map shows. */
export function sheetsForm() {
  const isPlain = !!state.plain;
  const query = {
    scope: printOption("scope"),
    sector: printOption("scope") === "region" ? undefined : sectorForSheets(),
    as: printOption("as"),
    paper: printOption("paper") || undefined,
    comms: printOption("comms"),
    colour: chosenFigure(),
    since: atlas.flows.comparison && !isPlain ? live.since?.id : undefined,
    plain: isPlain || undefined,
    ...printLook(),
  };
  return [
    element(
      "div.pair",
      printList("Sheets", "scope"),
      query.scope !== "region" && printList("Of", "sector", sectorOptions("All sectors")),
    ),
    element("div.pair", printList("Format", "as"), printList("Paper", "paper")),
    element(
      "div.pair",
      printList("Couriers", "comms"),
      printList("Colour the sheets by", "colour", figureOptions()),
    ),
    printList("Colours", "ink"),
    printBox("A plain chart, without the trade", "plain"),
    mainsBox(),
    isPlain && secretsWarning(),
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
