// The hold, the prices and the ledger, for markets, voyages and circuits alike. As with the ship, a
// field of the address has the name of the server's parameter.

import { state, wholeIn } from "../base/address.js";
import { element } from "../base/dom.js";
import { counted, grouped, signedCredits } from "../base/words.js";
import { go } from "../frame/show.js";
import { checkBox, dropDown, hint, labelled, numberField, warning } from "../frame/widgets.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { stopItem } from "./itinerary.js";
import { ownFigure } from "./ship.js";

/**
 * @import { Circuit, JourneyStop, LedgerLine, Voyage } from "../api/answers.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 */

/** The greatest hold and freight rate that the server takes. */
const MOST_CARGO = 100_000_000;
const MOST_BERTHS = 1_000_000;

/** @type {[string, string][]} */
const PRICE_RULES = [
  ["t5", "Traveller 5"],
  ["classic", "Merchant Prince"],
  ["cepheus", "Cepheus Engine"],
];

/** @typedef {"hold" | "freight" | "cabins" | "low_berths"} RoomField */

/** @param {RoomField} field */
const greatest = (field) => (field === "hold" || field === "freight" ? MOST_CARGO : MOST_BERTHS);

/** @param {RoomField} field */
const givenAmount = (field) => wholeIn(field, 0, greatest(field));

/** @param {RoomField} field */
const usualAmount = (field) => Number(ownFigure(field) ?? live.session.cargo[field]);

/** @param {RoomField} field */
export const cargoSetting = (field) => givenAmount(field) ?? usualAmount(field);

const givenRules = () => PRICE_RULES.find(([rules]) => rules === state.rules)?.[0];
const chosenRules = () => givenRules() ?? live.session.cargo.rules;

/** Whether the ship earns by freight and passengers, and not by speculation. */
export const isCarrier = () => chosenRules() === "cepheus";

const givenMail = () => (state.mail ? state.mail === "true" : undefined);
const hasMail = () => givenMail() ?? live.session.cargo.mail;

export const roomQuery = () => ({
  hold: givenAmount("hold"),
  freight: givenAmount("freight"),
  cabins: givenAmount("cabins"),
  low_berths: givenAmount("low_berths"),
  mail: givenMail(),
});

export const cargoQuery = () => ({ ...roomQuery(), rules: givenRules() });

export const profitQuery = () => ({ ...cargoQuery(), gross: state.gross ? true : undefined });

export function cargoFields() {
  const usual = live.session.cargo;
  /** @type {(field: RoomField, label: string) => HTMLElement} */
  const amountField = (field, label) =>
    numberField(label, field, [0, greatest(field)], `${usualAmount(field)}`, (value) =>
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
    element("div.pair", amountField("cabins", "Cabins"), amountField("low_berths", "Low berths")),
    checkBox("It has a mail contract", hasMail(), (on) =>
      go({ mail: on === usual.mail ? "" : `${on}`, row: "" }),
    ),
    labelled("Prices", dropDown(PRICE_RULES, chosenRules(), choose)),
    checkBox("Leave out fuel, berthing and running costs", !!state.gross, (on) =>
      go({ gross: on ? "1" : "", row: "" }),
    ),
  ];
}

const holdInWords = () => `${grouped(cargoSetting("hold"))}-ton hold`;

export const roomInWords = () => [
  holdInWords(),
  counted(cargoSetting("cabins"), "cabin"),
  counted(cargoSetting("low_berths"), "low berth"),
  ...(hasMail() ? ["mail"] : []),
];

/** @param {boolean} ofProfit otherwise it is for prices alone */
export function cargoInWords(ofProfit) {
  const prices = PRICE_RULES.find(([name]) => name === chosenRules())?.[1] ?? chosenRules();
  const freight = `freight at Cr ${grouped(cargoSetting("freight"))}`;
  const profit = [freight, ...(state.gross ? ["no costs"] : [])];
  const room = isCarrier() ? roomInWords() : [holdInWords()];
  return [...room, `${prices} prices`, ...(ofProfit ? profit : [])];
}

/**
 * To the credit, so that the lines add up.
 * @param {LedgerLine} line
 */
function ledgerWords({ cargo, bought, sold, fuel, berthing, running, leaves, arrives }) {
  const trade = {
    none: "Empty hold",
    freight: `${isCarrier() ? "Freight and passengers" : "Freight"} ${grouped(sold)}`,
    speculative: `Bought ${grouped(bought)}, sold ${grouped(sold)}`,
  }[cargo];
  const costs = `Fuel ${grouped(fuel)}, berthing ${grouped(berthing)}, running ${grouped(running)}`;
  return [...(leaves ? [`${leaves} to ${arrives}`] : []), trade, ...(state.gross ? [] : [costs])];
}

/**
 * Each stop, with the business of the jump that arrives there.
 * @type {(journey: Voyage | Circuit, route: Pair[], via?: string[]) => Child[]}
 */
export function ledgerList({ stops, ledger, caveats, warnings, mortgage }, route, via = []) {
  /** @type {(stop: JourneyStop, index: number) => HTMLElement} */
  const item = (stop, index) => {
    const line = ledger[index - 1];
    const facts = line ? ledgerWords(line) : [`${stop.sector} ${stop.hex}`];
    if (stop.date && !line?.arrives) facts.unshift(stop.date);
    return stopItem(
      stop,
      route[index],
      facts,
      [line && signedCredits(line.profit), line && `${signedCredits(line.balance)} in all`],
      via,
    );
  };
  return [
    !!mortgage?.verdict && hint(mortgage.verdict),
    warnings.length > 0 && warning(noteList(caveats)),
    element("ol.itinerary", ...stops.map(item)),
    warnings.length === 0 && noteList(caveats),
  ];
}
