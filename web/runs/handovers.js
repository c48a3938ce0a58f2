// The worlds that changed hands between the two runs of a comparison.

import { state } from "../base/address.js";
import { element, having } from "../base/dom.js";
import { counted, grouped } from "../base/words.js";
import { go } from "../frame/show.js";
import { hint, rowButton } from "../frame/widgets.js";
import { hexOfPlace, nameOrPlace } from "../live/names.js";

/** @import { Handover } from "../api/answers.d.ts" */

/** @type {(row: Handover) => string} */
const sidesOf = ({ from, to }) => `${from ?? "no polity"} to ${to ?? "no polity"}`;

/**
 * The rows by their loser and winner.
 * @param {Handover[]} rows
 */
function bySides(rows) {
  /** @type {Map<string, Handover[]>} */
  const groups = new Map(rows.map((row) => [sidesOf(row), []]));
  for (const row of rows) groups.get(sidesOf(row))?.push(row);
  return [...groups];
}

/**
 * One sentence. `rows` are the first of `total`.
 * @type {(rows: Handover[], total: number) => HTMLElement}
 */
export function handoverSummary(rows, total) {
  const isOfOneKind = rows.length === total && bySides(rows).length === 1;
  const sides = isOfOneKind ? `, from ${sidesOf(rows[0])}` : "";
  return hint(`${counted(total, "world")} changed hands${sides}.`);
}

/** @param {Handover} row */
function handoverItem(row) {
  const key = `${hexOfPlace(row)}`;
  const choose = () => (state.row === key ? go({ row: "" }) : go({ row: key }, { look: "frame" }));
  const name = nameOrPlace(row.name, row.sector, row.hex);
  const item = rowButton(choose, name, `${row.sector} ${row.hex}`, `${row.before} → ${row.after}`);
  return element("li", having(item, { "aria-pressed": `${state.row === key}` }));
}

/** @type {(rows: Handover[], total: number) => HTMLElement[]} */
export const handoverLists = (rows, total) => [
  ...bySides(rows).map(([sides, worlds]) =>
    having(
      element(
        "section",
        element("h3", `From ${sides}`),
        element("ul", ...worlds.map(handoverItem)),
      ),
      { "aria-label": `From ${sides}` },
    ),
  ),
  ...(total > rows.length ? [hint(`The CSV has ${grouped(total - rows.length)} more.`)] : []),
];
