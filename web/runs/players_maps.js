// A sector's booklet, and a picture for a virtual tabletop.

import { ask } from "../api/client.js";
import { state } from "../base/address.js";
import { element } from "../base/dom.js";
import { actions, figures, hint } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { sectorKey } from "../live/names.js";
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

/** @type {[string, string][]} */
const HEX_SIZES = [
  ["", "As set"],
  ...[50, 70, 100, 120, 140, 200, 256].map(
    (pixels) => /** @type {[string, string]} */ ([`${pixels}`, `${pixels} pixels`]),
  ),
];

const sectors = () => sectorOptions("").slice(1);
const theSector = () => chosenSector() ?? sectors()[0][0];
const sectorList = () => printList("Sector", "sector", sectors(), theSector());

const chartLook = () => ({ ...printLook(), trade: state.with_trade ? true : undefined });
const chartBoxes = () => [printBox("Show the trade", "with_trade"), mainsBox(), secretsWarning()];

/** @type {Tool} */
export const bookletTool = {
  name: "booklet",
  title: "Booklet",
  tall: true,
  controls: () => [
    hint("A sector for the players: each subsector's map faces the list of its worlds."),
    sectorList(),
    element("div.pair", printList("Paper", "paper"), printList("Colours", "ink")),
    ...chartBoxes(),
    actions(
      downloadButton(
        "Download the booklet",
        "/booklet",
        { sector: theSector(), paper: printOption("paper") || undefined, ...chartLook() },
        "primary",
      ),
    ),
    hint("Open the PDF, and print it on both sides of the paper."),
  ],
};

/** @returns {[string, string][]} */
function parts() {
  const sector = atlas.sectors.find(({ position }) => sectorKey(position) === theSector());
  return [
    ["", "The whole sector"],
    ...[..."ABCDEFGHIJKLMNOP"].map(
      (letter, index) =>
        /** @type {[string, string]} */ ([letter, `${letter} ${sector?.subsectors[index] ?? ""}`]),
    ),
  ];
}

function gridQuery() {
  const letter = printOption("letter", parts());
  return {
    area: `${theSector()} ${letter ? `${letter} subsector` : "sector"}`,
    hex_pixels: Number(printOption("hex_pixels", HEX_SIZES)) || undefined,
  };
}

/** @type {Tool} */
export const tabletopTool = {
  name: "tabletop",
  title: "Tabletop",
  tall: true,
  controls: () => [
    hint("A picture with no margin, to be a scene in a virtual tabletop."),
    element("div.pair", sectorList(), printList("Part", "letter", parts())),
    element(
      "div.pair",
      printList("Hex height", "hex_pixels", HEX_SIZES),
      printList("Colours", "ink"),
    ),
    ...chartBoxes(),
    actions(
      downloadButton(
        "Download the picture",
        "/tabletop/sheet",
        { ...gridQuery(), ...chartLook() },
        "primary",
      ),
    ),
  ],
  async view(signal) {
    const grid = await ask(live.run.id, "/tabletop", gridQuery(), signal);
    return {
      nodes: [
        element("h3", "Set your tabletop's grid to this"),
        figures([
          ["Picture", `${grid.width} × ${grid.height} pixels`],
          ["Hexes", `${grid.columns} columns of ${grid.rows}, flat-topped`],
          ["Grid size", `${grid.hex_height} pixels high, ${grid.hex_width.toFixed(2)} wide`],
          ["Offset", "0, 0"],
          [`Centre of ${grid.first_hex}`, `${grid.first_x.toFixed(2)}, ${grid.first_y}`],
        ]),
        hint(
          "The first hex touches the top and left edges. Every second column is half a hex lower.",
        ),
      ],
    };
  },
};
