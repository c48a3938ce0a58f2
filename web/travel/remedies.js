// The server says which parameters to change, and to what. Here that becomes a button.

import { SHIP_WORDS, inPanelWords } from "../api/parameter_words.js";
import { button, element } from "../base/dom.js";
import { capitalised, counted } from "../base/words.js";
import { go } from "../frame/show.js";
import { warning } from "../frame/widgets.js";
import { avoidedAreas, settingAs } from "./ship.js";

/**
 * @import { Remedy } from "../api/answers.d.ts"
 * @import { Child, State } from "../base/types.d.ts"
 */

/** @typedef {{fields: State, words: string}} Step what to change in the address */

/** @type {(name: string, value: string | number | boolean) => string} */
function settingInWords(name, value) {
  if (name === "jump") return `use jump-${value}`;
  if (name === "max_danger") return "allow any danger";
  if (name === "tank" && value) return `use a tank of ${counted(Number(value), "parsec")}`;
  const label = inPanelWords(`\`${name}\``);
  if (value === true) return `turn on ${label}`;
  return value ? `set ${label} to ${value}` : `do without ${label}`;
}

/**
 * Nothing if the page has no such control, or no value is known to work.
 * @param {Remedy["changes"][0]} change
 * @param {Remedy["changes"]} together all those that are made with it
 * @returns {Step | undefined}
 */
function stepFor({ parameter, value }, together) {
  if (!parameter || value === undefined) return undefined;
  switch (parameter) {
    case "by":
    case "comms":
      return { fields: { by: "" }, words: "plan for fewest jumps" };
    case "max_jumps":
      return {
        fields: { max_jumps: `${value}` },
        words: `allow ${counted(Number(value), "jump")}`,
      };
    case "liners":
      return { fields: { liners: "" }, words: "go by any ship" };
    case "no_backtrack":
      return { fields: { no_backtrack: "" }, words: "allow jumps straight back" };
    case "avoid":
      return { fields: { avoid: "" }, words: "avoid no world" };
    case "avoid_sector":
    case "avoid_subsector": {
      // Both kinds are in one field of the address.
      const remaining = avoidedAreas().filter(
        ({ kind }) => !together.some((change) => change.parameter === `avoid_${kind}`),
      );
      return {
        fields: { avoid_areas: remaining.map(({ entry }) => entry).join(";") },
        words: parameter === "avoid_sector" ? "avoid no sector" : "avoid no subsector",
      };
    }
  }
  if (!(parameter in SHIP_WORDS)) return undefined;
  if (value === null) return { fields: { [parameter]: "" }, words: settingInWords(parameter, "") };
  return { fields: settingAs(parameter, `${value}`), words: settingInWords(parameter, value) };
}

/**
 * Nothing unless the page can make all of its changes. Without a `text`, the button names them.
 * @type {(remedy: Remedy, text?: string) => Child}
 */
export function remedyButton({ changes }, text) {
  const steps = changes.flatMap((change) => stepFor(change, changes) ?? []);
  if (!steps.length || steps.length < changes.length) return false;
  const follow = () =>
    go(Object.assign({}, ...steps.map(({ fields }) => fields)), { look: "reveal" });
  return text
    ? button("link", follow, text)
    : button("primary", follow, capitalised(steps.map(({ words }) => words).join(" and ")));
}

/**
 * Why there is no way, and what would do.
 * @type {(title: string, answer: {advice: string[], remedies: Remedy[]}) => HTMLElement}
 */
export function adviceBox(title, { advice, remedies }) {
  const item = (/** @type {string} */ line) => {
    const remedy = remedies.find(({ text }) => text === line);
    return element("p", inPanelWords(line), " ", remedy && remedyButton(remedy, "Do that"));
  };
  return warning(element("h3", title), ...advice.map(item));
}
