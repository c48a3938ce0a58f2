// A port's week: what is for sale, what buyers pay, and what waits for a ship.

import { askPage } from "../api/client.js";
import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { grouped } from "../base/words.js";
import { go, openTool } from "../frame/show.js";
import { actions, choices, hint } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { nameOrPlace, worldOfRow } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList, table } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { shipsInPort } from "../traffic/arrivals.js";
import { worldTags } from "../travel/itinerary.js";
import { PICKING_A_PORT, callFields, callQuery, vesselLine } from "./call.js";
import { givenRollChips, rollTable } from "./rolls.js";

/**
 * @import { Fares, Lot, Offer, Port, SellingPrice } from "../api/answers.d.ts"
 * @import { Child } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

/** @type {["lots" | "prices" | "offers" | "ships" | "rolls", string][]} */
const PORT_TABLES = [
  ["lots", "For sale"],
  ["prices", "Buyers"],
  ["offers", "To carry"],
  ["ships", "Ships"],
  ["rolls", "Rolls"],
];

const portTable = () => PORT_TABLES.find(([name]) => name === state.port)?.[0] ?? "lots";

/** @param {{good: string, contraband: boolean}} row */
export const goodCell = ({ good, contraband }) => [
  good,
  contraband && element("small.tag.red", "contraband"),
];

/**
 * @param {-1 | 1} better the side of the base price that the ship gains by
 * @returns {Column<SellingPrice>[]}
 */
const priceColumns = (better) => [
  { heading: "Cr a ton", cell: ({ price }) => grouped(price) },
  {
    heading: "Of base",
    cell: ({ percent }) =>
      element((percent - 100) * better > 0 ? "b.gain" : "span", `${percent} %`),
  },
];

/** @type {Column<Lot>[]} */
const LOT_COLUMNS = [
  { heading: "Good", text: true, cell: goodCell },
  { heading: "Tons", cell: ({ tons }) => grouped(tons) },
  ...priceColumns(-1),
];

/** @type {Column<SellingPrice>[]} */
const BUYER_COLUMNS = [{ heading: "Good", text: true, cell: goodCell }, ...priceColumns(1)];

/** @type {Column<Offer>[]} */
const OFFER_COLUMNS = [
  {
    heading: "To",
    text: true,
    cell: (offer) => [
      nameOrPlace(offer.name, offer.sector, offer.hex),
      worldTags(offer),
      element("small.line", `${offer.parsecs} pc`, offer.mail > 0 && `, ${offer.mail} t of mail`),
    ],
  },
  { heading: "Freight", cell: ({ freight }) => `${grouped(freight)} t` },
  { heading: "High", cell: ({ high }) => grouped(high) },
  { heading: "Middle", cell: ({ middle }) => grouped(middle) },
  { heading: "Low", cell: ({ low }) => grouped(low) },
];

/** @type {(fares: Fares, index: number, all: Fares[]) => Child} */
function faresInWords({ parsecs, freight, high, middle, low, mail }, _, all) {
  const [a, b, c] = [high, middle, low].map(grouped);
  return hint(
    all.length > 1 ? `A jump of ${parsecs} pc pays` : "A jump pays",
    ` Cr ${grouped(freight)} a ton, Cr ${a}, ${b} and ${c} a passenger, and Cr ${grouped(mail)} for the mail.`,
  );
}

/** @type {(port: Port) => Child} */
function chosenTable({ lots, prices, offers, fares, rolls }) {
  switch (portTable()) {
    case "lots":
      return table(LOT_COLUMNS, lots, {});
    case "prices":
      return table(BUYER_COLUMNS, prices, {});
    case "offers":
      return element("div", table(OFFER_COLUMNS, offers, {}), ...fares.map(faresInWords));
    case "rolls":
      return rollTable(rolls);
    case "ships":
      return false;
  }
}

/** @param {Port} port */
function weekStepper({ first_day: first, last_day: last, week_before: before, week_after: after }) {
  /** @type {(date: string | null, sign: string, label: string) => HTMLElement} */
  const step = (date, sign, label) =>
    having(
      button("plain", () => date && go({ date }), sign),
      { "aria-label": label, title: label, disabled: !date },
    );
  return element(
    "div.heading.week",
    step(before, "‹", "The week before"),
    element("h3", `${first} to ${last}`),
    step(after, "›", "The week after"),
  );
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function weekView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click a world to see what its port offers this week.")] };
  const query = callQuery(world);
  const { rows: port, notes } = await askPage(live.run.id, "/port", { ...query, limit: 0 }, signal);
  const named = port.offers.flatMap((offer) => worldOfRow(offer) ?? []);
  const choose = (/** @type {string} */ chosen) => go({ port: chosen === "lots" ? "" : chosen });
  // Ships call even where there is nothing to buy.
  const ships =
    portTable() === "ships" || !port.trades ? await shipsInPort(world, port, signal) : undefined;
  const tables = [
    chosenTable(port),
    actions(
      button("primary", () => openTool("captain"), "What do I take on?"),
      downloadButton("Print", "/port/sheet", query),
      downloadButton("CSV", "/port", { ...query, list: portTable(), format: "csv" }),
    ),
  ];
  return {
    overlay: ships?.overlay ?? { world, named },
    box: ships?.box ?? grown(boxAround([world, ...named]), 0.5),
    nodes: [
      weekStepper(port),
      givenRollChips(),
      port.trades
        ? choices("Which table", PORT_TABLES, portTable(), choose)
        : noteList(port.sentences),
      ...(ships?.nodes ?? tables),
      noteList([...(ships ? [] : port.sentences), ...notes]),
    ],
  };
}

/** @type {Tool} */
export const weekTool = {
  name: "port",
  title: "This week",
  controls: callFields,
  question() {
    const world = worldIn(state.world);
    return (
      world && `${state.black_market ? "The black market" : "The port"} of ${worldName(world)}`
    );
  },
  preface: vesselLine,
  view: weekView,
  ...PICKING_A_PORT,
  offers: ({ world }) => (world ? [button("plain", () => openTool("port"), "Port")] : []),
};
