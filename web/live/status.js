import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { go } from "../frame/show.js";
import { choices } from "../frame/widgets.js";
import { live } from "./session.js";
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
 * Over the map: how far a run is, or else what a comparison shows.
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
  return [choices("The map shows", options, chosen, (show) => go({ show, volume: "" }))];
}
