// A trial is a run that the server holds in memory. It is stored only if the user keeps it.

import { request } from "../api/client.js";
import { UserError } from "../base/user_error.js";
import { showStatus } from "../frame/show.js";

/** @import { Trial } from "../api/answers.d.ts" */

/**
 * The one whose progress is shown.
 * @type {TrialJob | undefined}
 */
export let currentJob;

/** The server holds a question about an unfinished trial for so long, or until that is finished. */
const POLL_MILLISECONDS = 150;

/** The server's work on a trial, from its order until it is finished. */
export class TrialJob {
  /** @type {Trial["progress"]} */
  progress = { task: "", done: 0, total: 0 };
  #cancelled = false;

  /**
   * It takes the place of any job that is under way.
   * @param {string} title
   * @param {() => Promise<Trial>} begin
   * @param {() => void} [afterCancel] for when the user cancels; without it they cannot
   */
  constructor(title, begin, afterCancel) {
    this.title = title;
    this.afterCancel = afterCancel;
    const previous = currentJob;
    previous?.cancel();
    currentJob = this;
    /**
     * It has all that the answer to its order had. It rejects with a `UserError`.
     * @type {Promise<Trial>}
     */
    this.finished = this.#follow(begin, previous).finally(() => {
      if (currentJob === this) currentJob = undefined;
      showStatus();
    });
    showStatus();
  }

  cancel() {
    this.#cancelled = !!this.afterCancel;
  }

  /** @type {(begin: () => Promise<Trial>, previous?: TrialJob) => Promise<Trial>} */
  async #follow(begin, previous) {
    // The same order would get the very trial that the previous job is about to delete.
    await previous?.finished.catch(() => {});
    const cancelled = new UserError("the run was cancelled", "cancelled");
    if (this.#cancelled) throw cancelled;
    const begun = await begin();
    let trial = begun;
    while (["queued", "running", "keeping"].includes(trial.state)) {
      if (this.#cancelled) {
        await request("DELETE", `trials/${trial.id}`);
        throw cancelled;
      }
      this.progress = trial.progress;
      showStatus();
      trial = await request("GET", `trials/${trial.id}`, { query: { wait: POLL_MILLISECONDS } });
    }
    if (this.#cancelled) throw cancelled;
    if (trial.state === "failed") throw new UserError(trial.error ?? "the run has failed");
    return { ...begun, ...trial };
  }
}
