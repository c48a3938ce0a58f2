import { askFile } from "../api/client.js";
import { button, element, having } from "../base/dom.js";
import { sentence } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { live } from "./session.js";

/** @import { Query } from "../api/types.d.ts" */

const CUT_SHORT = "it has only the first rows, as many as serve.csv_rows allows";

/**
 * Saves an answer as a file. A plain link would not tell why it failed.
 * @type {(run: string, path: string, query: Query) => Promise<void>}
 */
async function download(run, path, query) {
  notify("Making the file…");
  const { rows: file, fileName, notes, more } = await askFile(run, path, query);
  const href = URL.createObjectURL(file);
  having(element("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  notify(
    [`Downloaded ${fileName}`, ...notes, ...(more ? [CUT_SHORT] : [])].map(sentence).join(" "),
  );
}

/** @type {(text: string, path: string, query: Query, look?: string) => HTMLElement} */
export function downloadButton(text, path, query, look = "plain") {
  const { id } = live.run;
  return button(look, () => notifyingErrors(() => download(id, path, query)), text);
}
