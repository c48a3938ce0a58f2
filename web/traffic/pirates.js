// For those who play the pirates: the best hunting grounds within reach.

import { state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted } from "../base/words.js";
import { go, openTool } from "../frame/show.js";
import { actions, hint } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { hexOfPlace, nameForServer } from "../live/names.js";
import { askTablePage, noteList, pager, table } from "../live/table.js";
import { hexName, worldAt, worldIn } from "../map/galaxy.js";
import { boxAround, boxOfHexes, grown } from "../map/geometry.js";
import { chooseOrigin, reachFields, reachJumps, reachQuestion } from "../travel/reach.js";
import { remedyButton } from "../travel/remedies.js";
import { shipLine } from "../travel/set_up.js";
import { avoided, shipQuery } from "../travel/ship.js";
import { trafficSection } from "./card.js";

/**
 * @import { HuntingGround } from "../api/answers.d.ts"
 * @import { Page } from "../api/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

const GROUNDS_RINGED = 5;

/** @type {(origin: World) => Column<HuntingGround>[]} */
const groundColumns = (origin) => [
  {
    heading: "World",
    text: true,
    cell: (row) => [hexName(hexOfPlace(row, origin.hex)), element("small.line", row.prey_in_words)],
  },
  { heading: "Jumps", cell: (row) => `${row.jumps}` },
  { heading: "Lure", cell: (row) => `${row.lure}` },
  { heading: "Guard", cell: (row) => `${row.guard}`.replace("-", "−") },
];

/** @type {(origin: World, ground: HuntingGround) => HTMLElement} */
function groundDetail(origin, ground) {
  const to = hexOfPlace(ground, origin.hex).join();
  const plan = () => openTool("journey", { from: origin.hex.join(), to, via: "", by: "" });
  return element(
    "div",
    element("p", `Danger ${ground.danger}, for ${counted(ground.prey, "call")} a year by prey.`),
    element("p", `Its guard is from ${ground.why}.`),
    ground.jumps > 0 && actions(button("plain", plan, "Plan the journey")),
  );
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function huntView(signal) {
  const origin = worldIn(state.world);
  const showDanger = () => go({ colour: state.colour === "danger" ? "" : "danger" });
  const colouring = actions(
    button("plain", showDanger, `${state.colour === "danger" ? "Hide" : "Show"} the danger map`),
  );
  if (!origin) {
    return {
      nodes: [hint("Click a world to see the best hunting grounds within reach."), colouring],
    };
  }
  const query = { from: nameForServer(origin.hex), jumps: reachJumps(), ...shipQuery() };
  /** @type {Page<HuntingGround[]>} */
  const page = await askTablePage("/hunt", query, signal);
  const keyOf = (/** @type {HuntingGround} */ row) => hexOfPlace(row, origin.hex).join();
  const isChosen = (/** @type {HuntingGround} */ row) => keyOf(row) === state.row;
  const choose = (/** @type {HuntingGround} */ row) =>
    go({ row: isChosen(row) ? "" : keyOf(row) }, { look: "reveal" });
  const chosen = page.rows.find(isChosen);
  const worldsOf = (/** @type {HuntingGround[]} */ rows) =>
    rows.map((row) => worldAt(hexOfPlace(row, origin.hex))).filter((world) => !!world);
  const named = worldsOf(page.rows);
  const pins = chosen ? worldsOf([chosen]) : named.slice(0, GROUNDS_RINGED);
  return {
    overlay: { world: origin, pins, named, crossed: avoided() },
    box: chosen
      ? boxOfHexes([origin, ...pins].map(({ hex }) => hex))
      : grown(boxAround([origin, ...named]), 0.5),
    nodes: [
      ...(page.total
        ? [
            pager(page, downloadButton("CSV", "/hunt", { ...query, format: "csv" })),
            table(groundColumns(origin), page.rows, {
              choose,
              isChosen,
              detail: chosen && groundDetail(origin, chosen),
            }),
            hint("The best come first: much prey, little guard."),
          ]
        : [hint("No prey calls anywhere in reach. Try more jumps.")]),
      colouring,
      noteList(page.notes),
    ],
  };
}

/** @type {Tool} */
export const piratesTool = {
  name: "pirates",
  title: "Pirates",
  controls: () => [reachFields("Hunting from")],
  question: () => reachQuestion("Hunting from"),
  preface: shipLine,
  view: huntView,
  remedyButton,
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  askedSection: trafficSection,
};
