import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { go } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { choices, removeButton } from "../frame/widgets.js";
import { NO_DATE, awaitedDate, dateInWords, isDated } from "./dates.js";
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

const dateOverMap = () =>
  element(
    "p.date",
    element("b", dateInWords()),
    removeButton("Show the galaxy before all events", () => go(NO_DATE)),
  );

/**
 * Over the map: how far a run is, or else its date, that this is a what-if, and what a comparison shows.
 * @returns {Child[]}
 */
export function statusOverMap() {
  if (currentJob) return progressOf(currentJob);
  if (awaitedDate) {
    const task = `Finding the routes of ${awaitedDate}`;
    return [element("span", task), having(element("progress"), { "aria-label": task })];
  }
  if (!live.since) return isDated() ? [dateOverMap()] : [];
  /** @type {[string, string][]} */
  const options = [
    ["", "Gains and losses"],
    ["trade", "Trade after"],
  ];
  const chosen = state.show === "trade" ? "trade" : "";
  const isToldByPanel = isReferee() && ["what-if", "mapmaker"].includes(currentTool().name);
  return [
    isDated() && dateOverMap(),
    hasScenario() &&
      !isToldByPanel &&
      element("p.what-if", element("b", "What if: "), scenarioSummary()),
    choices("The map shows", options, chosen, (show) => go({ show, volume: "" })),
  ];
}
