// How a file was read, as a spreadsheet's import shows it: its first rows, under the field that
// each column was taken for. The user can choose another.

import { state, writeAddress } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { capitalised, counted } from "../base/words.js";
import { go, untilShown } from "../frame/show.js";
import { actions, checkBox, dropDown, hint, labelled } from "../frame/widgets.js";
import { table } from "../live/table.js";
import { patchUpload, withoutFile } from "./upload.js";

/**
 * @import { TablePreview, Upload } from "../api/answers.d.ts"
 * @import { Child } from "../base/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

const SKIP = "skip";

/**
 * Where the server's word is not the one for the user.
 * @type {Record<string, string>}
 */
const FIELD_WORDS = {
  [SKIP]: "Not read",
  uwp: "UWP",
  pbg: "PBG",
  tradecodes: "Trade codes",
  baseflags: "Base flags",
  gasgiant: "Gas giant",
  techlevel: "Tech level",
  worlds: "Count of worlds",
};

/** @param {string} field such as "zone", "remarks+zone" or "bases=N" */
const fieldWords = (field) =>
  field
    .split("+")
    .map((each) => FIELD_WORDS[each] ?? capitalised(each.replace("=", " ")))
    .join(" + ");

/** These may be spread over several columns. Any other leaves the column that had it. */
const SPREAD_FIELDS = ["remarks", "tradecodes", "bases", "pbg", "stars"];

/**
 * The column that was last changed, and all the fields before that. An arrow key chooses each field
 * that it passes, and those must go back to the columns that had them.
 * @type {{column: string, before?: TablePreview["columns"]} | undefined}
 */
let lastChanged;

/** @type {(upload: Upload, table: TablePreview, index: number, field: string) => void} */
function assign({ id }, { file }, index, field) {
  const column = JSON.stringify([id, file, index]);
  const change = (lastChanged = lastChanged?.column === column ? lastChanged : { column });
  // The file stays in sight once its faults are mended.
  writeAddress({ file }, "replace");
  // The table on the screen may lack a change that is still under way.
  patchUpload(({ tables, columns }) => {
    change.before ??= tables.find((table) => table.file === file)?.columns;
    const entries = change.before?.map(({ field: old, start }, at) => {
      const isTaken = old === field && !SPREAD_FIELDS.includes(field);
      return (at === index ? field : isTaken ? SKIP : old) + (start ? `@${start}` : "");
    });
    return { columns: { ...columns, [file]: entries } };
  });
}

/**
 * With their indexes. A gap between fixed columns is a column too, but has nothing to show.
 * @param {TablePreview} table
 */
const filledColumns = ({ columns, rows }) =>
  [...columns.entries()].filter(
    ([at, { field, heading }]) => field !== SKIP || heading || rows.some((cells) => cells[at]),
  );

/** @type {(upload: Upload, shown: TablePreview) => HTMLElement} */
function columnsTable(upload, shown) {
  const { columns, rows } = shown;
  /**
   * A column may hold several fields, as "remarks+zone" does.
   * @type {(chosen: string) => [string, string][]}
   */
  const optionsWith = (chosen) =>
    [...new Set([SKIP, ...upload.fields, chosen])].map((field) => [field, fieldWords(field)]);
  /** @type {(tag: string, content: (at: number, place: number) => Child) => HTMLElement} */
  const line = (tag, content) =>
    element(
      "tr",
      ...filledColumns(shown).map(([at, { field }], place) =>
        element(field === SKIP ? `${tag}.unread` : tag, content(at, place)),
      ),
    );
  const chooser = (/** @type {number} */ at, /** @type {number} */ place) =>
    having(
      dropDown(optionsWith(columns[at].field), columns[at].field, (field) =>
        assign(upload, shown, at, field),
      ),
      { "aria-label": `Column ${place + 1}`, onblur: () => (lastChanged = undefined) },
    );
  const hasHeadings = columns.some(({ heading }) => heading);
  return having(
    element(
      "div.table.preview",
      element(
        "table",
        element(
          "thead",
          line("th", chooser),
          hasHeadings && line("th", (at) => columns[at].heading),
        ),
        element("tbody", ...rows.map((cells) => line("td", (at) => cells[at]))),
      ),
    ),
    { role: "group", "aria-label": "The file's columns" },
  );
}

/** @type {Column<TablePreview["worlds"][0]>[]} */
const WORLD_COLUMNS = /** @type {const} */ ([
  "name",
  "hex",
  "uwp",
  "remarks",
  "bases",
  "zone",
  "pbg",
  "allegiance",
  "stars",
]).map((field) => ({ heading: fieldWords(field), text: true, cell: (world) => world[field] }));

/**
 * That of the address, or else the one that most needs a look.
 * @param {Upload} upload
 */
function fileToShow({ tables, findings: { diagnostics } }) {
  const listed = new Set(tables.map(({ file }) => file));
  const doubtful = [
    ...diagnostics.filter(({ severity }) => severity === "error"),
    ...diagnostics.filter(({ setting }) => setting === "input.columns"),
  ];
  return [state.file, ...doubtful.map(({ file }) => file), ...listed].find(
    (file) => file && listed.has(file),
  );
}

/** @param {string} file */
export async function showColumnsOf(file) {
  go({ file }, { how: "replace" });
  await untilShown();
  document.getElementById("preview")?.scrollIntoView();
}

/** @param {boolean} on */
export const deriveTradeCodes = (on) => patchUpload(() => ({ derive_trade_codes: on }));

/** @type {(upload: Upload) => Child} */
export function preview(upload) {
  const file = fileToShow(upload);
  if (!file) return false;
  const files = [...new Set(upload.tables.map((each) => each.file))];
  const [shown, ...later] = upload.tables.filter((each) => each.file === file);
  const undo = () => {
    lastChanged = undefined;
    patchUpload(({ columns }) => ({ columns: withoutFile(columns, file) }));
  };
  const section = element(
    "section",
    element("h3", `How ${files.length > 1 ? "each file" : file} was read`),
    files.length > 1 &&
      labelled(
        "File",
        dropDown(
          files.map((name) => [name, name]),
          file,
          (name) => go({ file: name }, { how: "replace" }),
        ),
      ),
    hint(
      `It has ${counted(filledColumns(shown).length, "column")}. `,
      "If one was taken for the wrong thing, choose another above it.",
      later.length > 0 && ` That holds for the file's ${counted(later.length, "other table")} too.`,
    ),
    columnsTable(upload, shown),
    Object.hasOwn(upload.columns, file) && actions(button("plain", undo, "Undo my choices")),
    checkBox("Derive trade codes from the UWP", upload.derive_trade_codes, deriveTradeCodes),
    element("h3", shown.worlds.length ? "Its first worlds" : "That gives no world"),
    shown.worlds.length > 0
      ? having(table(WORLD_COLUMNS, shown.worlds, { unwrapped: true }), {
          role: "group",
          "aria-label": "The worlds as read",
        })
      : hint("A world needs a column for its hex, and one for its UWP."),
  );
  return having(section, { id: "preview" });
}
