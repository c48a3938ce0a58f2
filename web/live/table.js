import { askPage } from "../api/client.js";
import { inPanelWords } from "../api/parameter_words.js";
import { numbersIn, state, writeAddress } from "../base/address.js";
import { button, byId, element, having } from "../base/dom.js";
import { grouped, sentence } from "../base/words.js";
import { go } from "../frame/show.js";
import { actions, hint } from "../frame/widgets.js";
import { live } from "./session.js";

/**
 * @import { ListPath, Page, ParametersOf } from "../api/types.d.ts"
 * @import { Child, State } from "../base/types.d.ts"
 * @import { Column } from "./types.d.ts"
 */

export const PAGE_ROWS = 50;
const MORE_ROWS = 200;
export const FIRST_PAGE = { page: "", row: "" };

export const pageNumber = () => Math.max(0, Math.floor(numbersIn(state.page, 1)?.[0] ?? 0));

/**
 * The order that the address asks for.
 * @type {(columns: Column<any>[], usual: string) => {sort: string, reverse: boolean}}
 */
export const orderOf = (columns, usual) => ({
  sort: columns.find(({ sort }) => sort && sort === state.sort)?.sort ?? usual,
  reverse: !!state.reverse,
});

/** @param {number} total */
const lastPage = (total) => Math.max(0, Math.ceil(total / PAGE_ROWS) - 1);

/**
 * The page that the address asks for, or the last if there are not so many.
 * @template {ListPath} P
 * @param {P} path
 * @param {ParametersOf<P>} query
 * @param {AbortSignal} signal
 * @param {number} [total] for a table whose rows the server does not count
 * @returns {Promise<Page<any[]>>}
 */
export async function askTablePage(path, query, signal, total) {
  const rows = { offset: Math.min(pageNumber() * PAGE_ROWS, 1e9), limit: PAGE_ROWS };
  const page = await askPage(live.run.id, path, { ...query, ...rows }, signal);
  total ??= page.total;
  if (!(pageNumber() > lastPage(total))) return { ...page, total };
  signal.throwIfAborted();
  writeAddress({ page: `${lastPage(total) || ""}` }, "replace");
  return askTablePage(path, query, signal, total);
}

/** @param {State} changes which bring other rows */
function showOtherRows(changes) {
  byId("answer").querySelector(".table")?.scrollTo({ top: 0 });
  go(changes);
}

/** @type {(column: Column<any>, order?: {sort: string, reverse: boolean}) => HTMLElement} */
function headingCell({ heading, sort, ascends, text }, order) {
  const cell = having(element(text ? "th" : "th.figure"), { scope: "col" });
  if (!sort || !order) {
    cell.append(heading);
    return cell;
  }
  const isSorted = sort === order.sort;
  const reverse = isSorted && !order.reverse ? "1" : "";
  cell.append(button("sort", () => showOtherRows({ sort, reverse, page: "" }), heading));
  const ascending = !!ascends !== order.reverse;
  return having(cell, { "aria-sort": isSorted && (ascending ? "ascending" : "descending") });
}

/**
 * The first column names a row, and is the button that chooses it.
 * @template T
 * @param {Column<T>[]} columns
 * @param {T[]} rows
 * @param {{order?: {sort: string, reverse: boolean}, choose?: (row: T) => void,
 *          isChosen?: (row: T) => boolean, detail?: Child, unwrapped?: boolean,
 *          unbounded?: boolean}} options
 *     `detail` goes below the chosen row. An `unwrapped` table grows wide, and not tall. An
 *     `unbounded` one scrolls with the panel, and not by itself.
 */
export function table(columns, rows, { order, choose, isChosen, detail, unwrapped, unbounded }) {
  const line = (/** @type {T} */ row) => {
    const [name, ...others] = columns.map(({ cell }) => [cell(row)].flat());
    const first = choose ? [having(element("button", ...name), { type: "button" })] : name;
    const cells = [first, ...others].map((content, index) =>
      element(columns[index].text ? "td" : "td.figure", ...content),
    );
    const main = having(element("tr", ...cells), {
      "aria-current": !!isChosen?.(row) && "true",
      onclick: choose && (() => choose(row)),
    });
    if (!detail || !isChosen?.(row)) return [main];
    return [main, element("tr.detail", having(element("td", detail), { colspan: columns.length }))];
  };
  const headings = element("tr", ...columns.map((column) => headingCell(column, order)));
  return element(
    `div.table${unwrapped ? ".unwrapped" : ""}${unbounded ? ".unbounded" : ""}`,
    element("table", element("thead", headings), element("tbody", ...rows.flatMap(line))),
  );
}

/**
 * @param {Page<unknown[]>} page
 * @param {Child} beside
 */
export function pager({ rows, total }, beside) {
  const [shown, last] = [pageNumber(), lastPage(total)];
  const first = shown * PAGE_ROWS;
  /** @type {(page: number, sign: string, text: string) => Child} */
  const turn = (page, sign, text) =>
    last > 0 &&
    having(
      button("plain", () => showOtherRows({ page: `${page || ""}` }), sign),
      { disabled: page === shown, "aria-label": text, title: text },
    );
  const range = `${grouped(first + 1)}–${grouped(first + rows.length)} of ${grouped(total)}`;
  return element(
    "p.actions.pager",
    element("small", rows.length ? range : "None"),
    turn(0, "«", "First page"),
    turn(Math.max(0, shown - 1), "‹", "Previous page"),
    turn(Math.min(last, shown + 1), "›", "Next page"),
    turn(last, "»", "Last page"),
    beside,
  );
}

/**
 * As much of a long list as the user has asked for.
 * @type {<T>(rows: T[], atFirst: number) => T[]}
 */
export const firstRows = (rows, atFirst) => rows.slice(0, atFirst + MORE_ROWS * pageNumber());

/** @type {(rows: unknown[], atFirst: number) => Child} */
export function moreButton(rows, atFirst) {
  const left = rows.length - firstRows(rows, atFirst).length;
  const more = () => go({ page: `${pageNumber() + 1}` }, { how: "replace" });
  const words = left > MORE_ROWS ? `${MORE_ROWS} of the` : "the";
  return left > 0 && actions(button("plain", more, `Show ${words} other ${grouped(left)}`));
}

/** @param {string[]} notes what the server inferred or ignored */
export const noteList = (notes) =>
  element("div", ...notes.map((note) => hint(sentence(inPanelWords(note)))));
