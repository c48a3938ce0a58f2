// The choice of a named ship, what its month costs, and the form that saves one in the campaign.

import { request } from "../api/client.js";
import { state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { grouped } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { go } from "../frame/show.js";
import { actions, checkBox, dropDown, figures, fold, labelled } from "../frame/widgets.js";
import { refreshHouseRules } from "../live/connection.js";
import { isReferee, live } from "../live/session.js";
import { cargoSetting } from "./cargo.js";
import { OWN_FIGURES, namedShip, setter, setting, settingAs } from "./ship.js";

/** @import { ShipDesign } from "../api/answers.d.ts" */

/** @type {[figure: keyof ShipDesign, label: string][]} */
const SAVED_FIGURES = [
  ["hull", "Hull, in tons"],
  ["staterooms", "All staterooms"],
  ["salaries", "Salaries, Cr a month"],
  ["price", "Price, Cr"],
];

/**
 * A ship comes with its own figures, and with the rules that have a use for its cabins.
 * @param {string} name
 */
function chooseShip(name) {
  const ownFigures = Object.fromEntries(OWN_FIGURES.map((field) => [field, ""]));
  const rules = name &&
    !state.rules &&
    live.session.cargo.rules !== "cepheus" && { rules: "cepheus" };
  go({ ...ownFigures, ...settingAs("ship", name), ...rules, row: "" }, { look: "reveal" });
}

/** @param {ShipDesign} ship */
function monthlyCosts(ship) {
  const isPaidOff = setting("paid_off") === "true";
  const total = isPaidOff ? ship.month_paid_off : ship.month_with_mortgage;
  const credits = (/** @type {number} */ amount) => `Cr ${grouped(amount)}`;
  return element(
    "div",
    checkBox("Paid off, so it has no mortgage", isPaidOff, (on) => setter("paid_off")(`${on}`)),
    fold(
      `A month costs ${credits(total)}`,
      figures([
        ["Mortgage", isPaidOff ? "none" : credits(ship.full_mortgage)],
        ["Maintenance", credits(ship.maintenance)],
        ["Salaries", credits(ship.salaries)],
        ["Life support", credits(ship.life_support)],
        ["On top", `berthing, and ${grouped(ship.fuel_tons)} tons of fuel a parsec`],
      ]),
    ),
  );
}

export function shipChooser() {
  const ship = namedShip();
  /** @type {[string, string][]} */
  const options = live.session.trading.ships.map(({ name, jump, hold }) => [
    name,
    `${name}: jump-${jump}, ${grouped(hold)} tons`,
  ]);
  const chosen = ship?.name ?? setting("ship");
  if (chosen && !ship) options.push([chosen, `${chosen} (no longer there)`]);
  return element(
    "div",
    labelled("Ship", dropDown([["", "No particular ship"], ...options], chosen, chooseShip)),
    ship && monthlyCosts(ship),
  );
}

/** @param {HTMLFormElement} form */
async function saveShip(form) {
  const typed = Object.fromEntries(
    [...new FormData(form)].map(([name, value]) => [
      name,
      name === "name" ? `${value}` : `${value}`.replace(/[\s,]/g, "") || undefined,
    ]),
  );
  const query = {
    ...Object.fromEntries(["jump", "tank", "paid_off"].map((name) => [name, setting(name)])),
    hold: cargoSetting("hold"),
    cabins: cargoSetting("cabins"),
    low_berths: cargoSetting("low_berths"),
    ...typed,
  };
  /** @type {ShipDesign[]} */
  const [saved] = await request("POST", "ships", { query });
  await refreshHouseRules();
  notify(`The campaign has saved ${saved.name}.`);
  chooseShip(saved.name);
}

/** @param {string} name */
async function deleteShip(name) {
  await request("DELETE", "ships", { query: { name } });
  await refreshHouseRules();
  notify(`${name} is deleted.`);
  chooseShip("");
}

/** It takes the drive and the room from the fields above it. */
export function shipSaver() {
  if (!isReferee()) return undefined;
  const ship = namedShip();
  const isSaved = ship?.source === "saved";
  /** @type {(name: string, label: string, traits: Record<string, string | boolean>) => HTMLElement} */
  const field = (name, label, traits) =>
    labelled(label, having(element("input"), { name, autocomplete: "off", ...traits }));
  const form = element(
    "form",
    field("name", "Name of the ship", { value: isSaved ? ship.name : "", required: true }),
    element(
      "div.pair",
      ...SAVED_FIGURES.map(([name, label]) =>
        field(name, label, {
          value: ship ? grouped(Number(ship[name])) : "",
          inputmode: "numeric",
          required: name === "hull",
        }),
      ),
    ),
    actions(
      element("button.primary", "Save the ship"),
      isSaved && button("plain", () => notifyingErrors(() => deleteShip(ship.name)), "Delete it"),
    ),
  );
  having(form, {
    onsubmit(event) {
      event.preventDefault();
      notifyingErrors(() => saveShip(event.target));
    },
  });
  return fold(isSaved ? "Change or delete this ship" : "Save as a ship of your own", form);
}
