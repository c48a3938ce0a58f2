// A run as MediaWiki pages: all of them in one file, or one to copy.

import { ask, askFile, askPage, post } from "../api/client.js";
import { state } from "../base/address.js";
import { copy } from "../base/clipboard.js";
import { button, byId, element, having } from "../base/dom.js";
import { sentence } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { go, showControls } from "../frame/show.js";
import { actions, dropDown, hint, labelled } from "../frame/widgets.js";
import { save } from "../live/download.js";
import { isReferee, live } from "../live/session.js";
import { ownTemplates, templateControls } from "./templates.js";

/** @import { WikiFile } from "../api/answers.d.ts" */

/** A text box with more is slow, and a wiki takes no page of much more. */
const MOST_LETTERS_SHOWN = 300_000;

let isPacking = false;

/** Nothing if the built-in templates are to be used. */
function templatesBody() {
  const templates = ownTemplates();
  return Object.keys(templates).length > 0 ? { templates } : undefined;
}

const wikiPath = () => `runs/${encodeURIComponent(live.run.id)}/wiki`;

async function downloadAll() {
  if (isPacking) return;
  isPacking = true;
  showControls();
  notify("Writing the pages…");
  try {
    const body = templatesBody();
    const { rows, fileName, notes } = await (body
      ? post(`${wikiPath()}/archive`, { body, asFile: true })
      : askFile(live.run.id, "/wiki/archive", {}));
    save(rows, fileName, notes);
  } finally {
    isPacking = false;
    showControls();
  }
}

/** @type {(page: string, signal: AbortSignal) => Promise<{rows: WikiFile[], notes: string[]}>} */
function askForPage(page, signal) {
  const body = templatesBody();
  const query = { page: [page] };
  return body
    ? post(wikiPath(), { body, query, signal })
    : askPage(live.run.id, "/wiki", query, signal);
}

async function copyPage() {
  const isCopied = await copy(/** @type {HTMLTextAreaElement} */ (byId("wiki-text")));
  notify(isCopied ? "Copied the page." : "The page is selected; copy it by hand.");
}

/** @param {WikiFile} page */
function pageNodes({ file, text }) {
  const isShown = text.length <= MOST_LETTERS_SHOWN;
  const download = () => save(new Blob([text], { type: "text/plain" }), file);
  return [
    actions(
      isShown && button("plain", copyPage, "Copy"),
      button("plain", download, "Download this page"),
    ),
    isShown
      ? having(element("textarea", text), {
          id: "wiki-text",
          readonly: true,
          rows: 16,
          "aria-label": "The page's wikitext",
        })
      : hint("This page is too long to show here."),
  ];
}

/** @type {import("../frame/types.d.ts").Tool} */
export const wikiTool = {
  name: "wiki",
  title: "Wiki pages",
  tall: true,
  controls: () => [
    hint(
      "MediaWiki pages of the run that the map shows: tables of each sector's worlds, and summaries of every sector, subsector and polity.",
      isReferee() && " Any secrets are in them too, unless you look as a player.",
    ),
    actions(
      having(
        button("primary", () => notifyingErrors(downloadAll), "Download all pages"),
        { disabled: isPacking },
      ),
    ),
    isReferee() && templateControls(),
  ],
  async view(signal) {
    const files = (await ask(live.run.id, "/wiki/index", {}, signal)).map(({ file }) => file);
    const chosen = files.find((file) => file === state.wiki) ?? files[0];
    const { rows, notes } = await askForPage(chosen, signal);
    const list = dropDown(
      files.map((file) => [file, file]),
      chosen,
      (wiki) => go({ wiki }, { how: "replace" }),
    );
    return {
      nodes: [
        labelled("Page", list),
        ...pageNodes(rows[0]),
        ...notes.map((note) => hint(sentence(note))),
      ],
    };
  },
};
