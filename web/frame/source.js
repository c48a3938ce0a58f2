/** @import { Source } from "./types.d.ts" */

/**
 * Where the atlas comes from. It is set before anything is shown.
 * @type {Source}
 */
export let source;

/** @param {Source} chosen */
export function setSource(chosen) {
  source = chosen;
}
