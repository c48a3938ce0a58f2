// The players' view as one file, which is starlane.html with a campaign inside.

import { post } from "../api/client.js";
import { button, element, having } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { showControls } from "../frame/show.js";
import { actions, hint, warning } from "../frame/widgets.js";
import { save } from "../live/download.js";
import { runName } from "../live/runs.js";
import { playersIdOf } from "../live/secrets.js";
import { isReferee, live } from "../live/session.js";

/**
 * The starlane.html that the user chose, as the server has none.
 * @type {Blob | undefined}
 */
let chosenPage;
let needsPage = false;
let isMaking = false;

/** @param {Blob} [page] */
async function makeHandout(page) {
  if (isMaking) return;
  isMaking = true;
  showControls();
  notify("Making the handout…");
  try {
    const path = `runs/${encodeURIComponent(live.undated.id)}/handout`;
    const { rows, fileName } = await post(path, { body: page, asFile: true });
    [chosenPage, needsPage] = [page, false];
    save(rows, fileName);
  } catch (error) {
    const lacksPage = !page && error instanceof UserError && error.kind === "not_found";
    if (!lacksPage) throw error;
    needsPage = true;
    notify("");
  } finally {
    isMaking = false;
    showControls();
  }
}

function pagePicker() {
  const input = having(element("input"), {
    type: "file",
    accept: ".html",
    onchange({ target }) {
      const [file] = target.files;
      target.value = "";
      if (file) notifyingErrors(() => makeHandout(file));
    },
  });
  return element(
    "div",
    warning("A handout is made from the file starlane.html, which this server does not have."),
    element("label.picker", element("b", "Choose starlane.html"), input),
  );
}

function handoutControls() {
  const isSeen = !!playersIdOf(live.undated);
  const make = () =>
    notifyingErrors(() => makeHandout(globalThis.portableEngine?.pageFile() ?? chosenPage));
  return [
    hint(
      isSeen
        ? `One file to send to the players, with ${runName(live.undated)} as they see it today. It plans journeys and shows markets, and needs no server.`
        : `The players do not see ${runName(live.undated)}. Choose another run for a handout.`,
    ),
    actions(
      having(button("primary", make, "Download the handout"), { disabled: !isSeen || isMaking }),
    ),
    needsPage && pagePicker(),
  ];
}

/** @type {import("../frame/types.d.ts").Tool} */
export const handoutTool = {
  name: "handout",
  title: "Handout",
  offered: isReferee,
  controls: handoutControls,
};
