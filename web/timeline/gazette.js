// What one world has heard, and for the referee what it has not.

import { element, having } from "../base/dom.js";
import { counted } from "../base/words.js";
import { actions, hint } from "../frame/widgets.js";
import { csvButton } from "../live/download.js";

/** @import { Tiding } from "../api/answers.d.ts" */

/** @type {[Tiding["state"], string][]} */
const SECTIONS = [
  ["heard", "Heard"],
  ["on its way", "On its way"],
  ["out of reach", "Never to be heard here"],
  ["secret", "Secret"],
];

/** @param {Tiding} tiding */
function tidingItem({ title, at, date, heard, days }) {
  const facts = [at, heard !== date && `happened ${date}`];
  return element(
    "li",
    element(
      "span",
      element("b", title || "Something has happened"),
      element("small.line", facts.filter((fact) => fact).join(" · ")),
    ),
    element(
      "span.figure",
      heard ?? "",
      !!days && element("small.line", `${counted(days, "day")} later`),
    ),
  );
}

/** @type {(heading: string, tidings: Tiding[]) => HTMLElement} */
export function gazette(heading, tidings) {
  const sections = SECTIONS.map(([state, title]) => {
    const those = tidings.filter((each) => each.state === state);
    if (state === "heard") those.reverse();
    const list = element("ol.tidings", ...those.map(tidingItem));
    return (
      those.length > 0 &&
      having(element("section", element("h3", title), list), { "aria-label": title })
    );
  });
  return element(
    "div",
    element("h2.title", heading),
    !tidings.some(({ state }) => state === "heard") && hint("No news has come yet."),
    ...sections,
    tidings.length > 0 && actions(csvButton("CSV", "gazette.csv", tidings)),
  );
}
