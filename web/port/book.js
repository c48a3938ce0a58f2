// The tables that the campaign plays by, and the seed of its dice.

import { get, post, request } from "../api/client.js";
import { button, element, having } from "../base/dom.js";
import { csvOf } from "../base/csv.js";
import { UserError } from "../base/user_error.js";
import { counted, sentence } from "../base/words.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { show } from "../frame/show.js";
import { actions, fold, hint, labelled, warning } from "../frame/widgets.js";
import { refreshHouseRules } from "../live/connection.js";
import { takeDates } from "../live/dates.js";
import { save } from "../live/download.js";
import { isReferee, live } from "../live/session.js";
import { noteList, table } from "../live/table.js";

/**
 * @import { Book, CampaignState } from "../api/answers.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 */

/**
 * What came of the last files that were loaded.
 * @type {{faults: string[], notes: string[]}}
 */
let outcome = { faults: [], notes: [] };

/**
 * Settings go first, as they may name the columns of the goods.
 * @param {File[]} files
 */
async function loadFiles(files) {
  const isToml = (/** @type {File} */ { name }) => Number(/\.toml$/i.test(name));
  outcome = { faults: [], notes: [] };
  for (const file of files.sort((a, b) => isToml(b) - isToml(a))) {
    try {
      const { notes } = await post("book", { query: { name: file.name }, body: file });
      outcome.notes.push(`Loaded ${file.name}`, ...notes);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const faults = error.faults.length ? error.faults : [error.message];
      outcome.faults.push(`Nothing was taken from ${file.name}`, ...faults);
    }
  }
  await refreshHouseRules();
  show();
}

async function resetBook() {
  await request("DELETE", "book");
  outcome = { faults: [], notes: [] };
  await refreshHouseRules();
  show();
}

function bookPicker() {
  const input = having(element("input"), {
    type: "file",
    multiple: true,
    "aria-label": "Load another book",
    onchange({ target }) {
      const files = [...target.files];
      notifyingErrors(() => loadFiles(files));
      // So that the same file can be chosen again once it is mended.
      target.value = "";
    },
  });
  return element(
    "label.picker",
    element("b", "Load another book"),
    element("small.line", "goods from a spreadsheet's CSV, or any tables in TOML"),
    input,
  );
}

/** @param {string} seed */
async function changeSeed(seed) {
  /** @type {CampaignState} */
  const changed = await request("POST", "campaign", { query: { seed } });
  takeDates({ campaign: changed });
  notify(`Every port now rolls by the seed ${changed.seed}.`);
  show();
}

/** @param {number} seed */
function seedForm(seed) {
  const input = { name: "seed", value: seed, required: true, inputmode: "numeric" };
  const form = element(
    "form.with-button",
    labelled("Seed of the dice", having(element("input"), { ...input, autocomplete: "off" })),
    element("button.plain", "Change"),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      notifyingErrors(() => changeSeed(`${new FormData(event.target).get("seed")}`.trim()));
    },
  });
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function bookView(signal) {
  const { rows, notes } = await get("book", signal);
  const { changed, headings, goods } = /** @type {Book} */ (rows);
  const columns = headings.map((heading, index) => ({
    heading,
    text: true,
    cell: (/** @type {Book["goods"][0]} */ { cells }) => cells[index],
  }));
  const saveGoods = () => {
    const lines = goods.map(({ cells }) => cells);
    save(new Blob([csvOf(lines, headings)], { type: "text/csv" }), "goods.csv");
  };
  return {
    nodes: [
      outcome.faults.length > 0 &&
        warning(...outcome.faults.map((fault) => element("p", sentence(fault)))),
      noteList([...outcome.notes, ...(outcome.notes.length ? [] : notes)]),
      hint(
        changed.length
          ? `The campaign has tables of its own: ${changed.join(", ")}.`
          : "The campaign plays by the tables of the Cepheus Engine.",
      ),
      actions(
        button("plain", saveGoods, "The goods as CSV"),
        isReferee() &&
          changed.length > 0 &&
          button("plain", () => notifyingErrors(resetBook), "Back to the built-in tables"),
      ),
      fold(counted(goods.length, "good"), table(columns, goods, { unwrapped: true })),
      isReferee() && seedForm(live.campaign.seed),
      hint(
        "A port's week depends only on the seed, the world and the date, so all devices agree.",
        isReferee() && " Another seed gives every port other weeks.",
      ),
    ],
  };
}

/** @type {Tool} */
export const bookTool = {
  name: "book",
  title: "Book",
  tall: true,
  controls: () => [isReferee() && bookPicker()],
  view: bookView,
};
