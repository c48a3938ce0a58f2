/* exported statusOverMap, showStatus */

/** @param {Job} job */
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
function statusOverMap() {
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

const showStatus = () => patch(byId("status"), statusOverMap());
