// The worlds that a ship can get to in so many jumps.

import { askAllPages } from "../api/client.js";
import { numbersIn, state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted, tallied } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { dropDown, hint, labelled, numbered, rowButton, tally } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { hexOfPlace, nameForServer, worldOfRow } from "../live/names.js";
import { live } from "../live/session.js";
import { FIRST_PAGE, firstRows, moreButton, noteList } from "../live/table.js";
import { hexName, worldAt, worldIn, worldName } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { reachColour } from "../map/paint_overlay.js";
import { worldTags } from "./itinerary.js";
import { remedyButton } from "./remedies.js";
import { shipLine } from "./set_up.js";
import { avoided, shipQuery } from "./ship.js";

/**
 * @import { ReachedWorld } from "../api/answers.d.ts"
 * @import { CameraMove, Tool, View } from "../frame/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

const MOST_REACH_JUMPS = 12;
const LISTED_A_JUMP = 60;

export const reachJumps = () =>
  Math.min(MOST_REACH_JUMPS, Math.max(1, Math.round(numbersIn(state.jumps, 1)?.[0] ?? 1)));

/** @type {(world: World, look?: CameraMove) => void} */
export const chooseOrigin = ({ hex }, look = "reveal") =>
  go({ world: hex.join(), link: "", partner: "", ...FIRST_PAGE }, { look });

/** @type {(label: string) => HTMLElement} */
export const reachFields = (label) =>
  element(
    "div.pair",
    placeField(label, worldIn(state.world), (world) => chooseOrigin(world, "frame")),
    labelled(
      "Within",
      dropDown(
        numbered(MOST_REACH_JUMPS, (jumps) => counted(jumps, "jump")),
        `${reachJumps()}`,
        (jumps) => go({ jumps }, { look: "reveal" }),
      ),
    ),
  );

/** @param {string} opening such as "From" */
export function reachQuestion(opening) {
  const world = worldIn(state.world);
  return world && `${opening} ${worldName(world)}, within ${counted(reachJumps(), "jump")}`;
}

/** @type {(origin: World, rows: ReachedWorld[], jumps: number, most: number) => HTMLElement} */
function reachGroup(origin, rows, jumps, most) {
  const swatch = element("span.swatch");
  swatch.style.background = reachColour(jumps, most);
  const item = (/** @type {ReachedWorld} */ row) => {
    const hex = hexOfPlace(row, origin.hex);
    const plan = () =>
      openTool("journey", { from: origin.hex.join(), to: hex.join(), via: "", by: "" });
    return element(
      "li",
      rowButton(
        plan,
        element("span", hexName(hex), worldTags(row)),
        worldAt(hex)?.uwp ?? "",
        `${row.parsecs} pc`,
      ),
    );
  };
  return element(
    "section",
    element("h3", swatch, `${counted(jumps, "jump")}: ${counted(rows.length, "world")}`),
    element("ul", ...firstRows(rows, LISTED_A_JUMP).map(item)),
    moreButton(rows, LISTED_A_JUMP),
  );
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function reachView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click a world to see how far a ship gets from there.")] };
  const most = reachJumps();
  const query = { from: nameForServer(world.hex), jumps: most, ...shipQuery() };
  const { rows: reached, notes } = await askAllPages(live.run.id, "/reach", query, signal);
  const groups = Array.from({ length: most }, (_, index) =>
    reached.filter(({ jumps }) => jumps === index + 1),
  );
  const reach = groups.map((rows) => rows.map(worldOfRow).filter((each) => !!each));
  const entries = groups.map((_, index) => {
    const colour = reachColour(index + 1, most);
    return { label: `${index + 1}`, colour, otherColour: colour, width: 8 };
  });
  return {
    overlay: { world, reach, crossed: avoided(), legend: { title: "Jumps", entries } },
    box: grown(boxAround([world, ...reach.flat()]), 0.5),
    nodes: [
      element(
        "div.heading",
        tally([tallied(reached.length, "world", " in reach")]),
        downloadButton("CSV", "/reach", { ...query, format: "csv" }),
      ),
      !reached.length && hint("Try a longer jump, or fewer limits."),
      ...groups.map((rows, index) => rows.length > 0 && reachGroup(world, rows, index + 1, most)),
      noteList(notes),
    ],
  };
}

/** @type {Tool} */
export const reachTool = {
  name: "reach",
  title: "Reach",
  controls: () => [reachFields("From")],
  question: () => reachQuestion("From"),
  preface: shipLine,
  view: reachView,
  remedyButton,
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("reach"), "Reach")] : []),
};
