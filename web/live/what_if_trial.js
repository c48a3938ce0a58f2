// The referee's trial of the scenario in the address.

import { ask, request } from "../api/client.js";
import { state, writeAddress } from "../base/address.js";
import { go } from "../frame/show.js";
import { NO_SCENARIO, scenarioForServer } from "./scenario.js";
import { TrialJob } from "./trials.js";

/**
 * @import { Run } from "../api/answers.d.ts"
 * @import { RunWithNotes } from "./types.d.ts"
 */

/**
 * The last order. It goes on while the user only looks around, and is cancelled by another.
 * @type {{order: string, job: TrialJob} | undefined}
 */
let whatIf;

/** The fields of the last scenario that was answered, for Cancel to go back to. */
let answeredScenario = NO_SCENARIO;

export function forgetWhatIf() {
  whatIf?.job.cancel();
  whatIf = undefined;
}

/** For when the address has no scenario any more. */
export function endWhatIf() {
  forgetWhatIf();
  answeredScenario = NO_SCENARIO;
}

/** @type {(base: Run, signal: AbortSignal) => Promise<RunWithNotes>} */
export async function runWhatIf(base, signal) {
  const order = { run: base.id, scenario: scenarioForServer() };
  if (whatIf?.order !== JSON.stringify(order)) {
    const begin = () => request("POST", "trials", { body: order });
    whatIf = {
      order: JSON.stringify(order),
      job: new TrialJob("Finding new routes", begin, () => go(answeredScenario)),
    };
  }
  const { id, notes } = await whatIf.job.finished;
  signal.throwIfAborted();
  writeAddress({ trial: id }, "replace");
  answeredScenario = Object.fromEntries(
    Object.keys(NO_SCENARIO).map((field) => [field, state[field]]),
  );
  return { ...(await ask(id, "", {}, signal)), notes };
}
