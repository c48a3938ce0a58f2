// What a plain journey, a voyage and a circuit all show.

import { button, element } from "../base/dom.js";
import { lookAt } from "../frame/camera.js";
import { go } from "../frame/show.js";
import { actions } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { placeName } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";

/**
 * @import { JourneyStop, PassageStop } from "../api/answers.d.ts"
 * @import { Query } from "../api/types.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 */

/**
 * What a captain should know of a world before going there.
 * @param {{zone: string | null, closed?: boolean, danger?: number | null}} world
 */
export function worldTags({ zone, closed, danger }) {
  const colour = { A: "amber", U: "amber", R: "red", F: "red" }[zone ?? ""];
  return element(
    "span",
    colour && element(`small.tag.${colour}`, `${colour} zone`),
    closed && element("small.tag", "closed"),
    !!danger && element(danger > 2 ? "small.tag.red" : "small.tag", `danger ${danger}`),
  );
}

/**
 * For a tally. It is rounded down, as the command line's is.
 * @type {(risk: number) => [string, string]}
 */
export const riskTally = (risk) => [
  `${Math.floor(Math.round(risk * 1e6) / 1e3) / 10} %`,
  "risk of pirates",
];

/**
 * @type {(stop: JourneyStop | PassageStop, hex: Pair, facts: string[], figures: [Child, Child],
 *         via: string[]) => HTMLElement}
 */
export function stopItem(stop, hex, facts, [figure, lesserFigure], via) {
  const name = stop.uwp ? stop.name || placeName(hex) : "Deep space";
  const row = button(
    "row",
    () => lookAt(boxOfHexes([hex]), "frame"),
    element(
      "span",
      element("b", name),
      via.includes(`${hex}`) && element("small.tag", "waypoint"),
      worldTags(stop),
      ...facts.map((line) => element("small.line", line)),
    ),
    element("span.figure", figure, element("small.line", lesserFigure)),
  );
  return element("li", row);
}

/** @type {(path: string, query: Query) => HTMLElement} */
export const journeyActions = (path, query) =>
  actions(
    downloadButton("Print as PDF", `${path}/sheet`, query, "primary"),
    downloadButton("CSV", path, { ...query, format: "csv" }),
    button(
      "plain",
      () => go({ from: "", to: "", via: "", avoid: "", avoid_areas: "", click: "" }),
      "Clear",
    ),
  );
