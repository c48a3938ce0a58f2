// The scenarios that the user has gone through on one run. Back retraces them too, but also every
// move of the map and every change of tab between them.

/** @import { State } from "../base/types.d.ts" */

/** @type {string[]} */
let steps = [];
let at = 0;

/**
 * Finds the scenario among the steps, as Back or a link may have led to it.
 * @param {State} scenario
 */
function arriveAt(scenario) {
  const step = JSON.stringify(scenario);
  if (steps[at] === step) return;
  if (!steps.includes(step)) steps = [step];
  at = steps.lastIndexOf(step);
}

/** @type {(before: State, after: State) => void} */
export function recordStep(before, after) {
  arriveAt(before);
  const step = JSON.stringify(after);
  if (step !== steps[at]) steps = [...steps.slice(0, ++at), step];
}

/**
 * The scenario before (-1) or after (1) this one, and what notes that the user has gone there.
 * @type {(scenario: State, way: -1 | 1) => {fields: State, take: () => void} | undefined}
 */
export function stepBeside(scenario, way) {
  arriveAt(scenario);
  const to = at + way;
  return steps[to] ? { fields: JSON.parse(steps[to]), take: () => void (at = to) } : undefined;
}
