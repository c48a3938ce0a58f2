// The most profitable round trips, through the chosen world or anywhere.

import { askPage } from "../api/client.js";
import { state, wholeIn } from "../base/address.js";
import { element } from "../base/dom.js";
import { counted, grouped, signedAmount, signedCredits, tallied } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go } from "../frame/show.js";
import { actions, chips, dropDown, labelled, numbered, tally } from "../frame/widgets.js";
import { csvButton, downloadButton } from "../live/download.js";
import { areaIn, nameForServer, routeOf } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList, table } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";
import { ledgerList, profitQuery } from "../travel/cargo.js";
import { riskTally } from "../travel/itinerary.js";
import { avoided, shipQuery } from "../travel/ship.js";

/**
 * @import { Circuit } from "../api/answers.d.ts"
 * @import { State } from "../base/types.d.ts"
 * @import { View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

const MOST_CIRCUIT_JUMPS = 16;
const circuitJumps = () => wholeIn("circuit_jumps", 2, MOST_CIRCUIT_JUMPS) ?? 6;
const circuitArea = () => (state.circuit_area ? areaIn(state.circuit_area) : undefined);

export function circuitControls() {
  const [world, area] = [worldIn(state.world), circuitArea()];
  const set = (/** @type {State} */ changes) => go({ ...changes, row: "" }, { look: "frame" });
  /** @type {[string, () => void][]} */
  const bounds = [];
  if (world) bounds.push([`Through ${worldName(world)}`, () => set({ world: "" })]);
  if (area) bounds.push([`Within ${area.name}`, () => set({ circuit_area: "" })]);
  const place = placeField(
    "Through a world, or within an area",
    undefined,
    ({ hex }) => set({ world: hex.join() }),
    ({ part }) => set({ circuit_area: `${part}`, world: "" }),
  );
  const lengths = numbered(MOST_CIRCUIT_JUMPS, (jumps) => counted(jumps, "jump")).slice(1);
  return [
    element("div", place, chips(bounds)),
    labelled(
      "At most",
      dropDown(lengths, `${circuitJumps()}`, (circuit_jumps) => set({ circuit_jumps })),
    ),
  ];
}

export function circuitQuestion() {
  const [world, area] = [worldIn(state.world), circuitArea()];
  const bounds = [world && ` through ${worldName(world)}`, area && ` within ${area.name}`];
  return `Circuits${bounds.join("")}, at most ${counted(circuitJumps(), "jump")}`;
}

/** @type {Column<Circuit>[]} */
const CIRCUIT_COLUMNS = [
  {
    heading: "Stops",
    text: true,
    cell: ({ stops, proven }) => [
      stops
        .slice(0, -1)
        .map(({ name, hex }) => name || hex)
        .join(" › "),
      !proven && element("small.line", "not proven the best"),
    ],
  },
  { heading: "Jumps", cell: ({ jumps }) => grouped(jumps) },
  {
    heading: "Cr a week",
    cell: ({ profit_a_week: weekly }) => (weekly === null ? "" : signedAmount(weekly)),
  },
];

/** @type {(signal: AbortSignal) => Promise<View>} */
export async function circuitsView(signal) {
  const [world, area] = [worldIn(state.world), circuitArea()];
  const query = {
    through: world && nameForServer(world.hex),
    ...(area && { [area.kind]: area.key }),
    max_jumps: circuitJumps(),
    ...profitQuery(),
    ...shipQuery(),
  };
  const { rows, notes } = await askPage(live.run.id, "/circuits", query, signal);
  const overlay = { world, crossed: avoided() };
  const shown = rows[wholeIn("row", 0, rows.length - 1) ?? 0];
  if (!shown) return { overlay, nodes: [noteList(notes)] };
  const route = routeOf(shown, world?.hex);
  return {
    overlay: { ...overlay, route, directed: true },
    box: boxOfHexes(route),
    nodes: [
      noteList(notes),
      table(CIRCUIT_COLUMNS, rows, {
        choose: ({ rank }) => go({ row: `${rank - 1 || ""}` }, { look: "frame" }),
        isChosen: (circuit) => circuit === shown,
      }),
      actions(downloadButton("The ranking as CSV", "/circuits", { ...query, format: "csv" })),
      tally([
        [signedCredits(shown.profit ?? 0), state.gross ? "credits gross" : "credits net"],
        tallied(shown.weeks, "week", " a lap"),
        riskTally(shown.risk ?? 0),
      ]),
      ...ledgerList(shown, route),
      actions(
        downloadButton(
          "Print as PDF",
          "/circuits/sheet",
          { ...query, rank: shown.rank },
          "primary",
        ),
        csvButton("The ledger as CSV", `circuit-${shown.rank}-ledger.csv`, shown.ledger),
      ),
    ],
  };
}
