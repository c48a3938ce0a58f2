// Storing a trial as a run.

import { request } from "../api/client.js";
import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { go } from "../frame/show.js";
import { hint } from "../frame/widgets.js";
import { refreshRuns } from "../live/runs.js";
import { hasScenario } from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";
import { TrialJob, currentJob } from "../live/trials.js";

/**
 * Stores it, and gives the number of the run.
 * @type {(id: string, label: string) => Promise<string>}
 */
export async function keepTrial(id, label) {
  const begin = () => request("POST", `trials/${encodeURIComponent(id)}/keep`, { body: { label } });
  const { kept_as: run, error } = await new TrialJob("Keeping the run", begin).finished;
  if (!run) throw new UserError(error ?? "the run could not be kept");
  await refreshRuns();
  notify(`Kept as run ${run}.`);
  return run;
}

/**
 * @param {string} usualLabel for when the user types none
 * @param {boolean} isReady
 * @param {(label: string) => Promise<void>} keep
 * @param {() => void} discard
 */
export function keepForm(usualLabel, isReady, keep, discard) {
  const form = element(
    "form.keep",
    having(element("input"), {
      name: "label",
      placeholder: "Name it, to keep it",
      "aria-label": "Name of the run",
      autocomplete: "off",
    }),
    having(element("button.primary", "Keep"), { disabled: !isReady }),
    button("plain", discard, "Discard"),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      const label = `${new FormData(event.target).get("label")}`.trim();
      notifyingErrors(() => keep(label || usualLabel));
    },
  });
}

/** For a base that is itself a trial, as a run of uploaded sectors is. */
export function keepBaseForm() {
  const { id, kind, label } = live.base;
  if (kind !== "trial" || !isReferee() || hasScenario()) return undefined;
  const keep = async (/** @type {string} */ name) => {
    const run = await keepTrial(id, name);
    if (state.run === id) go({ run, ran: state.ran && run });
  };
  const discard = async () => {
    go({ run: "", since: "", at: "" });
    await request("DELETE", `trials/${id}`);
  };
  return element(
    "div",
    hint("This run is not stored yet."),
    keepForm(label, !currentJob, keep, () => notifyingErrors(discard)),
  );
}
