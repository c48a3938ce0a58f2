// The ships that come to a port in one week, and the route of any one.

import { state } from "../base/address.js";
import { element, having } from "../base/dom.js";
import { capitalised, grouped } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go } from "../frame/show.js";
import { chips, dropDown, figures, hint, labelled } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { nameForServer } from "../live/names.js";
import { FIRST_PAGE, askTablePage, pager, table } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";
import { stopsAt } from "../trade/routes.js";
import { courseOf, placeOfShip } from "./course.js";
import { askEncounter, encounterSection } from "./encounter.js";

/**
 * @import { ArrivingShip, Port } from "../api/answers.d.ts"
 * @import { Page } from "../api/types.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 * @import { View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

/** @type {ArrivingShip["class"][]} */
const CLASSES_BY_SIZE = [
  "tramps",
  "freighters",
  "liners",
  "bulk_carriers",
  "great_liners",
  "superfreighters",
  "couriers",
];

const chosenClass = () => CLASSES_BY_SIZE.find((name) => name === state.ship_class);

/** @type {Column<ArrivingShip>[]} */
const SHIP_COLUMNS = [
  {
    heading: "Ship",
    text: true,
    cell: ({ name, kind, flag }) => [name, element("small.line", `${kind} · ${flag}`)],
  },
  {
    heading: "Course",
    text: true,
    cell: (ship) => [
      ship.from_hex ? `From ${placeOfShip(ship, "from")}` : "From far away",
      element(
        "small.line",
        ship.ends_here ? "ends here" : !!ship.bound_hex && `for ${placeOfShip(ship, "bound")}`,
      ),
    ],
  },
  { heading: "Day", cell: ({ day }) => day.slice(0, day.indexOf("-")) },
];

/** @type {(ship: ArrivingShip, route: Pair[]) => HTMLElement} */
const shipDetail = (ship, route) =>
  element(
    "div",
    figures([
      ["Flag", ship.polity ?? ship.flag],
      [
        "Arrives",
        `${ship.day}${ship.last_stop_hex ? `, from ${placeOfShip(ship, "last_stop")}` : ""}`,
      ],
      ["Next stop", !!ship.next_stop_hex && placeOfShip(ship, "next_stop")],
      ["Cargo", capitalised(ship.cargo)],
    ]),
    stopsAt(route),
  );

/** @param {NonNullable<Port["arrivals"]>} counts */
function shipFilters(counts) {
  const boundFor = worldIn(state.bound_for);
  const setBound = (/** @type {string} */ hex) => go({ bound_for: hex, ...FIRST_PAGE });
  const destination = placeField("Going on to", boundFor, ({ hex }) => setBound(hex.join()));
  // A click on the map chooses the port.
  for (const input of destination.querySelectorAll("input"))
    having(input, { placeholder: "Anywhere" });
  /** @type {[string, string][]} */
  const classes = CLASSES_BY_SIZE.filter((name) => counts[name] || name === chosenClass()).map(
    (name) => [name, `${capitalised(name.replace("_", " "))} (${grouped(counts[name] ?? 0)})`],
  );
  return element(
    "div",
    element(
      "div.pair",
      labelled(
        "Class",
        dropDown([["", "All"], ...classes], chosenClass() ?? "", (name) =>
          go({ ship_class: name, ...FIRST_PAGE }),
        ),
      ),
      destination,
    ),
    boundFor && chips([[`Going on to ${worldName(boundFor)}`, () => setBound("")]]),
  );
}

/**
 * Its overlay and box are only those of a ship's route.
 * @type {(world: World, port: Port, signal: AbortSignal) => Promise<View>}
 */
export async function shipsInPort(world, port, signal) {
  const week = { world: nameForServer(world.hex), date: port.date };
  const boundFor = worldIn(state.bound_for);
  const query = {
    ...week,
    class: [chosenClass() ?? []].flat(),
    bound_for: boundFor && nameForServer(boundFor.hex),
  };
  // A ship's number means nothing in another week.
  const keyOf = (/** @type {ArrivingShip} */ ship) => `${port.first_day} ${ship.number}`;
  const isChosen = (/** @type {ArrivingShip} */ ship) => keyOf(ship) === state.row;
  const choose = (/** @type {ArrivingShip} */ ship) =>
    isChosen(ship) ? go({ row: "" }) : go({ row: keyOf(ship) }, { look: "frame" });
  /** @type {Page<ArrivingShip[]>} */
  const page = await askTablePage("/arrivals", query, signal);
  const encounter = await askEncounter(week, port, signal);
  const chosen = page.rows.find(isChosen);
  const shown = chosen ?? encounter?.ship;
  const route = shown ? await courseOf(shown, world, signal) : undefined;
  const hasShips = Object.values(port.arrivals ?? {}).some((count) => count > 0);
  /** @type {Child[]} */
  const list = page.total
    ? [
        pager(page, downloadButton("CSV", "/arrivals", { ...query, format: "csv" })),
        table(SHIP_COLUMNS, page.rows, {
          choose,
          isChosen,
          detail: chosen && route && shipDetail(chosen, route),
        }),
      ]
    : [hint("None of them is such a ship.")];
  return {
    overlay: route && { world, route, directed: true },
    box: route && boxOfHexes(route),
    nodes: [
      element("p.arrivals", port.arrivals_in_words ?? ""),
      encounterSection(port, encounter),
      ...(hasShips && port.arrivals ? [shipFilters(port.arrivals), ...list] : []),
    ],
  };
}
