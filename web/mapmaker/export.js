// The galaxy that the map shows, as sector files.

import { state } from "../base/address.js";
import { element } from "../base/dom.js";
import { go } from "../frame/show.js";
import { actions, checkBox, dropDown, hint, labelled } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { chosenSector, sectorOptions } from "../live/sector_options.js";
import { isReferee } from "../live/session.js";

/** @import { Tool } from "../frame/types.d.ts" */

/** @type {[string, string][]} */
const LIST_FORMATS = [
  ["columns", "T5 columns"],
  ["tabs", "T5 tabs"],
  ["csv", "CSV, for spreadsheets"],
];

const listFormat = () =>
  (LIST_FORMATS.find(([name]) => name === state.lists) ?? LIST_FORMATS[0])[0];

/** @type {(field: string) => (value: string) => void} */
const setter = (field) => (value) => go({ [field]: value }, { how: "replace" });

/** @type {Tool} */
export const exportTool = {
  name: "export",
  title: "Export",
  controls: () => [
    element(
      "div.pair",
      labelled("World lists as", dropDown(LIST_FORMATS, listFormat(), setter("lists"))),
      labelled("Of", dropDown(sectorOptions("All sectors"), chosenSector(), setter("sector"))),
    ),
    checkBox("Add borders where the authors drew none", !!state.all_borders, (isOn) =>
      setter("all_borders")(isOn ? "1" : ""),
    ),
  ],
  // Only now is it sure that the run is the one with the latest edit.
  view: async () => ({
    nodes: [
      actions(
        downloadButton(
          "Download the sectors",
          "/export",
          { as: listFormat(), sector: chosenSector(), all_borders: !!state.all_borders },
          "primary",
        ),
      ),
      hint(
        "A ZIP file of what the map shows, with its edits: a world list and an XML file for each sector. Traveller Map takes the two T5 formats.",
      ),
      isReferee() && hint("They hold your secret worlds too, so they are not for players."),
    ],
  }),
};
