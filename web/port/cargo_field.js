// The goods that the ship has aboard.

import { state } from "../base/address.js";
import { element, having } from "../base/dom.js";
import { grouped } from "../base/words.js";
import { go } from "../frame/show.js";
import { chips, dropDown, labelled } from "../frame/widgets.js";
import { live } from "../live/session.js";
import { amountsForAddress, amountsIn } from "./call.js";

/** @import { Amount } from "./call.js" */

export const cargoAboard = () => amountsIn(state.cargo);

/**
 * A cargo that is put in by hand was not earned, so the log starts afresh.
 * @param {Amount[]} cargo
 */
const setCargo = (cargo) => go({ cargo: amountsForAddress(cargo), log: "", row: "" });

/** @param {string} good */
const cargoWithout = (good) => cargoAboard().filter(([name]) => name !== good);

export const cargoAboardInWords = () =>
  cargoAboard().map(([good, tons]) => `${grouped(tons)} t ${good}`);

export function cargoField() {
  /** @type {[string, string][]} */
  const goods = live.session.trading.goods.map((good) => [good, good]);
  const tons = { name: "tons", required: true, inputmode: "numeric", pattern: "[1-9][0-9]{0,7}" };
  const form = element(
    "form.with-button.with-amount",
    labelled(
      "Cargo aboard",
      having(dropDown([["", "Choose a good…"], ...goods], ""), { name: "good", required: true }),
    ),
    labelled("Tons", having(element("input"), { ...tons, autocomplete: "off" })),
    having(element("button.plain", "Add"), { "aria-label": "Add to the cargo" }),
  );
  having(form, {
    onsubmit(event) {
      event.preventDefault();
      const typed = new FormData(event.target);
      const good = `${typed.get("good")}`;
      const aboard = cargoAboard().find(([name]) => name === good)?.[1] ?? 0;
      event.target.reset();
      setCargo([...cargoWithout(good), [good, aboard + Number(typed.get("tons"))]]);
    },
  });
  const words = cargoAboardInWords();
  return element(
    "div",
    form,
    chips(cargoAboard().map(([good], index) => [words[index], () => setCargo(cargoWithout(good))])),
  );
}
