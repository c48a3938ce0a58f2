// The field of the day that the address looks at.

import { state } from "../base/address.js";
import { dateIn } from "../base/dates.js";
import { element, having } from "../base/dom.js";
import { go } from "../frame/show.js";
import { labelled } from "../frame/widgets.js";

/**
 * It takes a date once it is left, or at Enter: "1-11" is a date on the way to "1-1107".
 * @type {(label: string, placeholder: string) => HTMLElement}
 */
export function dateField(label, placeholder) {
  const isRefused = !!state.date && !dateIn(state.date);
  const input = having(element("input"), {
    value: dateIn(state.date) ?? state.date,
    placeholder,
    autocomplete: "off",
    "aria-invalid": isRefused && "true",
    onchange: ({ target }) => go({ date: dateIn(target.value) ?? target.value.trim() }),
  });
  return element(
    "div",
    labelled(label, input),
    isRefused &&
      element("small.refusal", "Not used: give a day from 1 to 365 and a year, as in 187-1107."),
  );
}
