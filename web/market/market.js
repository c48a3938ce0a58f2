// What a world's cargo fetches at the markets in reach; and the way to circuits.

import { ask, askAllPages } from "../api/client.js";
import { state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted, grouped, signedAmount, signedCredits, tallied } from "../base/words.js";
import { go, openTool } from "../frame/show.js";
import { choices, hint, tally } from "../frame/widgets.js";
import { csvButton } from "../live/download.js";
import { hexOfPlace, nameForServer, worldOfRow } from "../live/names.js";
import { live } from "../live/session.js";
import { firstRows, moreButton, noteList, table } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxAround, grown, sameHex } from "../map/geometry.js";
import { theme } from "../map/theme.js";
import { cargoInWords, cargoQuery, isCarrier } from "../travel/cargo.js";
import { worldTags } from "../travel/itinerary.js";
import { chooseOrigin, reachFields, reachJumps, reachQuestion } from "../travel/reach.js";
import { remedyButton } from "../travel/remedies.js";
import { shipLine } from "../travel/set_up.js";
import { avoided, shipQuery } from "../travel/ship.js";
import { circuitControls, circuitQuestion, circuitsView } from "./circuits.js";

/**
 * @import { NearbyMarket } from "../api/answers.d.ts"
 * @import { ParametersOf } from "../api/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 * @import { MarginBand, World } from "../map/types.d.ts"
 */

/**
 * A market's figures for one direction.
 * @typedef {Record<"cost" | "price" | "margin" | "forHold", number> &
 *           {market: NearbyMarket, world?: World}} MarketPrices
 */

const LISTED_MARKETS = 60;

/** @type {[string, string][]} */
const MARKET_QUESTIONS = [
  ["", "Selling"],
  ["buying", "Buying"],
  ["circuits", "Circuits"],
];

const marketQuestion = () => MARKET_QUESTIONS.find(([name]) => name === state.market)?.[0] ?? "";

/**
 * The figures of the cargo that goes out, or of that which comes in.
 * @type {(market: NearbyMarket) => MarketPrices}
 */
function pricesAt(market) {
  const way = marketQuestion() === "buying" ? "in_" : "";
  return {
    world: worldOfRow(market),
    market,
    cost: market[`${way}cost`],
    price: market[`${way}price`],
    margin: market[`${way}margin`] ?? 0,
    forHold: market[`${way}hold_margin`] ?? 0,
  };
}

/**
 * As on a printed sheet, but the losses first.
 * @type {(query: ParametersOf<"/market">, signal: AbortSignal) => Promise<MarginBand[]>}
 */
async function marginBands(query, signal) {
  const look = { buying: marketQuestion() === "buying", theme: theme.name };
  const bands = await ask(live.run.id, "/atlas/margins", { ...query, ...look }, signal);
  return bands.map((band) => ({ ...band, otherColour: band.colour, width: 8 })).reverse();
}

/** @type {(bands: MarginBand[]) => Column<MarketPrices>[]} */
function priceColumns(bands) {
  const name = (/** @type {MarketPrices} */ { world, market }) => {
    const swatch = element("span.swatch");
    swatch.style.background =
      bands.find(({ hexes }) => hexes.some((hex) => world && sameHex(hex, world.hex)))?.colour ??
      "none";
    return [
      swatch,
      world ? worldName(world) : market.name,
      worldTags(market),
      element("small.line", `${counted(market.jumps, "jump")}, ${market.parsecs} pc`),
    ];
  };
  const buying = marketQuestion() === "buying";
  if (isCarrier()) {
    return [
      { heading: "World", text: true, cell: name },
      { heading: "Mean income", cell: ({ forHold }) => grouped(forHold) },
    ];
  }
  return [
    { heading: "Market", text: true, cell: name },
    buying
      ? { heading: "Cost", cell: ({ cost }) => grouped(cost) }
      : { heading: "Price", cell: ({ price }) => grouped(price) },
    { heading: "Margin", cell: ({ margin }) => signedCredits(margin) },
    { heading: "Hold", cell: ({ forHold }) => signedAmount(forHold) },
  ];
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function pricesView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click a world to see what its cargo fetches nearby.")] };
  const from = nameForServer(world.hex);
  const query = { from, jumps: reachJumps(), ...cargoQuery(), ...shipQuery() };
  const [{ rows, notes }, margins] = await Promise.all([
    askAllPages(live.run.id, "/market", query, signal),
    marginBands(query, signal),
  ]);
  const markets = rows
    .filter(({ margin }) => margin !== null)
    .map(pricesAt)
    .sort((a, b) => b.margin - a.margin);
  const named = markets.flatMap((market) => market.world ?? []);
  const view = {
    overlay: { world, margins, named, crossed: avoided() },
    box: grown(boxAround([world, ...named]), 0.5),
  };
  if (!markets.length) return { ...view, nodes: [hint("No market is in reach."), noteList(notes)] };

  const buying = marketQuestion() === "buying";
  const plan = (/** @type {MarketPrices} */ { market }) => {
    const [here, there] = [world.hex.join(), hexOfPlace(market, world.hex).join()];
    const ends = buying ? { from: there, to: here } : { from: here, to: there };
    openTool("journey", { ...ends, via: "", by: "" });
  };
  return {
    ...view,
    nodes: [
      element(
        "div.heading",
        tally([
          tallied(markets.length, "market"),
          isCarrier()
            ? [grouped(markets[0].forHold), "Cr a jump at best"]
            : buying
              ? [signedCredits(markets[0].margin), "Cr a ton at best"]
              : [grouped(markets[0].cost), "Cr a ton to buy here"],
        ]),
        csvButton(
          "CSV",
          buying ? "buying.csv" : "selling.csv",
          markets.map(({ market }) => market),
        ),
      ),
      table(priceColumns(margins), firstRows(markets, LISTED_MARKETS), { choose: plan }),
      moreButton(markets, LISTED_MARKETS),
      noteList(notes),
    ],
  };
}

function marketControls() {
  const ofCircuits = marketQuestion() === "circuits";
  const choose = (/** @type {string} */ market) => go({ market, row: "" }, { look: "frame" });
  return [
    choices("What to look at", MARKET_QUESTIONS, marketQuestion(), choose),
    element("div", ...(ofCircuits ? circuitControls() : [reachFields("At")])),
  ];
}

/** @type {Tool} */
export const marketTool = {
  name: "market",
  title: "Market",
  controls: marketControls,
  question: () =>
    marketQuestion() === "circuits"
      ? circuitQuestion()
      : reachQuestion(marketQuestion() === "buying" ? "Buying for" : "Selling from"),
  preface: () => shipLine({ cargo: cargoInWords(marketQuestion() === "circuits") }),
  view: (signal) => (marketQuestion() === "circuits" ? circuitsView : pricesView)(signal),
  remedyButton,
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("market"), "Market")] : []),
};
