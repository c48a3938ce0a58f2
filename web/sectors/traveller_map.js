// Sectors from Traveller Map. Nothing is fetched until the user asks.

import { element, having } from "../base/dom.js";
import { sentence } from "../base/words.js";
import { showControls } from "../frame/show.js";
import { hint, warning } from "../frame/widgets.js";
import { addFetchedSectors } from "./upload.js";

/** @import { UserError } from "../base/user_error.js" */

let isFetching = false;
/** @type {UserError | undefined} */
let failure;

/** @param {string} typed names, with commas between them */
async function fetchSectors(typed) {
  const names = typed.split(",").flatMap((name) => name.trim() || []);
  if (isFetching || !names.length) return;
  [isFetching, failure] = [true, undefined];
  showControls();
  failure = await addFetchedSectors(names);
  isFetching = false;
  showControls();
}

export function travellerMapForm() {
  const form = element(
    "form.keep",
    having(element("input"), {
      name: "sectors",
      value: "Spinward Marches",
      required: true,
      "aria-label": "Sectors to fetch",
      autocomplete: "off",
    }),
    having(element("button.plain", isFetching ? "Fetching…" : "Fetch"), { disabled: isFetching }),
  );
  const advice =
    "Check the connection and try again. Or open the sector on travellermap.com, download its data and metadata, and choose those files here.";
  return element(
    "div",
    having(form, {
      onsubmit(event) {
        event.preventDefault();
        fetchSectors(`${new FormData(event.target).get("sectors")}`);
      },
    }),
    failure
      ? warning(sentence(failure.message), failure.kind === "not_found" ? "" : ` ${advice}`)
      : hint("From travellermap.com, for personal use. Put commas between several."),
  );
}
