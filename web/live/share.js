// The players' link to what the referee is looking at, as text and as a QR code.

import qrcode from "qrcode-generator";
import { hashOf, state } from "../base/address.js";
import { copy } from "../base/clipboard.js";
import { button, byId, element, having, patch } from "../base/dom.js";
import { isSubjectInSight } from "../frame/camera.js";
import { untilShown } from "../frame/show.js";
import { actions, choices, hint, labelled, warning } from "../frame/widgets.js";
import { isDated } from "./dates.js";
import { fieldsForPlayers } from "./eyes.js";
import { nameOrPlace } from "./names.js";
import { hasScenario } from "./scenario.js";
import { hexOfRow, playersIdOf } from "./secrets.js";
import { live } from "./session.js";

/** The fields that are the referee's own business, or matter only to this screen. */
const UNSHARED = { theme: "", key: "", click: "", side: "", upload: "", ran: "", file: "" };

/** The clear border that a scanner needs, in modules. */
const QUIET_ZONE = 4;
/** The most bytes that a QR code holds. */
const QR_CAPACITY = 2953;

/**
 * Black on white in either theme, a pixel a module.
 * @param {string} text
 */
function qrPicture(text) {
  const code = qrcode(0, "L");
  code.addData(text);
  code.make();
  const size = code.getModuleCount();
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = size + 2 * QUIET_ZONE;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "black";
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      if (code.isDark(row, column)) pen.fillRect(QUIET_ZONE + column, QUIET_ZONE + row, 1, 1);
    }
  }
  return having(canvas, { role: "img", "aria-label": "QR code of the players' link" });
}

function lifeOfLink() {
  if (!playersIdOf(live.undated))
    return "This run is private, so the link shows the players’ latest.";
  if (hasScenario() && live.run === live.base) {
    return "This what-if has no result, so the players would see none.";
  }
  if (isDated()) return "The players will not see this date's events, but their own view.";
  return [live.base, live.since].some((run) => run?.kind === "trial")
    ? "It works only while the server holds this run. Keep the run for a link that lasts."
    : "Players on this network can look, and change nothing.";
}

/**
 * The server leaves a secret world out of its answers, but the link itself may have its hex.
 * @param {string} link
 */
function secretsIn(link) {
  const named = (live.secrets?.worlds ?? []).filter(
    (world) =>
      (world.visibility === "hidden" || hasScenario()) &&
      new RegExp(`[=,;]${hexOfRow(world)}([,;&]|$)`).test(link),
  );
  const names = named.map(({ name, sector, hex }) => nameOrPlace(name, sector, hex));
  return names.length > 0 ? warning(`This link points to a secret: ${names.join(", ")}.`) : "";
}

const dialog = /** @type {HTMLDialogElement} */ (byId("share"));

/** @param {string} home one of the server's addresses for players */
function showLink(home) {
  const homes = live.session.player_addresses;
  const trial = state.permit ? "" : state.trial;
  // The same view on a phone could have the answer off the screen, or behind the drawer.
  const fit = isSubjectInSight() ? "1" : "";
  const link = home + hashOf({ ...state, ...UNSHARED, trial, fit, ...fieldsForPlayers() });
  const input = having(document.createElement("input"), { readonly: true, value: link });
  const outcome = having(element("span"), { role: "status" });
  const copyLink = async () =>
    patch(outcome, [(await copy(input)) ? "Copied." : "Copy it from the field."]);
  dialog.replaceChildren(
    element("h2", "Show this to the players"),
    link.length <= QR_CAPACITY ? qrPicture(link) : hint("This link is too long for a QR code."),
    homes.length > 1
      ? choices(
          "Network",
          homes.map((each) => [each, new URL(each).hostname]),
          home,
          showLink,
        )
      : "",
    labelled("The players' link", input),
    secretsIn(link),
    hint(lifeOfLink()),
    actions(
      having(button("primary", copyLink, "Copy the link"), { autofocus: true }),
      button("plain", () => dialog.close(), "Close"),
      outcome,
    ),
  );
}

export function setUpSharing() {
  byId("share-switch").addEventListener("click", async () => {
    // Only a finished what-if has an address that players can open.
    await untilShown();
    showLink(live.session.player_addresses[0]);
    if (!dialog.open) dialog.showModal();
  });
}
