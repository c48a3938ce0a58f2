// The worlds that a ship can get to in so many jumps.

import { askAllPages } from "../api/client.js";
import { numbersIn, state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted, grouped, tallied } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { dropDown, hint, labelled, numbered, rowButton, tally } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { hexOfPlace, nameForServer, worldOfRow } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { hexName, worldAt, worldIn } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { reachOpacity } from "../map/paint_overlay.js";
import { avoidField, avoided, jumpField, shipFold, shipQuery } from "./ship.js";

/**
 * @import { ReachedWorld } from "../api/answers.d.ts"
 * @import { Page } from "../api/types.d.ts"
 * @import { CameraMove, Tool, View } from "../frame/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

const MOST_REACH_JUMPS = 12;
/** The map shows all the worlds, and the CSV has them, but a longer list helps no one. */
const MOST_LISTED_A_JUMP = 60;

export const reachJumps = () =>
  Math.min(MOST_REACH_JUMPS, Math.max(1, Math.round(numbersIn(state.jumps, 1)?.[0] ?? 1)));

/** @type {(world: World, look?: CameraMove) => void} */
export const chooseOrigin = ({ hex }, look = "reveal") =>
  go({ world: hex.join(), link: "", partner: "", row: "" }, { look });

/** @type {(label: string) => HTMLElement} */
export const reachFields = (label) =>
  element(
    "div.triple",
    placeField(label, worldIn(state.world), (world) => chooseOrigin(world, "frame")),
    jumpField(),
    labelled(
      "Within",
      dropDown(
        numbered(MOST_REACH_JUMPS, (jumps) => counted(jumps, "jump")),
        `${reachJumps()}`,
        (jumps) => go({ jumps }, { look: "reveal" }),
      ),
    ),
  );

/** @type {(origin: World, rows: ReachedWorld[], jumps: number, most: number) => HTMLElement} */
function reachGroup(origin, rows, jumps, most) {
  const swatch = element("span.swatch");
  swatch.style.opacity = `${reachOpacity(jumps, most)}`;
  const item = (/** @type {ReachedWorld} */ row) => {
    const hex = hexOfPlace(row, origin.hex);
    const plan = () =>
      openTool("journey", { from: origin.hex.join(), to: hex.join(), via: "", by: "" });
    return element(
      "li",
      rowButton(plan, hexName(hex), worldAt(hex)?.uwp ?? "", `${row.parsecs} pc`),
    );
  };
  const unlisted = rows.length - MOST_LISTED_A_JUMP;
  return element(
    "section",
    element("h3", swatch, `${counted(jumps, "jump")}: ${counted(rows.length, "world")}`),
    element("ul", ...rows.slice(0, MOST_LISTED_A_JUMP).map(item)),
    unlisted > 0 && hint(`${grouped(unlisted)} more are on the map and in the CSV.`),
  );
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function reachView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click a world to see how far a ship gets from there.")] };
  const most = reachJumps();
  const query = { from: nameForServer(world.hex), jumps: most, ...shipQuery() };
  /** @type {Page<ReachedWorld[]>} */
  const { rows: reached, notes } = await askAllPages(live.run.id, "/reach", query, signal);
  const groups = Array.from({ length: most }, (_, index) =>
    reached.filter(({ jumps }) => jumps === index + 1),
  );
  const reach = groups.map((rows) => rows.map(worldOfRow).filter((each) => !!each));
  return {
    overlay: { world, reach, crossed: avoided() },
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
  icon: "M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5zM12 7.5l3.9 2.25v4.5L12 16.5l-3.9-2.25v-4.5z",
  controls: () => [
    element("h2.title", "What is in reach"),
    reachFields("From"),
    avoidField(false),
    shipFold(),
  ],
  view: reachView,
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("reach"), "Reach")] : []),
};
