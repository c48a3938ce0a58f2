// A ship's journey, planned anew with every change.

import { askPage } from "../api/client.js";
import { listIn, state, toggled } from "../base/address.js";
import { dateIn } from "../base/dates.js";
import { button, element, having, icon } from "../base/dom.js";
import { grouped, shortAmount, tallied } from "../base/words.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { chips, choices, dropDown, hint, labelled, tally, warning } from "../frame/widgets.js";
import { dateField } from "../live/date_field.js";
import { nameForServer, routeOf } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { worldIn, worldName } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";
import { cargoInWords } from "./cargo.js";
import { journeyActions, riskTally, stopItem } from "./itinerary.js";
import { adviceBox, remedyButton } from "./remedies.js";
import { shipLine } from "./set_up.js";
import { avoided, setting, shipQuery } from "./ship.js";
import { voyageAnswer, voyageControls } from "./voyage.js";

/**
 * @import { Journey, JourneyStop } from "../api/answers.d.ts"
 * @import { Found, Query } from "../api/types.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 * @import { CameraMove, Tool, View } from "../frame/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

/** @type {[string, string][]} */
const JOURNEY_GOALS = [
  ["", "Fewest jumps"],
  ["parsecs", "Fewest parsecs"],
  ["credits", "Least cost"],
  ["trade", "Trade lanes"],
  ["comms", "Courier links"],
  ["profit", "Most profit"],
];

/** @type {[string, string][]} */
const JOURNEY_CLICKS = [
  ["from", "Start"],
  ["via", "Waypoint"],
  ["to", "End"],
  ["avoid", "Avoid"],
];

/** The field that a click on the map fills. */
const journeyClick = () =>
  JOURNEY_CLICKS.find(([field]) => field === state.click)?.[0] ??
  (worldIn(state.from) ? "to" : "from");

export const waypoints = () =>
  listIn(state.via)
    .map(worldIn)
    .filter((world) => !!world);

/** @type {(field: string, world: World, look?: CameraMove) => void} */
function setJourneyField(field, { hex }, look = "reveal") {
  const isEnd = field === "from" || field === "to";
  const value = isEnd ? hex.join() : toggled(state[field], hex.join());
  go({ [field]: value, click: isEnd ? "" : field }, { look });
}

function waypointField() {
  const toggle = (/** @type {World} */ { hex }) =>
    go({ via: toggled(state.via, `${hex}`) }, { look: "reveal" });
  return (
    (waypoints().length > 0 || journeyClick() === "via") &&
    element(
      "div",
      placeField("By way of", undefined, toggle),
      chips(waypoints().map((world) => [worldName(world), () => toggle(world)])),
    )
  );
}

/** The ends, the waypoints, and which of them a click on the map sets. */
export function waypointControls() {
  const endField = (/** @type {string} */ field, /** @type {string} */ label) =>
    placeField(label, worldIn(state[field]), (world) => setJourneyField(field, world, "frame"));
  const turnRound = () =>
    go({ from: state.to, to: state.from, via: listIn(state.via).reverse().join(";") });
  return [
    element(
      "div.ends",
      endField("from", "From"),
      having(button("remove", turnRound, icon("M4 8h15l-4-4M20 16H5l4 4")), {
        "aria-label": "Turn the journey round",
        title: "Turn the journey round",
      }),
      endField("to", "To"),
    ),
    choices("A click on the map sets", JOURNEY_CLICKS, journeyClick(), (click) =>
      go({ click }, { how: "replace" }),
    ),
    waypointField(),
  ];
}

const journeyControls = () => [
  ...waypointControls(),
  element(
    "div.pair",
    labelled(
      "Plan for",
      dropDown(JOURNEY_GOALS, state.by, (by) => go({ by }, { look: "reveal" })),
    ),
    dateField("Sets out on", `Today, ${live.campaign.today}`),
  ),
  state.by === "profit" && voyageControls(),
];

/** @type {Pick<Tool, "wants" | "pick" | "find">} */
export const PICKING_WAYPOINTS = {
  wants: () => "world",
  pick: ({ world }) => world && setJourneyField(journeyClick(), world),
  find: (world) => setJourneyField(journeyClick(), world, "frame"),
};

function journeyQuestion() {
  const [from, to] = [worldIn(state.from), worldIn(state.to)];
  const [, goal] = JOURNEY_GOALS.find(([by]) => by === state.by) ?? JOURNEY_GOALS[0];
  if (!from || !to) return undefined;
  return `${[from, ...waypoints(), to].map(worldName).join(" › ")}, ${goal.toLowerCase()}`;
}

/** @type {(stop: JourneyStop, hex: Pair, isLast: boolean) => HTMLElement} */
function itineraryItem(stop, hex, isLast) {
  const fuel = !isLast && stop.refuel_tons > 0 && `${grouped(stop.refuel_tons)} t ${stop.fuel}`;
  const facts = [`${stop.sector} ${stop.hex}`, stop.uwp, fuel].filter((fact) => fact);
  return stopItem(
    stop,
    hex,
    [facts.join(" · ")],
    [stop.jump > 0 && `${stop.parsecs} pc · week ${stop.total_weeks}`, stop.date ?? ""],
    listIn(state.via),
  );
}

/** @type {(journey: Found<Journey>, hexes: Pair[], query: Query) => Child[]} */
function itinerary(journey, hexes, query) {
  const { jumps, parsecs, weeks, credits, stops, status, caveats } = journey;
  const isUnfit =
    journey.warnings.length > 0 ||
    status === "partial" ||
    stops.some((stop) => stop.parsecs > Number(setting("jump")));
  return [
    tally([
      tallied(jumps, "jump"),
      tallied(parsecs, "parsec"),
      tallied(weeks, "week"),
      [shortAmount(credits), "Cr to fly"],
      riskTally(journey.risk),
    ]),
    isUnfit && warning(noteList(caveats)),
    element(
      "ol.itinerary",
      ...stops.map((stop, index) => itineraryItem(stop, hexes[index], index === stops.length - 1)),
    ),
    !isUnfit && noteList(caveats),
    journeyActions("/journey", query),
  ];
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function journeyView(signal) {
  const [from, to, via] = [worldIn(state.from), worldIn(state.to), waypoints()];
  const pins = [from, to, ...via].filter((world) => !!world);
  const overlay = { pins, directed: true, crossed: avoided() };
  const box = boxOfHexes(pins.map(({ hex }) => hex));
  if (!from || !to) {
    const words = `Click the world where the journey ${from ? "ends" : "starts"}, or type its name.`;
    return { overlay, box, nodes: [hint(words)] };
  }
  const byProfit = state.by === "profit";
  const query = {
    from: nameForServer(from.hex),
    to: nameForServer(to.hex),
    via: via.map(({ hex }) => nameForServer(hex)),
    by: byProfit || state.by === "comms" ? undefined : state.by,
    comms: state.by === "comms" || undefined,
    date: dateIn(state.date),
    ...shipQuery(),
  };
  const { rows, notes } = await askPage(live.run.id, "/journey", query, signal);
  if (rows.status === "no route") {
    return {
      overlay,
      box,
      nodes: [adviceBox("There is no route", rows)],
    };
  }
  const journey = /** @type {Found<Journey>} */ (rows);
  if (byProfit) {
    const { nodes, route } = await voyageAnswer(journey, query, signal);
    return { overlay: { ...overlay, route }, box: route ? boxOfHexes(route) : box, nodes };
  }
  const route = routeOf(journey, from.hex);
  return {
    overlay: { ...overlay, route },
    box: boxOfHexes(route),
    nodes: [noteList(notes), ...itinerary(journey, route, query)],
  };
}

/** @type {Tool} */
export const journeyTool = {
  name: "journey",
  title: "Journey",
  controls: journeyControls,
  question: journeyQuestion,
  preface: () => shipLine({ cargo: state.by === "profit" ? cargoInWords(true) : [] }),
  view: journeyView,
  remedyButton,
  ...PICKING_WAYPOINTS,
  offers({ world }) {
    // Waypoints belong to the journey that they were set for.
    const begin = (/** @type {string} */ end) => () =>
      openTool("journey", { [end]: `${world?.hex}`, via: "" });
    return world
      ? [button("plain", begin("from"), "From here"), button("plain", begin("to"), "To here")]
      : [];
  },
};
