// The hold, the prices and the ledger, for markets, voyages and circuits alike. As with the ship, a
// field of the address has the name of the server's parameter.

import { state, wholeIn } from "../base/address.js";
import { element, having } from "../base/dom.js";
import { counted, shortAmount, signedAmount } from "../base/words.js";
import { go } from "../frame/show.js";
import { checkBox, dropDown, fold, hint, labelled, numberBox } from "../frame/widgets.js";
import { live } from "../live/session.js";
import { stopItem } from "./itinerary.js";

/**
 * @import { JourneyStop, LedgerLine, TradingJourney } from "../api/answers.d.ts"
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

/** @param {boolean} ofProfit otherwise it is for prices alone */
export function cargoFold(ofProfit) {
  const usual = live.session.cargo;
  const { hold = usual.hold, rules = usual.rules } = cargoQuery();
  /** @type {(field: "hold" | "freight", label: string) => HTMLElement} */
  const numberField = (field, label) =>
    labelled(
      label,
      having(
        numberBox(state[field], 0, MOST_CARGO, (value) =>
          go({ [field]: value, row: "" }, { how: "replace" }),
        ),
        { placeholder: `${usual[field]}` },
      ),
    );
  const choose = (/** @type {string} */ chosen) =>
    go({ rules: chosen === usual.rules ? "" : chosen, row: "" });
  return fold(
    element("span", "Cargo ", element("small", counted(hold, "ton"))),
    element(
      "div.pair",
      numberField("hold", "Hold, in tons"),
      labelled("Prices", dropDown(PRICE_RULES, rules, choose)),
      ofProfit && numberField("freight", "Freight, Cr a ton"),
    ),
    ofProfit &&
      checkBox("Leave out fuel, berthing and running costs", !!state.gross, (on) =>
        go({ gross: on ? "1" : "", row: "" }),
      ),
  );
}

/** @param {LedgerLine} line */
function ledgerWords({ cargo, bought, sold, fuel, berthing, running }) {
  const trade = {
    none: "Empty hold",
    freight: `Freight ${shortAmount(sold)}`,
    speculative: `Bought ${shortAmount(bought)}, sold ${shortAmount(sold)}`,
  }[cargo];
  return state.gross ? trade : `${trade} · costs ${shortAmount(fuel + berthing + running)}`;
}

/**
 * Each stop, with the business of the jump that arrives there.
 * @type {(journey: TradingJourney, route: Pair[]) => Child[]}
 */
export function ledgerList({ stops, ledger, caveats }, route) {
  /** @type {(stop: JourneyStop, index: number) => HTMLElement} */
  const item = (stop, index) => {
    const line = ledger[index - 1];
    return stopItem(stop, route[index], line ? ledgerWords(line) : `${stop.sector} ${stop.hex}`, [
      line && signedAmount(line.profit),
      line && `${signedAmount(line.balance)} in all`,
    ]);
  };
  return [
    element("ol.itinerary", ...stops.map(item)),
    ...caveats.map((caveat) => hint(caveat.replace("`tank` N", "A tank"))),
  ];
}
