// The trial of the scenario in the address. The referee orders it, and the server's permit for it
// goes into the address. With that, a player can have it run again once the server has forgotten it.

import { ask, request } from "../api/client.js";
import { state, writeAddress } from "../base/address.js";
import { UserError } from "../base/user_error.js";
import { go } from "../frame/show.js";
import { NO_SCENARIO, scenarioForServer } from "./scenario.js";
import { TrialJob } from "./trials.js";

/**
 * @import { BegunTrial, Run } from "../api/answers.d.ts"
 * @import { RunWithNotes } from "./types.d.ts"
 */

const JOB_TITLE = "Finding new routes";

/**
 * The last order, or a player's permit. Its job goes on while the user only looks around, and is
 * cancelled by another.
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

/**
 * `meanwhile` is given the finished trial's id, and may ask about it while it is being described.
 * @type {(base: Run, signal: AbortSignal, meanwhile: (id: string) => unknown)
 *         => Promise<RunWithNotes>}
 */
export async function runWhatIf(base, signal, meanwhile) {
  const order = { run: base.id, scenario: scenarioForServer() };
  if (whatIf?.order !== JSON.stringify(order)) {
    const begin = () => request("POST", "trials", { body: order });
    whatIf = {
      order: JSON.stringify(order),
      job: new TrialJob(JOB_TITLE, begin, () => go(answeredScenario)),
    };
  }
  const { id, notes, permit } = /** @type {BegunTrial} */ (await whatIf.job.finished);
  signal.throwIfAborted();
  writeAddress({ trial: id, permit: permit ?? "" }, "replace");
  answeredScenario = Object.fromEntries(
    Object.keys(NO_SCENARIO).map((field) => [field, state[field]]),
  );
  const [run] = await Promise.all([ask(id, "", {}, signal), meanwhile(id)]);
  return { ...run, notes };
}

/** @param {string | undefined} id a trial's */
async function isHeld(id) {
  if (!id || !/^\w+$/.test(id)) return false;
  try {
    await request("GET", `trials/${id}`);
    return true;
  } catch (error) {
    if (error instanceof UserError && error.kind === "not_found") return false;
    throw error;
  }
}

/**
 * For a player, who cannot order one. The server may forget it between any two questions.
 * @type {(signal: AbortSignal) => Promise<RunWithNotes>}
 */
export async function refereesWhatIf(signal) {
  const { permit, trial } = state;
  if (!permit) {
    if (trial && (await isHeld(trial))) return ask(trial, "", {}, signal);
    throw new UserError("the server no longer holds this what-if; ask the referee for a new link");
  }
  const isCurrent = whatIf?.order === permit && (await isHeld((await whatIf.job.finished).id));
  signal.throwIfAborted();
  if (!whatIf || !isCurrent) {
    const begin = () => request("POST", `permits/${encodeURIComponent(permit)}`);
    whatIf = { order: permit, job: new TrialJob(JOB_TITLE, begin) };
  }
  const { id, notes } = await whatIf.job.finished;
  return { ...(await ask(id, "", {}, signal)), notes };
}
