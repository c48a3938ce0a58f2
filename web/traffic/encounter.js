// What a ship meets on arriving at a world, or on leaving. Only the referee rolls for it.

import { ask } from "../api/client.js";
import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { go } from "../frame/show.js";
import { actions, hint } from "../frame/widgets.js";
import { isReferee, live } from "../live/session.js";

/**
 * @import { Encounter, Port } from "../api/answers.d.ts"
 * @import { Child } from "../base/types.d.ts"
 */

/** @param {Port} port */
const portAndWeek = (port) => `${state.world};${port.first_day};`;

/**
 * The field `encounter` of the address holds for one port and week.
 * @param {Port} port
 */
function occasionAt(port) {
  if (!isReferee() || !state.encounter?.startsWith(portAndWeek(port))) return undefined;
  const [, way, number] = state.encounter.match(/;(arriving|leaving);([1-9]\d{0,5})$/) ?? [];
  return way ? { leaving: way === "leaving", number: Number(number) } : undefined;
}

/**
 * @type {(week: {world: string, date: string}, port: Port, signal: AbortSignal)
 *         => Promise<Encounter | undefined>}
 */
export async function askEncounter(week, port, signal) {
  const occasion = occasionAt(port);
  return occasion && ask(live.run.id, "/encounter", { ...week, ...occasion }, signal);
}

/** @type {(port: Port, encounter: Encounter | undefined) => Child} */
export function encounterSection(port, encounter) {
  if (!isReferee()) return false;
  /** @param {"arriving" | "leaving"} way */
  function rollButton(way) {
    const isShown = encounter?.leaving === (way === "leaving");
    const field = `${portAndWeek(port)}${way};${isShown ? encounter.number + 1 : 1}`;
    const roll = () => go({ encounter: field, row: "" }, { look: "reveal" });
    return button("plain", roll, `${isShown ? "Another" : "Encounter"} on ${way}`);
  }
  return element(
    "div",
    actions(rollButton("arriving"), rollButton("leaving")),
    having(
      element(
        "div",
        encounter && element("p", element("b", encounter.text)),
        encounter && hint(encounter.odds_in_words),
      ),
      { role: "status" },
    ),
  );
}
