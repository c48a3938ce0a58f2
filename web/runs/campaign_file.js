// Without a server, the campaign is in the browser's storage. Here it is saved to a file or opened
// from one, and the user hears when it cannot be stored.

import { button, byId, element, having } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { counted } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { go, showControls } from "../frame/show.js";
import { source } from "../frame/source.js";
import { actions, hint, warning } from "../frame/widgets.js";
import { save } from "../live/download.js";
import { forgetRuns, refreshRuns } from "../live/runs.js";
import { NO_SCENARIO } from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";

/** @import { CampaignTrouble, PortableEngine } from "../api/types.d.ts" */

/** @type {Record<CampaignTrouble, string>} */
const TROUBLES = {
  "no storage":
    "This browser stores nothing, so what you keep lasts only while this page is open. Save it to a file.",
  full: "The browser’s storage is full, so what you last kept is not stored. Save it to a file.",
  outdated: "Another tab has changed the campaign.",
  conflict:
    "Another tab has changed the campaign, so what you last kept here is not stored. Save it to a file.",
  unreadable:
    "The stored campaign cannot be opened, and may be from a later Starlane. It is left as it is, so what you keep is not stored. Save it to a file.",
  "no engine":
    "Starlane cannot start here. It needs Chrome 111, Firefox 121 or Safari 16.4, or a later one.",
  "damaged handout": "This handout is damaged. Ask the referee to send it again.",
};

/** @type {CampaignTrouble | undefined} */
let trouble;
/**
 * The one that waits for the user's word.
 * @type {File | undefined}
 */
let chosenFile;

/** @param {() => Promise<void>} action */
const asUserError = (action) =>
  notifyingErrors(() =>
    action().catch((error) => {
      throw error instanceof UserError ? error : new UserError(error.message);
    }),
  );

/** @param {PortableEngine} engine */
const saveButton = (engine) =>
  button(
    "plain",
    () => asUserError(async () => save(await engine.campaignFile(), "campaign.db")),
    "Save campaign",
  );

/** The engine has been opened anew, and holds no trial or upload any more. */
async function showOtherCampaign() {
  forgetRuns();
  await refreshRuns();
}

/** @type {(engine: PortableEngine, file: File) => Promise<unknown>} */
const openFile = (engine, file) =>
  asUserError(async () => {
    chosenFile = undefined;
    try {
      await engine.openCampaignFile(file);
    } catch (error) {
      await showOtherCampaign();
      source.retry();
      throw error;
    }
    await showOtherCampaign();
    const latest = live.runs.findLast(({ state }) => state === "finished");
    go({
      ...NO_SCENARIO,
      run: `${latest?.run ?? "sample"}`,
      since: "",
      at: "",
      upload: "",
      ran: "",
    });
    notify(`Opened ${file.name}, with ${counted(live.runs.length, "run")}.`);
  });

/** @param {PortableEngine} engine */
function filePicker(engine) {
  const input = having(element("input"), {
    type: "file",
    onchange({ target }) {
      const [file] = target.files;
      target.value = "";
      if (!file) return;
      if (!engine.hasCampaign() && trouble !== "unreadable" && trouble !== "outdated")
        return void openFile(engine, file);
      chosenFile = file;
      showControls();
    },
  });
  return element("label.picker", element("b", "Open campaign"), input);
}

/** Nothing where a server holds the campaign. */
export function campaignControls() {
  const engine = globalThis.portableEngine;
  if (!engine || !isReferee()) return undefined;
  const file = chosenFile;
  const cancel = () => {
    chosenFile = undefined;
    showControls();
  };
  return element(
    "section.box",
    hint(
      trouble
        ? TROUBLES[trouble]
        : "The runs that you keep, with your notes and secrets, are stored in this browser. Save them to a file as a backup, or for another device.",
    ),
    file && warning(`Opening ${file.name} replaces the campaign that is stored here.`),
    actions(
      having(saveButton(engine), { disabled: !engine.hasCampaign() }),
      file && button("primary", () => openFile(engine, file), "Replace it"),
      file && button("plain", cancel, "Cancel"),
    ),
    !file && filePicker(engine),
  );
}

/** @param {PortableEngine} engine */
export function watchCampaign(engine) {
  const loadChanges = () =>
    asUserError(async () => {
      await engine.loadStoredCampaign();
      await showOtherCampaign();
      source.retry();
    });
  const banner = byId("campaign-trouble");
  engine.watchTrouble((kind) => {
    trouble = kind;
    banner.hidden = !kind;
    if (!kind) return;
    const hide = button("plain", () => (banner.hidden = true), "Hide");
    const remedy =
      kind === "outdated" ? button("plain", loadChanges, "Load its changes") : saveButton(engine);
    banner.replaceChildren(
      TROUBLES[kind],
      ...(kind === "no engine" || engine.isHandout ? [] : [actions(remedy, hide)]),
    );
  });
  byId("lost").textContent =
    `Starlane is starting again.${engine.isHandout ? "" : " What you have kept is safe."}`;
  const licences = /** @type {HTMLTemplateElement} */ (byId("licences")).content.textContent ?? "";
  const saveLicences = () => save(new Blob([licences], { type: "text/plain" }), "licences.txt");
  byId("credits").parentElement?.append(
    button("link", saveLicences, "Licences of the libraries and fonts inside"),
  );
}
