// Mean prices: of each good at a world, its margin to another, and where the cargo sells best.

import { askAllPages, askPage } from "../api/client.js";
import { state } from "../base/address.js";
import { element } from "../base/dom.js";
import { counted, grouped, signedCredits } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { actions, chips, choices, hint } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { hexOfPlace, nameForServer, nameOrPlace, worldOfRow } from "../live/names.js";
import { live } from "../live/session.js";
import { firstRows, moreButton, noteList, table } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { worldTags } from "../travel/itinerary.js";
import { reachFields, reachJumps, reachQuestion } from "../travel/reach.js";
import { remedyButton } from "../travel/remedies.js";
import { shipLine } from "../travel/set_up.js";
import { avoided, shipQuery } from "../travel/ship.js";
import { PICKING_A_PORT, amountsForServer, brokerFields, brokerQuery, portField } from "./call.js";
import { cargoAboard, cargoAboardInWords, cargoField } from "./cargo_field.js";
import { goodCell } from "./week.js";

/**
 * @import { GoodPrices, Outlet } from "../api/answers.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

const LISTED_OUTLETS = 40;
const NAMED_OUTLETS = 10;

/** @type {[string, string][]} */
const GOODS_QUESTIONS = [
  ["", "Mean prices"],
  ["cargo", "Where my cargo sells"],
];

const isOfCargo = () => state.goods === "cargo";

/** @type {(withMargins: boolean) => Column<GoodPrices>[]} */
const goodColumns = (withMargins) => [
  { heading: "Good", text: true, cell: goodCell },
  { heading: "Buy", cell: ({ buy }) => grouped(buy) },
  withMargins
    ? {
        heading: "Margin",
        cell: ({ margin, sell_there: there }) => [
          signedCredits(margin ?? 0),
          element("small.line", `sells at ${grouped(there ?? 0)}`),
        ],
      }
    : { heading: "Sell", cell: ({ sell }) => grouped(sell) },
];

/** @type {Column<Outlet>[]} */
const OUTLET_COLUMNS = [
  {
    heading: "Market",
    text: true,
    cell: (outlet) => [
      nameOrPlace(outlet.name, outlet.sector, outlet.hex),
      worldTags(outlet),
      element("small.line", outlet.jumps ? counted(outlet.jumps, "jump") : "here"),
    ],
  },
  { heading: "Sales", cell: ({ sales }) => grouped(sales) },
  { heading: "Net", cell: ({ net }) => signedCredits(net) },
];

/** @type {(world: World, signal: AbortSignal) => Promise<View>} */
async function pricesView(world, signal) {
  const other = worldIn(state.sell_at);
  const query = {
    world: nameForServer(world.hex),
    to: other && nameForServer(other.hex),
    ...brokerQuery(),
  };
  const { rows, notes } = await askPage(live.run.id, "/goods", query, signal);
  const answer = [
    hint("Mean credits a ton. A supplier has only some of these goods in any one week."),
    table(goodColumns(rows.some(({ margin }) => margin !== null)), rows, {}),
    actions(downloadButton("CSV", "/goods", { ...query, format: "csv" })),
  ];
  return {
    overlay: { world, pins: other ? [other] : [] },
    box: grown(boxAround(other ? [world, other] : [world]), 2),
    nodes: [noteList(notes), ...(rows.length ? answer : [])],
  };
}

/** @type {(world: World, signal: AbortSignal) => Promise<View>} */
async function outletsView(world, signal) {
  const cargo = amountsForServer(cargoAboard());
  if (!cargo.length) return { overlay: { world }, nodes: [hint("Add the cargo that is aboard.")] };
  const query = {
    world: nameForServer(world.hex),
    cargo,
    jumps: reachJumps(),
    ...brokerQuery(),
    ...shipQuery(),
  };
  const { rows, notes } = await askAllPages(live.run.id, "/outlets", query, signal);
  const named = rows.slice(0, NAMED_OUTLETS).flatMap((outlet) => worldOfRow(outlet) ?? []);
  const plan = (/** @type {Outlet} */ outlet) => {
    const to = hexOfPlace(outlet, world.hex).join();
    openTool("journey", { from: world.hex.join(), to, via: "", by: "credits" });
  };
  return {
    overlay: { world, named, pins: named.slice(0, 1), crossed: avoided() },
    box: grown(boxAround([world, ...named]), 0.5),
    nodes: [
      hint("Mean credits for the whole cargo, and net of the cheapest way there."),
      table(OUTLET_COLUMNS, firstRows(rows, LISTED_OUTLETS), { choose: plan }),
      moreButton(rows, LISTED_OUTLETS),
      actions(downloadButton("CSV", "/outlets", { ...query, format: "csv" })),
      noteList(notes),
    ],
  };
}

function priceFields() {
  const other = worldIn(state.sell_at);
  const sellAt = (/** @type {string} */ hex) => go({ sell_at: hex }, { look: "frame" });
  return element(
    "div",
    element(
      "div.pair",
      portField(),
      placeField("To sell at", other, ({ hex }) => sellAt(hex.join())),
    ),
    chips(other ? [[`Margins to ${worldName(other)}`, () => sellAt("")]] : []),
  );
}

function goodsQuestion() {
  if (isOfCargo()) {
    const cargo = cargoAboardInWords();
    return cargo.length ? reachQuestion(`Selling ${cargo.join(", ")} from`) : undefined;
  }
  const [world, other] = [worldIn(state.world), worldIn(state.sell_at)];
  return world && `Goods at ${worldName(world)}${other ? `, to sell at ${worldName(other)}` : ""}`;
}

/** @type {Tool} */
export const goodsTool = {
  name: "goods",
  title: "Goods",
  controls: () => [
    choices("What to look at", GOODS_QUESTIONS, isOfCargo() ? "cargo" : "", (goods) =>
      go({ goods, page: "" }, { look: "frame" }),
    ),
    isOfCargo() ? element("div", reachFields("At"), cargoField()) : priceFields(),
    brokerFields(),
  ],
  question: goodsQuestion,
  preface: () => isOfCargo() && shipLine(),
  async view(signal) {
    const world = worldIn(state.world);
    if (!world) return { nodes: [hint("Click a world to see the mean prices of its goods.")] };
    return (isOfCargo() ? outletsView : pricesView)(world, signal);
  },
  remedyButton,
  ...PICKING_A_PORT,
};
