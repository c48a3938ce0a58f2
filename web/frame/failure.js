// What the panel shows in place of an answer.

import { button, element } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { sentence } from "../base/words.js";
import { source } from "./source.js";
import { currentTool } from "./tools.js";
import { actions, warning } from "./widgets.js";

/** @import { View } from "./types.d.ts" */

/** The kinds of error that the same request would meet again. */
const REFUSALS = ["usage", "bad_input", "limit", "forbidden"];

/**
 * @param {unknown} error
 * @param {() => void} [undo] goes back to the last state that had an answer
 * @returns {View}
 */
export function failureView(error, undo) {
  if (!(error instanceof UserError)) reportError(error);
  const { message, kind, faults, remedies } =
    error instanceof UserError ? error : new UserError("the page has met a fault of its own");
  const isRefusal = REFUSALS.includes(kind);
  return {
    nodes: [
      warning(
        ...(faults.length > 1 ? faults : [message]).map((line) => element("p", sentence(line))),
        actions(
          ...remedies.map((remedy) => currentTool().remedyButton?.(remedy)),
          !isRefusal && button("plain", () => source.retry(), "Try again"),
          kind !== "lost" && undo && button("plain", undo, "Undo"),
        ),
      ),
    ],
  };
}
