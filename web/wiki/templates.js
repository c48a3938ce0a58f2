// The user's own templates for the wiki pages. The browser keeps them, and each request sends them.

import { getFile } from "../api/client.js";
import { button, element, having } from "../base/dom.js";
import { recalled, remember } from "../base/storage.js";
import { UserError } from "../base/user_error.js";
import { notifyingErrors } from "../frame/notice.js";
import { show } from "../frame/show.js";
import { actions, chips, fold, hint } from "../frame/widgets.js";
import { save } from "../live/download.js";
import { isReferee } from "../live/session.js";

const EXTENSION = ".mustache";
const STORED_AS = "wiki templates";

/**
 * Their texts by name. A player may send none.
 * @returns {Record<string, string>}
 */
export const ownTemplates = () => (isReferee() ? JSON.parse(recalled(STORED_AS) ?? "{}") : {});

/** @param {[name: string, text: string][]} entries */
function keepTemplates(entries) {
  remember(STORED_AS, JSON.stringify(Object.fromEntries(entries)));
  show();
}

/**
 * As the command line reads it: by its byte-order mark, or as UTF-8, or else as Windows-1252.
 * @param {File} file
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @param {File[]} files */
async function addTemplates(files) {
  const other = files.find(({ name }) => !name.endsWith(EXTENSION));
  if (other) throw new UserError(`${other.name} is no template: their names end in ${EXTENSION}`);
  /** @type {[string, string][]} */
  const added = [];
  for (const file of files) added.push([file.name.slice(0, -EXTENSION.length), await textOf(file)]);
  keepTemplates([...Object.entries(ownTemplates()), ...added]);
}

async function downloadBuiltIn() {
  const { rows, fileName } = await getFile("wiki/templates");
  save(rows, fileName);
}

export function templateControls() {
  const own = Object.entries(ownTemplates());
  const input = having(element("input"), {
    type: "file",
    accept: EXTENSION,
    multiple: true,
    onchange({ target }) {
      const files = [...target.files];
      target.value = "";
      notifyingErrors(() => addTemplates(files));
    },
  });
  return element(
    "div",
    fold(
      "Your own wording",
      hint(
        "Templates give the pages their sentences and tables. Download them, change any in a text editor, and choose the changed ones here.",
      ),
      actions(button("plain", () => notifyingErrors(downloadBuiltIn), "Download the templates")),
      element("label.picker", element("b", "Choose changed templates"), input),
    ),
    chips(
      own.map(([name]) => [
        name + EXTENSION,
        () => keepTemplates(own.filter(([other]) => other !== name)),
      ]),
    ),
  );
}
