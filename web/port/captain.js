// What to take on and where to go; and the jump there, so that a voyage can be played port by port.

import { askPage } from "../api/client.js";
import { state, wholeIn } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { capitalised, counted, grouped, shortAmount, signedCredits } from "../base/words.js";
import { lowerForm, scrollToTop } from "../frame/panel.js";
import { go } from "../frame/show.js";
import { actions, figures, hint, numberField } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { hexOfPlace, nameOrPlace, worldOfRow } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList, table } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { worldTags } from "../travel/itinerary.js";
import {
  PICKING_A_PORT,
  amountsForAddress,
  amountsForServer,
  callFields,
  callQuery,
  vesselLine,
} from "./call.js";
import { cargoAboard, cargoField } from "./cargo_field.js";
import { logAfter, logSoFar } from "./log.js";
import { givenRollChips } from "./rolls.js";

/**
 * @import { Deal, Venture } from "../api/answers.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

/** @type {[number, number]} */
const CASH_RANGE = [-1e15, 1e15];

const cash = () => wholeIn("cash", ...CASH_RANGE) ?? 0;

/** @param {Venture} venture */
const destinationOf = ({ name, sector, hex }) => nameOrPlace(name, sector, hex);

/** @type {Column<Venture>[]} */
const VENTURE_COLUMNS = [
  {
    heading: "Destination",
    text: true,
    cell: (venture) => [
      destinationOf(venture),
      worldTags(venture),
      element("small.line", `${venture.parsecs} pc, starport ${venture.uwp[0]}`),
      element("small.line", `fares onward about ${shortAmount(venture.onward_income)}`),
    ],
  },
  { heading: "Mean profit", cell: ({ profit }) => signedCredits(profit) },
  { heading: "Risk of loss", cell: ({ loss_words: words }) => words },
];

/** @param {Deal} deal */
function dealItem({ action, good, tons, price, mean_price: there }) {
  const here = price ? `Cr ${grouped(price)} a ton here` : "No buyer here";
  return element(
    "li",
    element("b", capitalised(action)),
    ` ${grouped(tons)} t ${good}`,
    element("small.line", `${here}, about ${grouped(there)} there`),
  );
}

/** @param {Venture} venture */
function payloadItem({ freight, high, middle, low, mail }) {
  const passengers = Object.entries({ high, middle, low })
    .filter(([, count]) => count)
    .map(([kind, count]) => `${grouped(count)} ${kind}`);
  const carried = [
    freight > 0 && `${grouped(freight)} t of freight`,
    passengers.length > 0 && `passengers: ${passengers.join(", ")}`,
    mail && "the mail",
  ].filter((words) => words);
  return carried.length > 0 && element("li", element("b", "Carry"), ` ${carried.join("; ")}`);
}

/** @type {(venture: Venture, hex: Pair) => void} */
function jumpTo(venture, hex) {
  lowerForm();
  go(
    {
      log: logAfter(venture, hex),
      world: hex.join(),
      date: venture.next_date,
      cash: `${venture.cash_on_arrival}`,
      cargo: amountsForAddress(venture.cargo.map(({ good, tons }) => [good, tons])),
      rolls: "",
      rolled_at: "",
      row: "",
    },
    { look: "frame" },
  );
  scrollToTop();
}

/** @type {(venture: Venture, hex: Pair) => HTMLElement} */
function loadBox(venture, hex) {
  const asked = state;
  // A second click would still be on the last port's button.
  const jump = () =>
    state.world === asked.world && state.date === asked.date && jumpTo(venture, hex);
  const amount = (/** @type {number} */ credits) => credits !== 0 && signedCredits(credits);
  return element(
    "div.box.load",
    element("h3", `The load for ${destinationOf(venture)}`),
    element("ul", ...venture.deals.map(dealItem), payloadItem(venture)),
    figures([
      ["Sales here", amount(venture.sold)],
      ["Purchases", amount(-venture.bought)],
      ["Fares", amount(venture.fares)],
      ["The jump", amount(-venture.costs)],
      ["Cash on arrival", element("b", `Cr ${grouped(venture.cash_on_arrival)}`)],
      ["Cargo, there", venture.cargo.length > 0 && `about Cr ${grouped(venture.mean_sales)}`],
    ]),
    venture.cargo.length > 0 &&
      hint(
        `An empty ship that only carried for others would make ${signedCredits(venture.carrying_profit)}.`,
      ),
    actions(button("primary", jump, `Load, and jump to ${destinationOf(venture)}`)),
  );
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function captainView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click the world where the ship is.")] };
  const query = { ...callQuery(world), cash: cash(), cargo: amountsForServer(cargoAboard()) };
  const { rows, notes } = await askPage(live.run.id, "/captain", query, signal);
  const named = rows.flatMap((venture) => worldOfRow(venture) ?? []);
  const shown = rows[wholeIn("row", 0, rows.length - 1) ?? 0];
  if (!shown) return { overlay: { world }, nodes: [noteList(notes)] };
  const hex = hexOfPlace(shown, world.hex);
  return {
    overlay: { world, named, route: [world.hex, hex], directed: true },
    box: grown(boxAround([world, ...named]), 0.5),
    nodes: [
      logSoFar(shown),
      givenRollChips(),
      !cash() && !cargoAboard().length && hint("With no cash, the ship can only carry for others."),
      table(VENTURE_COLUMNS, rows, {
        choose: ({ rank }) => go({ row: `${rank - 1 || ""}` }, { how: "replace" }),
        isChosen: (venture) => venture === shown,
        detail: loadBox(shown, hex),
        unbounded: true,
      }),
      actions(downloadButton("CSV", "/captain", { ...query, format: "csv" })),
      noteList(notes),
    ],
  };
}

/** @type {Tool} */
export const captainTool = {
  name: "captain",
  title: "Captain",
  controls: () => [
    numberField("Cash, Cr", "cash", CASH_RANGE, "0", (typed) =>
      go({ cash: typed, log: "", row: "" }, { how: "replace" }),
    ),
    ...callFields(),
    cargoField(),
  ],
  question() {
    const world = worldIn(state.world);
    const tons = cargoAboard().reduce((sum, [, more]) => sum + more, 0);
    const means = `Cr ${grouped(cash())}${tons ? ` and ${counted(tons, "ton")}` : ""}`;
    return world && `At ${worldName(world)}${state.date ? ` on ${state.date}` : ""}, with ${means}`;
  },
  preface: vesselLine,
  view: captainView,
  ...PICKING_A_PORT,
};
