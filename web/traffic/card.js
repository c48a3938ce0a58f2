// What the cards of a world and of a link say of ships and pirates.

import { ask } from "../api/client.js";
import { element } from "../base/dom.js";
import { capitalised, grouped, signedCredits } from "../base/words.js";
import { figures, hint } from "../frame/widgets.js";
import { hexOfPlace, nameForServer } from "../live/names.js";
import { live } from "../live/session.js";
import { worldAt } from "../map/galaxy.js";
import { sameHex } from "../map/geometry.js";

/**
 * @import { WorldTraffic } from "../api/answers.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 * @import { Link, MapChoice } from "../map/types.d.ts"
 */

/** @type {(hex: Pair, signal: AbortSignal) => Promise<WorldTraffic>} */
const askTraffic = (hex, signal) =>
  ask(live.run.id, "/traffic", { world: nameForServer(hex) }, signal);

/** @param {string[]} lines */
const lineList = (lines) =>
  element("div", ...lines.map((line) => element("div", capitalised(line))));

/** @type {(figure: string, reasons: string[]) => HTMLElement} */
const explained = (figure, reasons) =>
  element("div", figure, ...reasons.map((reason) => element("small.line", reason)));

/** @param {WorldTraffic} traffic */
function worldSection({ in_words, danger, pirate_percent, prey, lure, guard, guard_factors }) {
  const chance = pirate_percent ? `pirates at ${pirate_percent} % of calls` : "no pirates";
  return element(
    "section",
    element("h3", "Ships and pirates"),
    figures([
      ["Ships", in_words.length ? lineList(in_words) : "None call here"],
      ["Danger", explained(`${danger} of 5: ${chance}`, lure ? ["its lure less its guard"] : [])],
      ["Lure", explained(`${lure}`, [prey ? `${grouped(prey)} calls a year by prey` : "no prey"])],
      [
        "Guard",
        explained(
          `${guard}`.replace("-", "−"),
          guard_factors.map(({ text, points }) => `${signedCredits(points)} ${text}`),
        ),
      ],
    ]),
  );
}

/** @type {(link: Link, signal: AbortSignal) => Promise<Child>} */
async function linkSection({ ends: [a, b] }, signal) {
  // In a comparison, the link or its worlds may be gone.
  const sailings = worldAt(a) ? (await askTraffic(a, signal)).sailings : [];
  const service = sailings.find((end) => sameHex(hexOfPlace(end, a), b));
  return element(
    "section",
    element("h3", "Sailings, each way"),
    service?.in_words.length
      ? lineList(service.in_words)
      : hint(service?.wait_days ? "Hardly one ship a year." : "None."),
  );
}

/** @type {(choice: MapChoice, signal: AbortSignal) => Promise<Child>} */
export async function trafficSection({ world, link }, signal) {
  if (world) return worldSection(await askTraffic(world.hex, signal));
  return link && linkSection(link, signal);
}
