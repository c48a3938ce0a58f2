// The hold, the prices and the ledger, for markets, voyages and circuits alike. As with the ship, a
// field of the address has the name of the server's parameter.

import { state, wholeIn } from "../base/address.js";
import { element } from "../base/dom.js";
import { grouped, signedCredits } from "../base/words.js";
import { go } from "../frame/show.js";
import { checkBox, dropDown, labelled, numberField } from "../frame/widgets.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { stopItem } from "./itinerary.js";

/**
 * @import { Circuit, JourneyStop, LedgerLine, Voyage } from "../api/answers.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 */

/** The greatest hold and freight rate that the server takes. */
const MOST_CARGO = 100_000_000;

/** @type {[string, string][]} */
const PRICE_RULES = [
  ["t5", "Traveller 5"],
  ["classic", "Merchant Prince"],
];

export const cargoQuery = () => ({
  hold: wholeIn("hold", 0, MOST_CARGO),
  freight: wholeIn("freight", 0, MOST_CARGO),
  rules: PRICE_RULES.find(([rules]) => rules === state.rules)?.[0],
});

export const profitQuery = () => ({ ...cargoQuery(), gross: state.gross ? true : undefined });

export function cargoFields() {
  const usual = live.session.cargo;
  /** @type {(field: "hold" | "freight", label: string) => HTMLElement} */
  const amountField = (field, label) =>
    numberField(label, field, [0, MOST_CARGO], `${usual[field]}`, (value) =>
      go({ [field]: value, row: "" }, { how: "replace" }),
    );
  const choose = (/** @type {string} */ chosen) =>
    go({ rules: chosen === usual.rules ? "" : chosen, row: "" });
  return [
    element(
      "div.pair",
      amountField("hold", "Hold, in tons"),
      amountField("freight", "Freight, Cr a ton"),
    ),
    labelled("Prices", dropDown(PRICE_RULES, cargoQuery().rules ?? usual.rules, choose)),
    checkBox("Leave out fuel, berthing and running costs", !!state.gross, (on) =>
      go({ gross: on ? "1" : "", row: "" }),
    ),
  ];
}

/** @param {boolean} ofProfit otherwise it is for prices alone */
export function cargoInWords(ofProfit) {
  const usual = live.session.cargo;
  const { hold = usual.hold, rules = usual.rules, freight = usual.freight } = cargoQuery();
  const prices = PRICE_RULES.find(([name]) => name === rules)?.[1] ?? rules;
  const profit = [`freight at Cr ${grouped(freight)}`, ...(state.gross ? ["no costs"] : [])];
  return [`${grouped(hold)}-ton hold`, `${prices} prices`, ...(ofProfit ? profit : [])];
}

/**
 * To the credit, so that the lines add up.
 * @param {LedgerLine} line
 */
function ledgerWords({ cargo, bought, sold, fuel, berthing, running }) {
  const trade = {
    none: "Empty hold",
    freight: `Freight ${grouped(sold)}`,
    speculative: `Bought ${grouped(bought)}, sold ${grouped(sold)}`,
  }[cargo];
  const costs = `Fuel ${grouped(fuel)}, berthing ${grouped(berthing)}, running ${grouped(running)}`;
  return state.gross ? [trade] : [trade, costs];
}

/**
 * Each stop, with the business of the jump that arrives there.
 * @type {(journey: Voyage | Circuit, route: Pair[], via?: string[]) => Child[]}
 */
export function ledgerList({ stops, ledger, caveats }, route, via = []) {
  /** @type {(stop: JourneyStop, index: number) => HTMLElement} */
  const item = (stop, index) => {
    const line = ledger[index - 1];
    const facts = line ? ledgerWords(line) : [`${stop.sector} ${stop.hex}`];
    return stopItem(
      stop,
      route[index],
      facts,
      [line && signedCredits(line.profit), line && `${signedCredits(line.balance)} in all`],
      via,
    );
  };
  return [element("ol.itinerary", ...stops.map(item)), noteList(caveats)];
}
