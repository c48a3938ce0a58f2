// How a voyage that is played port by port has gone. The address holds what was summed so far.

import { state } from "../base/address.js";
import { counted, grouped, signedCredits } from "../base/words.js";
import { hint } from "../frame/widgets.js";

/**
 * @import { Venture } from "../api/answers.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 */

/** Nothing unless its last jump brought the ship to this port, on this date. */
function currentLog() {
  const [world, date, began, ...sums] = state.log?.split(";") ?? [];
  const [worth, jumps, mortgage] = sums.map(Number);
  const isSound = sums.length === 3 && [worth, jumps, mortgage].every(Number.isInteger);
  return isSound && world === state.world && date === state.date
    ? { began, worth, jumps, mortgage }
    : undefined;
}

/** @type {(venture: Venture, destination: Pair) => string} */
export function logAfter(venture, destination) {
  const fresh = { began: venture.date, worth: venture.worth, jumps: 0, mortgage: 0 };
  const { began, worth, jumps, mortgage } = currentLog() ?? fresh;
  return [
    destination,
    venture.next_date,
    began,
    worth,
    jumps + 1,
    mortgage + venture.mortgage,
  ].join(";");
}

/** @param {Venture} here any of this port's */
export function logSoFar(here) {
  const log = currentLog();
  if (!log) return false;
  const paid = log.mortgage ? `all costs and Cr ${grouped(log.mortgage)} of mortgage` : "all costs";
  return hint(
    `Since ${log.began}, in ${counted(log.jumps, "jump")}: `,
    `${signedCredits(here.worth - log.worth)} credits, after ${paid}. `,
    `Cash and cargo are worth Cr ${grouped(here.worth)} here.`,
  );
}
