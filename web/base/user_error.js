/** @import { Remedy } from "../api/answers.d.ts" */

/** Why something cannot be shown or done, in words for the user. */
export class UserError extends Error {
  /**
   * @param {string} message
   * @param {string} [kind] as the API's errors have, or "lost" if the server does not answer
   * @param {string[]} [faults] each of them, if there are several
   * @param {Remedy[]} [remedies]
   */
  constructor(message, kind = "failed", faults = [], remedies = []) {
    super(message);
    this.kind = kind;
    this.faults = faults;
    this.remedies = remedies;
  }
}
