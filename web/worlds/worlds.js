// The worlds that meet some conditions, as a table and on the map.

import { element } from "../base/dom.js";
import { grouped } from "../base/words.js";
import { visit } from "../explore/explore.js";
import { hint } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { nameOrPlace, worldOfRow } from "../live/names.js";
import { askTablePage, orderOf, pager, table } from "../live/table.js";
import { worldAt } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { reachColour } from "../map/paint_overlay.js";
import { worldTags } from "../travel/itinerary.js";
import { centre, conditionsInWords, conditionsQuery } from "./conditions.js";
import { conditionsForm, measureFrom } from "./form.js";

/**
 * @import { FoundWorld } from "../api/answers.d.ts"
 * @import { Page } from "../api/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

/** @type {Column<FoundWorld>[]} */
const COLUMNS = [
  {
    heading: "World",
    text: true,
    sort: "name",
    ascends: true,
    cell: (row) => [nameOrPlace(row.name, row.sector, row.hex), worldTags(row)],
  },
  {
    heading: "Parsecs",
    sort: "distance",
    ascends: true,
    cell: ({ distance }) => grouped(distance ?? 0),
  },
  {
    heading: "Hex",
    text: true,
    sort: "hex",
    ascends: true,
    cell: ({ hex, sector }) => [hex, element("small.line", sector)],
  },
  {
    heading: "Profile",
    text: true,
    cell: ({ uwp, remarks }) => [uwp, element("small.line", remarks)],
  },
  { heading: "Bases", text: true, cell: ({ bases }) => bases },
  { heading: "Allegiance", text: true, cell: ({ allegiance }) => allegiance },
];

/** @type {(signal: AbortSignal) => Promise<View>} */
async function worldsView(signal) {
  const hex = centre();
  const columns = COLUMNS.filter(({ sort }) => hex || sort !== "distance");
  const order = orderOf(columns, hex ? "distance" : "name");
  const query = { ...conditionsQuery(), ...order };
  /** @type {Page<FoundWorld[]>} */
  const page = await askTablePage("/worlds", query, signal);
  const listed = page.rows.flatMap((row) => worldOfRow(row) ?? []);
  const colour = reachColour(1, 1);
  const entries = [{ label: "listed on this page", colour, otherColour: colour, width: 8 }];
  const world = hex && worldAt(hex);
  const choose = (/** @type {FoundWorld} */ row) => {
    const chosen = worldOfRow(row);
    if (chosen) visit(chosen);
  };
  return {
    overlay: {
      world,
      hex: world ? undefined : hex,
      named: listed,
      reach: [listed],
      legend: { title: "Worlds", entries },
    },
    box: listed.length && conditionsInWords() ? grown(boxAround(listed), 0.5) : undefined,
    nodes: [
      !page.total && element("h3", "No world matches"),
      element("p.hint.asked", conditionsInWords()),
      ...(page.total
        ? [
            pager(page, downloadButton("CSV", "/worlds", { ...query, format: "csv" })),
            table(columns, page.rows, { order, choose, unwrapped: true }),
          ]
        : [hint("Try fewer conditions.")]),
    ],
  };
}

/** @type {Tool} */
export const worldsTool = {
  name: "worlds",
  title: "Find worlds",
  wide: true,
  tall: true,
  controls: () => [conditionsForm()],
  question: () => conditionsInWords() || undefined,
  view: worldsView,
  wants: () => "world",
  pick: ({ world }) => world && measureFrom(world.hex),
};
