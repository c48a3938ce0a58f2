// Every roll of a port's week. The referee may put in what the players' own dice showed.

import { element, having } from "../base/dom.js";
import { capitalised, signedCredits } from "../base/words.js";
import { chips, hint } from "../frame/widgets.js";
import { table } from "../live/table.js";
import { givenRolls, setGivenRolls } from "./call.js";

/**
 * @import { Roll } from "../api/answers.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

/** @param {string} roll */
const rollsBut = (roll) => givenRolls().filter(([name]) => name !== roll);

/** @param {Roll} roll */
function shownField({ roll, dice, given, shown, least, most }) {
  const all = Array.from({ length: most - least + 1 }, (_, index) => least + index);
  const possible = dice === "D66" ? all.filter((sum) => /^[1-6]{2}$/.test(`${sum}`)) : all;
  const option = (/** @type {number} */ sum) =>
    having(element("option", `${sum}`), { value: sum, selected: sum === shown });
  return having(element(given ? "select.given" : "select", ...possible.map(option)), {
    "aria-label": `What the dice show for ${roll}`,
    onchange: ({ target }) => setGivenRolls([...rollsBut(roll), [roll, Number(target.value)]]),
  });
}

/** @type {Column<Roll>[]} */
const ROLL_COLUMNS = [
  {
    heading: "Roll",
    text: true,
    cell: ({ roll, dice, faces, given, modifier }) => [
      capitalised(roll),
      element(
        "small.line",
        `${dice}: ${given ? "your own roll" : faces}`,
        modifier !== 0 && `, then ${signedCredits(modifier)}`,
      ),
    ],
  },
  { heading: "Dice show", cell: shownField },
  { heading: "Outcome", text: true, cell: ({ outcome }) => outcome },
];

/** @param {Roll[]} rolls */
export const rollTable = (rolls) =>
  element(
    "div.rolls",
    hint("Change a figure to put in the players' own roll, before any modifier."),
    table(ROLL_COLUMNS, rolls, {}),
  );

/** So that no answer hides that it has other dice than the campaign's. */
export const givenRollChips = () =>
  chips(
    givenRolls().map(([name, shown]) => [
      `Own roll: ${name}, ${shown}`,
      () => setGivenRolls(rollsBut(name)),
    ]),
  );
