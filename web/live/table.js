import { numbersIn, state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { grouped, sentence } from "../base/words.js";
import { go } from "../frame/show.js";
import { hint } from "../frame/widgets.js";

/**
 * @import { Page, Query } from "../api/types.d.ts"
 * @import { Child } from "../base/types.d.ts"
 * @import { Column } from "./types.d.ts"
 */

const PAGE_ROWS = 50;
export const FIRST_PAGE = { page: "", row: "" };

export const pageNumber = () => Math.max(0, Math.floor(numbersIn(state.page, 1)?.[0] ?? 0));

/**
 * The order and the rows that the address asks for.
 * @type {(columns: Column<any>[], usual: string) => {sort: string, reverse: boolean} & Query}
 */
export const pageQuery = (columns, usual) => ({
  sort: columns.find(({ sort }) => sort && sort === state.sort)?.sort ?? usual,
  reverse: !!state.reverse,
  offset: pageNumber() * PAGE_ROWS,
  limit: PAGE_ROWS,
});

/** @type {(column: Column<any>, order?: {sort: string, reverse: boolean}) => HTMLElement} */
function headingCell({ heading, sort, text }, order) {
  const cell = having(element(text ? "th" : "th.figure"), { scope: "col" });
  if (!sort || !order) {
    cell.append(heading);
    return cell;
  }
  const isSorted = sort === order.sort;
  const reverse = isSorted && !order.reverse ? "1" : "";
  cell.append(button("sort", () => go({ sort, reverse, page: "" }), heading));
  const ascending = (sort === "name") !== order.reverse;
  return having(cell, { "aria-sort": isSorted && (ascending ? "ascending" : "descending") });
}

/**
 * The first column names a row, and is the button that chooses it.
 * @template T
 * @param {Column<T>[]} columns
 * @param {T[]} rows
 * @param {{order?: {sort: string, reverse: boolean}, choose?: (row: T) => void,
 *          isChosen?: (row: T) => boolean}} options
 */
export function table(columns, rows, { order, choose, isChosen }) {
  const line = (/** @type {T} */ row) => {
    const [name, ...others] = columns.map(({ cell }) => [cell(row)].flat());
    const first = choose ? [having(element("button", ...name), { type: "button" })] : name;
    const cells = [first, ...others].map((content, index) =>
      element(columns[index].text ? "td" : "td.figure", ...content),
    );
    return having(element("tr", ...cells), {
      "aria-current": !!isChosen?.(row) && "true",
      onclick: choose && (() => choose(row)),
    });
  };
  const headings = element("tr", ...columns.map((column) => headingCell(column, order)));
  return element(
    "div.table",
    element("table", element("thead", headings), element("tbody", ...rows.map(line))),
  );
}

/**
 * @param {Page<unknown[]>} page
 * @param {Child} beside
 */
export function pager({ rows, total, more }, beside) {
  const first = pageNumber() * PAGE_ROWS;
  /** @type {(step: number, text: string, possible: boolean) => HTMLElement} */
  const turn = (step, text, possible) =>
    having(
      button("plain", () => go({ page: `${pageNumber() + step || ""}` }), step < 0 ? "‹" : "›"),
      { disabled: !possible, "aria-label": text },
    );
  const whole = Number.isNaN(total) ? "" : ` of ${grouped(total)}`;
  const range = rows.length
    ? `${grouped(first + 1)}–${grouped(first + rows.length)}${whole}`
    : "None";
  const isPaged = more || first > 0;
  return element(
    "p.actions.pager",
    element("small", range),
    isPaged && turn(-1, "Previous page", first > 0),
    isPaged && turn(1, "Next page", more),
    beside,
  );
}

/** @param {string[]} notes what the server inferred or ignored */
export const noteList = (notes) => element("div", ...notes.map((note) => hint(sentence(note))));
