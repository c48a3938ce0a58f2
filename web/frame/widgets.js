// The pieces that every tool's panel is made of.

import { state, wholeIn } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { grouped, shortAmount } from "../base/words.js";

/**
 * @import { Traffic } from "../api/atlas.d.ts"
 * @import { Child } from "../base/types.d.ts"
 */

/** @param {[term: string, value: Child][]} entries those without a value are left out */
export const figures = (entries) =>
  element(
    "dl",
    ...entries
      .filter(([, value]) => value)
      .flatMap(([term, value]) => [element("dt", term), element("dd", value)]),
  );

/** @type {(traffic: Traffic) => [string, string][]} */
export const trafficFigures = ([routes, credits, passengers, tons]) => [
  ["Routes", grouped(routes)],
  ["Credits a year", shortAmount(credits)],
  ["Passengers", shortAmount(passengers)],
  ["Tons", shortAmount(tons)],
];

/** @param {[figure: Child, unit: string][]} entries the few that matter most */
export const tally = (entries) =>
  element(
    "p.tally",
    ...entries.map(([figure, unit]) =>
      element("span", element("b", figure), " ", element("small", unit)),
    ),
  );

/** @type {(action: () => void, name: Child, note: string, figure: Child) => HTMLElement} */
export const rowButton = (action, name, note, figure) =>
  button(
    "row",
    action,
    element("span", name, " ", element("small", note)),
    element("span", figure),
  );

/** @param {Child[]} buttons */
export const actions = (...buttons) => element("p.actions", ...buttons);

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
export const labelled = (label, control) =>
  element("label.field", element("span", label), having(control, { "aria-label": label }));

/**
 * @type {(options: [value: string, text: string][], chosen: string | undefined,
 *         choose?: (value: string) => void) => HTMLElement}
 */
export const dropDown = (options, chosen, choose) =>
  having(
    element(
      "select",
      ...options.map(([value, text]) =>
        having(element("option", text), { value, selected: value === chosen }),
      ),
    ),
    { onchange: (event) => choose?.(event.target.value) },
  );

/**
 * A few options side by side.
 * @type {(label: string, options: [value: string, text: string][], chosen: string,
 *         choose: (value: string) => void) => HTMLElement}
 */
export const choices = (label, options, chosen, choose) =>
  having(
    element(
      "div.choices",
      ...options.map(([value, text]) =>
        having(
          button("choice", () => choose(value), text),
          { "aria-pressed": `${value === chosen}` },
        ),
      ),
    ),
    { role: "group", "aria-label": label },
  );

/** @type {(label: string, checked: boolean, set: (checked: boolean) => void) => HTMLElement} */
export const checkBox = (label, checked, set) =>
  element(
    "label.check",
    having(element("input"), {
      type: "checkbox",
      checked,
      onchange: (event) => set(event.target.checked),
    }),
    label,
  );

/**
 * A box for a field of the address that `wholeIn` reads. It hands on whatever is typed, and says so
 * if that cannot be used. Left empty, the usual number holds.
 * @type {(label: string, field: string, range: [least: number, most: number], usual: string,
 *         set: (value: string) => void) => HTMLElement}
 */
export function numberField(label, field, [least, most], usual, set) {
  const isRefused = !!state[field] && wholeIn(field, least, most) === undefined;
  const input = having(element("input"), {
    inputmode: "numeric",
    autocomplete: "off",
    placeholder: usual,
    value: state[field],
    "aria-invalid": isRefused && "true",
    oninput: ({ target }) => set(target.value),
  });
  const refusal = `Not used: give a whole number from ${least} to ${grouped(most)}.`;
  return element("div", labelled(label, input), isRefused && element("small.refusal", refusal));
}

/**
 * A list whose choice does nothing until its button is pressed, as an arrow key chooses each option
 * that it passes. The first option has no value.
 * @type {(label: string, options: [value: string, text: string][], verb: string,
 *         apply: (value: string) => void) => HTMLElement}
 */
export function listWithButton(label, options, verb, apply) {
  const list = dropDown(options, "");
  const form = element(
    "form.with-button",
    labelled(label, having(list, { name: "choice", required: true })),
    having(element("button.plain", verb), { "aria-label": `${verb}: ${label}` }),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      const choice = `${new FormData(event.target).get("choice")}`;
      event.target.reset();
      apply(choice);
    },
  });
}

/** @type {(title: Child, ...children: Child[]) => HTMLElement} */
export const fold = (title, ...children) =>
  element("details.fold", element("summary", title), ...children);

/** @type {(label: string, action: () => void) => HTMLElement} */
export const removeButton = (label, action) =>
  having(button("remove", action, "×"), { "aria-label": label, title: label });

/** @param {Child[]} children */
export const warning = (...children) =>
  having(element("div.warning", ...children), { role: "alert" });

/** @param {Child[]} children */
export const hint = (...children) => element("p.hint", ...children);

/** @param {[text: string, remove: () => void][]} items */
export const chips = (items) =>
  items.length > 0 &&
  element(
    "ul.chips",
    ...items.map(([text, remove]) =>
      element("li", element("span", text), removeButton(`Take out ${text}`, remove)),
    ),
  );

/** @type {(count: number, text: (number: number) => string) => [string, string][]} */
export const numbered = (count, text) =>
  Array.from({ length: count }, (_, index) => [`${index + 1}`, text(index + 1)]);
