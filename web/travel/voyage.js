// Profit as the goal of a journey.

import { askPage } from "../api/client.js";
import { hexIn, listIn, state, wholeIn } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted, signedAmount, signedCredits, tallied } from "../base/words.js";
import { go } from "../frame/show.js";
import { checkBox, hint, numberField, tally } from "../frame/widgets.js";
import { routeOf } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { ledgerList, profitQuery } from "./cargo.js";
import { journeyActions, riskTally } from "./itinerary.js";
import { adviceBox } from "./remedies.js";

/**
 * @import { Earnings, Journey, Voyage } from "../api/answers.d.ts"
 * @import { Found, ParametersOf } from "../api/types.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 */

const MOST_VOYAGE_JUMPS = 1000;
/** Unless the user says, a voyage may take so many jumps more than the quickest way. */
const SPARE_JUMPS = 4;

export const voyageControls = () =>
  element(
    "div.pair.level",
    numberField(
      "Most jumps",
      "max_jumps",
      [0, MOST_VOYAGE_JUMPS],
      `The fewest + ${SPARE_JUMPS}`,
      (max_jumps) => go({ max_jumps }, { how: "replace", look: "reveal" }),
    ),
    checkBox("Never straight back", !!state.no_backtrack, (on) =>
      go({ no_backtrack: on ? "1" : "" }, { look: "reveal" }),
    ),
  );

/** @param {Earnings} way */
const earningsOf = ({ profit, jumps }) =>
  `${signedAmount(profit)} credits in ${counted(jumps, "jump")}`;

/** @param {Voyage} voyage */
const alternatives = ({ quickest, without_backtracking: onward }) => [
  !!quickest && hint(`The quickest way earns ${earningsOf(quickest)}.`),
  !!onward &&
    hint(
      `Never jumping straight back, the best is ${earningsOf(onward)}. `,
      button("link", () => go({ no_backtrack: "1" }, { look: "reveal" }), "Show that"),
    ),
];

/**
 * @param {Found<Journey>} quickest between the same waypoints
 * @param {ParametersOf<"/journey">} journey the waypoints and the ship
 * @param {AbortSignal} signal
 * @returns {Promise<{nodes: Child[], route?: Pair[]}>}
 */
export async function voyageAnswer(quickest, journey, signal) {
  const usual = Math.min(quickest.jumps + SPARE_JUMPS, MOST_VOYAGE_JUMPS);
  const query = {
    ...journey,
    ...profitQuery(),
    max_jumps: wholeIn("max_jumps", 0, MOST_VOYAGE_JUMPS) ?? usual,
    no_backtrack: state.no_backtrack ? true : undefined,
  };
  const { rows: voyage, notes } = await askPage(live.run.id, "/voyage", query, signal);
  if (voyage.status === "no route") {
    return { nodes: [adviceBox("There is no such voyage", voyage)] };
  }
  const { profit, jumps, weeks, risk } = /** @type {Found<Voyage>} */ (voyage);
  const route = routeOf(voyage, hexIn(state.from));
  return {
    route,
    nodes: [
      noteList(notes),
      tally([
        [signedCredits(profit), state.gross ? "credits gross" : "credits net"],
        tallied(jumps, "jump"),
        tallied(weeks, "week"),
        riskTally(risk),
      ]),
      hint(
        `The best in at most ${counted(query.max_jumps, "jump")}`,
        query.no_backtrack ? ", never straight back." : ".",
      ),
      ...alternatives(voyage),
      ...ledgerList(voyage, route, listIn(state.via)),
      journeyActions("/voyage", query),
    ],
  };
}
