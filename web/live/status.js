import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { go } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { choices } from "../frame/widgets.js";
import { hasScenario, scenarioSummary } from "./scenario.js";
import { isReferee, live } from "./session.js";
import { currentJob } from "./trials.js";

/**
 * @import { Child } from "../base/types.d.ts"
 * @import { TrialJob } from "./trials.js"
 */

/** @param {TrialJob} job */
function progressOf(job) {
  const { task, done, total } = job.progress;
  const { afterCancel } = job;
  const cancel = () => {
    job.cancel();
    afterCancel?.();
  };
  return [
    element("span", job.title),
    having(element("progress"), {
      "aria-label": task || job.title,
      title: task,
      max: total || 1,
      value: total > 0 && done,
    }),
    afterCancel && button("link", cancel, "Cancel"),
  ];
}

/**
 * Over the map: how far a run is, or else that this is a what-if, and what a comparison shows.
 * @returns {Child[]}
 */
export function statusOverMap() {
  if (currentJob) return progressOf(currentJob);
  if (!live.since) return [];
  /** @type {[string, string][]} */
  const options = [
    ["", "Gains and losses"],
    ["trade", "Trade after"],
  ];
  const chosen = state.show === "trade" ? "trade" : "";
  const isToldByPanel = isReferee() && currentTool().name === "what-if";
  return [
    hasScenario() &&
      !isToldByPanel &&
      element("p.what-if", element("b", "What if: "), scenarioSummary()),
    choices("The map shows", options, chosen, (show) => go({ show, volume: "" })),
  ];
}
