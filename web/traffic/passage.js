// For travellers without a ship: the quickest way on the ships that sail anyway.

import { askPage } from "../api/client.js";
import { listIn, state } from "../base/address.js";
import { dateIn } from "../base/dates.js";
import { element } from "../base/dom.js";
import { counted, grouped, tallied } from "../base/words.js";
import { go } from "../frame/show.js";
import { checkBox, figures, hint, tally, warning } from "../frame/widgets.js";
import { nameForServer, routeOf } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";
import { journeyActions, riskTally, stopItem } from "../travel/itinerary.js";
import { PICKING_WAYPOINTS, waypointControls, waypoints } from "../travel/journey.js";
import { adviceBox, remedyButton } from "../travel/remedies.js";
import { shipLine } from "../travel/set_up.js";
import { avoided, shipQuery } from "../travel/ship.js";

/**
 * @import { Passage, PassageStop } from "../api/answers.d.ts"
 * @import { Query } from "../api/types.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 */

/** Of the set-up, only the limits on stops hold for passengers. */
const OF_A_SHIP = ["ship", "paid_off", "jump", "tank", "fuel", "deep_space", "anomalies"];

const limitsQuery = () =>
  Object.fromEntries(Object.entries(shipQuery()).filter(([name]) => !OF_A_SHIP.includes(name)));

/** @type {(stop: PassageStop, hex: Pair) => HTMLElement} */
const passageItem = (stop, hex) =>
  stopItem(
    stop,
    hex,
    [
      `${stop.sector} ${stop.hex} · ${stop.uwp}`,
      ...(stop.wait ? [`Wait ${stop.wait}: ${stop.onward}`] : []),
    ],
    [stop.jump > 0 && `${stop.parsecs} pc · day ${Math.floor(stop.total_days)}`, stop.date],
    listIn(state.via),
  );

/** @type {(passage: Passage, route: Pair[], query: Query) => Child[]} */
function passageNodes(
  { jumps, days, wait_days, risk, high, middle, low, stops, caveats },
  route,
  query,
) {
  const fare = (/** @type {number | null} */ credits) => `Cr ${grouped(credits ?? 0)}`;
  const waited = Math.round(wait_days ?? 0);
  return [
    tally([
      tallied(jumps ?? 0, "jump"),
      tallied(Math.round(days ?? 0), "day"),
      riskTally(risk ?? 0),
    ]),
    caveats.length > 0 && warning(noteList(caveats)),
    figures([
      ["Waiting in all", waited ? counted(waited, "day") : "Under a day"],
      ["High passage", fare(high)],
      ["Middle passage", fare(middle)],
      ["Low passage", fare(low)],
    ]),
    element("ol.itinerary", ...stops.map((stop, index) => passageItem(stop, route[index]))),
    hint("Each wait is the mean, so the dates are only likely."),
    journeyActions("/passage", query),
  ];
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function passageView(signal) {
  const [from, to, via] = [worldIn(state.from), worldIn(state.to), waypoints()];
  const pins = [from, to, ...via].filter((world) => !!world);
  const overlay = { pins, directed: true, crossed: avoided() };
  const box = boxOfHexes(pins.map(({ hex }) => hex));
  if (!from || !to) {
    const words = `Click the world where the travellers ${from ? "want to go" : "are"}, or type its name.`;
    return { overlay, box, nodes: [hint(words)] };
  }
  const query = {
    from: nameForServer(from.hex),
    to: nameForServer(to.hex),
    via: via.map(({ hex }) => nameForServer(hex)),
    liners: state.liners ? true : undefined,
    date: dateIn(state.date),
    ...limitsQuery(),
  };
  const { rows: passage, notes } = await askPage(live.run.id, "/passage", query, signal);
  if (passage.status === "no route")
    return { overlay, box, nodes: [adviceBox("There is no passage", passage)] };
  const route = routeOf(passage, from.hex);
  return {
    overlay: { ...overlay, route },
    box: boxOfHexes(route),
    nodes: [noteList(notes), ...passageNodes(passage, route, query)],
  };
}

function passageQuestion() {
  const [from, to] = [worldIn(state.from), worldIn(state.to)];
  if (!from || !to) return undefined;
  const stops = [from, ...waypoints(), to].map(worldName).join(" › ");
  return `${stops}, by ${state.liners ? "liner" : "any ship"}`;
}

/** @type {Tool} */
export const passageTool = {
  name: "passage",
  title: "Passage",
  controls: () => [
    ...waypointControls(),
    checkBox("Only liners", !!state.liners, (on) =>
      go({ liners: on ? "1" : "" }, { look: "reveal" }),
    ),
  ],
  question: passageQuestion,
  preface: () => shipLine({ ignored: OF_A_SHIP }),
  view: passageView,
  remedyButton,
  ...PICKING_WAYPOINTS,
};
