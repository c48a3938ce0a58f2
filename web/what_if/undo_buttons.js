import { button, having } from "../base/dom.js";
import { currentTool } from "../frame/tools.js";
import { actions } from "../frame/widgets.js";
import { scenarioStep } from "../live/scenario.js";
import { isReferee } from "../live/session.js";

/** @type {(text: string, way: -1 | 1) => HTMLElement} */
const stepButton = (text, way) =>
  having(
    button("plain", () => scenarioStep(way)?.(), text),
    { disabled: !scenarioStep(way) },
  );

/** They keep their place even while there is nothing to undo. */
export const undoButtons = () => actions(stepButton("Undo", -1), stepButton("Redo", 1));

/** @param {string[]} toolNames those in which Ctrl+Z undoes, and Ctrl+Y or Ctrl+Shift+Z redoes */
export function setUpUndoKeys(...toolNames) {
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
    if (isTyping || !toolNames.includes(currentTool().name) || !isReferee()) return;
    event.preventDefault();
    scenarioStep(key === "y" || event.shiftKey ? 1 : -1)?.();
  });
}
