// Storing a trial as a run.

import { request } from "../api/client.js";
import { state } from "../base/address.js";
import { button, byId, element, having } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { go, show } from "../frame/show.js";
import { actions, dropDown, hint, warning } from "../frame/widgets.js";
import { forgetRuns, keptAs, refreshRuns } from "../live/runs.js";
import { hasScenario, scenarioEntries } from "../live/scenario.js";
import { playersIdOf, visibilityAt } from "../live/secrets.js";
import { isReferee, live } from "../live/session.js";
import { TrialJob, currentJob } from "../live/trials.js";
import { changedSince, staleMark } from "./provenance.js";

/** @import { RunEntry, Trial } from "../api/answers.d.ts" */

/** A second press of Keep does nothing until the first is answered. */
let isKeeping = false;

/** @type {(id: string, label: string, isPrivate?: boolean) => Promise<Trial>} */
const askToKeep = (id, label, isPrivate) =>
  request("POST", `trials/${encodeURIComponent(id)}/keep`, { body: { label, private: isPrivate } });

/**
 * Stores it, and gives the number of the run.
 * @type {(id: string, label: string, isPrivate: boolean) => Promise<string>}
 */
export async function keepTrial(id, label, isPrivate) {
  // The server keeps a trial once, and another tab may have done so.
  await refreshRuns();
  const earlier = keptAs(id);
  if (earlier) {
    show();
    throw new UserError(`this was kept before, as run ${earlier.run}. You can rename that`);
  }
  const job = new TrialJob("Keeping the run", () => askToKeep(id, label, isPrivate));
  const { kept_as: run, error } = await job.finished;
  if (!run) throw new UserError(error ?? "the run could not be kept");
  await refreshRuns();
  notify(`Kept as run ${run}${isPrivate ? ", which is private" : ""}.`);
  return run;
}

/** @type {(id: string, label: string) => Promise<void>} */
async function renameKept(id, label) {
  const { kept_as: run, label: name } = await askToKeep(id, label);
  await refreshRuns();
  show();
  // If that run was deleted meanwhile, the server stores the trial again.
  notify(run ? `Run ${run} is now called “${name}”.` : `Keeping it anew, as “${name}”.`);
}

/** @type {(placeholder: string) => HTMLElement} */
const labelBox = (placeholder) =>
  having(element("input"), {
    name: "label",
    placeholder,
    "aria-label": "Name of the run",
    autocomplete: "off",
  });

/** @param {HTMLFormElement} form */
const labelIn = (form) => `${new FormData(form).get("label")}`.trim();

/** @type {(id: string, kept: RunEntry, ...buttons: HTMLElement[]) => HTMLElement} */
function renameForm(id, { run, label }, ...buttons) {
  const form = element(
    "form.keep",
    having(labelBox("Another name"), { required: true, pattern: ".*\\S.*" }),
    element("button.plain", "Rename"),
  );
  return element(
    "div",
    hint(`Already kept as run ${run}${label && `: ${label}`}.`),
    having(form, {
      onsubmit(event) {
        event.preventDefault();
        const name = labelIn(event.target);
        event.target.reset();
        notifyingErrors(() => renameKept(id, name));
      },
    }),
    actions(...buttons),
  );
}

/** It offers to keep private what comes of a private run, or changes a secret world. */
function readersList() {
  const hexes = scenarioEntries().flatMap((entry) => entry.hexes);
  const isSecret = !playersIdOf(live.base) || hexes.some((hex) => visibilityAt(hex) !== "known");
  /** @type {[string, string][]} */
  const readers = [
    ["all", "Players see it"],
    ["referee", "Private"],
  ];
  return having(dropDown(readers, isSecret ? "referee" : "all"), {
    name: "readers",
    "aria-label": "Who sees the run",
  });
}

/** Has the field that the user is in take what is typed there. Throws if any field cannot. */
function finishTyping() {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  const unused = [...byId("form").querySelectorAll("input")].find(
    (input) =>
      input.type === "text" &&
      !input.closest(".keep") &&
      input.value.trim() !== input.defaultValue.trim(),
  );
  if (!unused) return;
  unused.focus();
  throw new UserError(`not kept yet: “${unused.value}” is typed in, but is not part of it`);
}

/**
 * @param {string} id the trial's
 * @param {{keep(label: string, isPrivate: boolean): Promise<void>, open(run: string): void, discard(): void}} steps
 *     `keep` gets an empty label if the user types none, and `open` the run that it was kept as
 */
export function keepForm(id, { keep, open, discard }) {
  const kept = keptAs(id);
  if (kept) {
    const showIt = button("plain", () => open(`${kept.run}`), "Show that run");
    return renameForm(id, kept, showIt, button("plain", discard, "Discard"));
  }
  const form = element(
    "form.keep",
    labelBox("Name it, to keep it"),
    readersList(),
    // Leaving a field may add a chip, which would move the button from under the pointer.
    having(element("button.primary", "Keep"), { onmousedown: (event) => event.preventDefault() }),
    button("plain", discard, "Discard"),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      const label = labelIn(event.target);
      const isPrivate = new FormData(event.target).get("readers") === "referee";
      if (isKeeping) return;
      isKeeping = true;
      notifyingErrors(async () => {
        finishTyping();
        await keep(label, isPrivate);
      }).finally(() => (isKeeping = false));
    },
  });
}

/** For a base that is itself a trial, as a run of uploaded sectors is. */
export function keepBaseForm() {
  const { id, kind, label } = live.base;
  if (kind !== "trial" || !isReferee() || hasScenario()) return undefined;
  const changed = changedSince(id);
  const open = (/** @type {string} */ run) => go({ run, ran: state.ran && run });
  /** @type {(name: string, isPrivate: boolean) => Promise<void>} */
  const keep = async (name, isPrivate) => {
    if (currentJob) throw new UserError("not kept yet: wait for the run that is under way");
    const run = await keepTrial(id, (name || label) + staleMark(id), isPrivate);
    if (state.run === id) open(run);
  };
  const discard = () =>
    notifyingErrors(async () => {
      await request("DELETE", `trials/${id}`);
      // Or Back would show what the server no longer has.
      forgetRuns();
      await refreshRuns();
      go({ run: "", ran: "", since: "", at: "" });
    });
  return element(
    "div",
    changed
      ? warning(
          `The ${changed} have changed since this run. Run the trade again, or it is kept with “earlier ${changed}” in its name.`,
        )
      : !keptAs(id) && hint("This run is not stored yet."),
    keepForm(id, { keep, open, discard }),
  );
}
