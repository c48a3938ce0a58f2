/** @import { LiveState } from "./types.d.ts" */

/**
 * What the server has said. Tools are shown only once there is an atlas, and so all of this.
 * @type {Readonly<LiveState>}
 */
export const live = /** @type {LiveState} */ ({ lost: false });

/** @param {Partial<LiveState>} changes */
export function updateLive(changes) {
  Object.assign(live, changes);
}

export const isReferee = () => live.session?.role === "referee";
