import { askFile } from "../api/client.js";
import { state } from "../base/address.js";
import { csvOf } from "../base/csv.js";
import { button, element, having } from "../base/dom.js";
import { counted, sentence } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { untilShown } from "../frame/show.js";
import { source } from "../frame/source.js";
import { live } from "./session.js";

/** @import { Query } from "../api/types.d.ts" */

/** @type {(file: Blob, name: string, notes?: string[]) => void} */
export function save(file, name, notes = []) {
  const href = URL.createObjectURL(file);
  having(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  notify([`Downloaded ${name}`, ...notes].map(sentence).join(" "));
}

/** @param {Blob} csv */
async function withoutHeadings(csv) {
  const start = new Uint8Array(await csv.slice(0, 2 ** 16).arrayBuffer());
  return csv.slice(start.indexOf("\n".charCodeAt(0)) + 1);
}

/**
 * Saves an answer as a file. A plain link would not tell why it failed, and would get only as many
 * rows as the server gives at a time.
 * @type {(run: string, path: string, query: Query) => Promise<void>}
 */
async function download(run, path, query) {
  notify("Making the file…");
  const first = await askFile(run, path, query);
  const parts = [first.rows];
  for (let { more } = first; more;) {
    const offset = parts.length * live.session.limits.csv_rows;
    notify(`Making the file: ${counted(offset, "row")} so far…`);
    const next = await askFile(run, path, { ...query, offset });
    parts.push(await withoutHeadings(next.rows));
    more = next.more;
  }
  save(new Blob(parts, { type: first.rows.type }), first.fileName, first.notes);
}

/** @type {(text: string, path: string, query: Query, look?: string) => HTMLElement} */
export function downloadButton(text, path, query, look = "plain") {
  const { id, kind } = live.run;
  const asked = state;
  const downloadOrRerun = () =>
    download(id, path, query).catch(async (error) => {
      if (kind !== "trial" || error.kind !== "not_found" || !asked.permit) throw error;
      // The server has forgotten the what-if, and can run it again.
      source.retry();
      await untilShown();
      if (state.permit !== asked.permit || live.run === live.base) throw error;
      return download(live.run.id, path, query);
    });
  return button(look, () => notifyingErrors(downloadOrRerun), text);
}

/**
 * For rows that the page has chosen or sorted itself, so that the file is of those that it shows.
 * @type {(text: string, name: string, rows: object[]) => HTMLElement}
 */
export const csvButton = (text, name, rows) =>
  button("plain", () => save(new Blob([csvOf(rows)], { type: "text/csv" }), name), text);
