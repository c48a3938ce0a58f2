// The controls that change one field of an area, a polity, a label or a route.

import { element, having } from "../base/dom.js";
import { dropDown, labelled } from "../frame/widgets.js";
import { chartEditsOf, withChartEdits } from "../live/chart_changes.js";
import { changeScenario } from "../live/scenario.js";
import { textBox } from "../what_if/editor.js";

/**
 * @typedef {object} Item
 * @property {Record<string, string>} edits
 * @property {(field: string, value: string | undefined) => void} set undefined takes the edit out
 * @property {(edits: Record<string, string | undefined>) => void} replace
 */

/** @type {(kind: string, item: string) => Item} */
export function chartItem(kind, item) {
  /** @type {Item["replace"]} */
  const replace = (edits) => changeScenario({ [kind]: withChartEdits(kind, item, edits) });
  return {
    edits: chartEditsOf(kind, item),
    set: (field, value) => replace({ ...chartEditsOf(kind, item), [field]: value }),
    replace,
  };
}

/**
 * Left empty, it is as it was.
 * @type {(label: string, item: Item, field: string, before: string) => HTMLElement}
 */
export const textField = (label, { edits, set }, field, before) =>
  labelled(
    label,
    having(
      textBox(edits[field] ?? before, (value) =>
        set(field, value && value !== before ? value : undefined),
      ),
      { placeholder: before },
    ),
  );

/** @type {(label: string, item: Item, field: string, words: string[]) => HTMLElement} */
export function wordField(label, { edits, set }, field, words) {
  const all = [...new Set([...words, edits[field] ?? words[0]])];
  /** @type {[string, string][]} */
  const options = all.map((word) => [word, word]);
  return labelled(
    label,
    dropDown([["", "unchanged"], ...options], edits[field] ?? "", (word) =>
      set(field, word || undefined),
    ),
  );
}

const COLOURS = "red orange gold green teal blue navy purple magenta brown gray".split(" ");

/** @param {Item} item */
export const colourFields = (item) =>
  element(
    "div.pair",
    wordField("Colour", item, "colour", COLOURS),
    labelled(
      "Another colour",
      having(element("input"), {
        type: "color",
        value: /^#\w{6}$/.test(item.edits.colour) ? item.edits.colour : "#808080",
        onchange: ({ target }) => item.set("colour", target.value),
      }),
    ),
  );
