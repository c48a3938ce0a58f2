// The routes that a map's authors chart, such as those of express boats.

import { hexIn, state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { placeField } from "../frame/search.js";
import { go } from "../frame/show.js";
import { actions, hint } from "../frame/widgets.js";
import { chartEditsOf, withChartEdits } from "../live/chart_changes.js";
import { changeScenario } from "../live/scenario.js";
import { live } from "../live/session.js";
import { hexName, worldAt } from "../map/galaxy.js";
import { sameHex } from "../map/geometry.js";
import { chooseHex } from "../what_if/what_if.js";
import { chartItem, colourFields, textField, wordField } from "./fields.js";
import { chosenHex, itemBox } from "./places.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { MapmakerMode } from "./types.d.ts"
 */

/** @type {(a: Pair, b: Pair) => string} */
const routeKey = (a, b) => `${[a, b].sort((p, q) => p[0] - q[0] || p[1] - q[1])}`;

/** @param {string} key */
const wasCharted = (key) =>
  live.baseAtlas.sectors.some(({ routes }) => routes.some(([a, b]) => routeKey(a, b) === key));

/**
 * The second end charts the route, unless it is there. A third begins another.
 * @param {Pair} hex
 */
function takeEnd(hex) {
  const start = state.partner ? undefined : chosenHex();
  if (!start) return chooseHex(hex, "reveal");
  if (sameHex(start, hex)) return go({ world: "" });
  const key = routeKey(start, hex);
  const isThere = wasCharted(key) || Object.keys(chartEditsOf("charted", key)).length > 0;
  if (isThere) go({ partner: `${hex}` });
  else
    changeScenario({ partner: `${hex}`, charted: withChartEdits("charted", key, { add: "true" }) });
}

/** @type {(a: Pair, b: Pair) => HTMLElement} */
function routeFields(a, b) {
  const key = routeKey(a, b);
  const item = chartItem("charted", key);
  const isOld = wasCharted(key);
  const fields = Object.keys(item.edits);
  const isCharted = fields.some((field) => field !== "remove") || (isOld && !fields.length);
  const chart = () => item.replace({ add: isOld ? undefined : "true" });
  const remove = () => item.replace({ remove: isOld ? "true" : undefined });
  return itemBox(
    `route-${key}`,
    `${hexName(a)} – ${hexName(b)}`,
    isCharted
      ? element(
          "div",
          element(
            "div.pair",
            wordField("Style", item, "style", ["solid", "dashed", "dotted"]),
            wordField("Width", item, "width", ["0.6", "1", "2", "3"]),
          ),
          colourFields(item),
          textField("Type, such as Xboat or Trade", item, "type", ""),
          actions(button("plain", remove, "Remove the route")),
        )
      : element("div", hint("It is not charted."), actions(button("plain", chart, "Chart it"))),
  );
}

/** @type {MapmakerMode} */
export const routesMode = {
  title: "Routes",
  hint: () =>
    chosenHex() && !state.partner
      ? "Now click its other end."
      : "Click the two ends of a route, to chart it or to change it. Trade goes its own way.",
  controls() {
    const [a, b] = [chosenHex(), hexIn(state.partner)];
    const label = a && !b ? `From ${hexName(a)} to` : "One end";
    return [
      placeField(label, undefined, ({ hex }) => takeEnd(hex), undefined, takeEnd),
      a && b && routeFields(a, b),
    ];
  },
  pick: ({ world, hex = world?.hex }) => void (hex && takeEnd(hex)),
  overlay() {
    const ends = [chosenHex(), hexIn(state.partner)].filter((hex) => !!hex);
    const pins = ends.map((hex) => worldAt(hex)).filter((world) => !!world);
    return { pins, named: pins, hex: ends.find((hex) => !worldAt(hex)) };
  },
};
