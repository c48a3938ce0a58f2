// Play the campaign's events on the map, as they are or as one world has heard of them. A player
// gets only the party's gazette.

import { ask, request } from "../api/client.js";
import { state } from "../base/address.js";
import { daysIn } from "../base/dates.js";
import { button, element, having } from "../base/dom.js";
import { exploreTool } from "../explore/explore.js";
import { placeField } from "../frame/search.js";
import { go, show, showControls } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { actions, choices, hint, removeButton } from "../frame/widgets.js";
import { hasTimeline, isDated, knownAt, partyHex, shownDate } from "../live/dates.js";
import { nameForServer } from "../live/names.js";
import { isReferee, live } from "../live/session.js";
import { hexName, worldAt } from "../map/galaxy.js";
import { boxOfHexes, sameHex } from "../map/geometry.js";
import { changesView } from "../runs/changes.js";
import { changeCampaign } from "./changes.js";
import { refusalBox } from "./event_form.js";
import { allEvents, chosenEvent, eventList } from "./events.js";
import { otherRunWarning, timelineFiles } from "./files.js";
import { gazette } from "./gazette.js";
import { dateControls, setArrivals } from "./slider.js";

/**
 * @import { Tiding, TimelineEvent } from "../api/answers.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

const END_OF_TIME = "365-99999";
const GAZETTE_MILLISECONDS = 3000;

/** @type {[string, string][]} */
const PARTS = [
  ["", "Events"],
  ["gazette", "Gazette"],
  ["changes", "Gains and losses"],
];

/** @param {World} world */
const seeFrom = ({ hex }) => go({ known_at: `${hex}` });

function viewpointControls() {
  const place = knownAt();
  return element(
    "div.with-button",
    placeField("As known at", place && worldAt(place), seeFrom),
    place &&
      removeButton("Show the galaxy as it is", () => go({ date: shownDate(), known_at: "" })),
  );
}

/** @type {(text: string, action: () => void, isOn: boolean) => HTMLElement} */
const offer = (text, action, isOn) => having(button("plain", action, text), { disabled: !isOn });

/** Says what day it is and where the party is, and takes the ones that are shown for them. */
function partyControls() {
  const { today, party } = live.campaign;
  const [place, home, date] = [knownAt(), partyHex(), shownDate()];
  const isAtParty = !!place && !!home && sameHex(place, home);
  const makeToday = () => changeCampaign({ today: date }, `Today is ${date}.`);
  const moveParty = (/** @type {Pair} */ hex) =>
    changeCampaign({ party: nameForServer(hex) }, `The party is at ${hexName(hex)}.`);
  const seeAsParty = () => go({ date: "", known_at: `${home}` });
  return [
    hint(
      `Today is ${today}. `,
      party ? `The party is at ${party}.` : "To place the party, click its world.",
    ),
    actions(
      // These stay when they have nothing to do, or the events would move under the finger.
      offer("Make this day today", makeToday, date !== today),
      place && !isAtParty
        ? offer("Put the party here", () => moveParty(place), true)
        : offer("The party's view", seeAsParty, !!home && !(isAtParty && date === today)),
    ),
  ];
}

function timelineControls() {
  if (!isReferee()) return [];
  const title = live.timeline?.title;
  return [
    title && element("h2.title", title),
    ...dateControls(),
    viewpointControls(),
    ...partyControls(),
  ];
}

/** @type {(place: Pair, date: string, signal: AbortSignal) => Promise<Tiding[]>} */
const gazetteAt = (place, date, signal) =>
  ask(live.undated.id, "/gazette", { known_at: nameForServer(place), date }, signal);

/** @type {(signal: AbortSignal) => Promise<HTMLElement>} */
async function refereesGazette(signal) {
  const place = knownAt() ?? partyHex();
  if (!place) return hint("Choose a world under “As known at”, or click one, to read its gazette.");
  const tidings = await gazetteAt(place, shownDate(), signal);
  return gazette(`${hexName(place)}, ${shownDate()}`, tidings);
}

/**
 * The events that have happened, but whose news has not come to the world that they are seen from.
 * @type {(signal: AbortSignal) => Promise<Set<number | null>>}
 */
async function unheardEvents(signal) {
  const place = knownAt();
  if (!place || !hasTimeline(live.undated)) return new Set();
  setArrivals(await gazetteAt(place, END_OF_TIME, signal));
  showControls();
  const tidings = await gazetteAt(place, shownDate(), signal);
  return new Set(tidings.filter(({ state }) => state !== "heard").map(({ event }) => event));
}

/** @param {TimelineEvent} event */
const hexesOfEvent = ({ at_hex: at, hexes }) => (at ? [at, ...hexes] : hexes);

/** @param {Pair[]} hexes */
const worldsAt = (hexes) => hexes.map((hex) => worldAt(hex)).filter((world) => !!world);

/**
 * The map rings the chosen event, or else the latest that is in force.
 * @type {(unheard: Set<number | null>) => Pick<View, "overlay" | "box">}
 */
function eventOnMap(unheard) {
  const isInForce = (/** @type {TimelineEvent} */ { id, date }) =>
    isDated() && !unheard.has(id) && (daysIn(date) ?? 0) <= (daysIn(shownDate()) ?? 0);
  const event = chosenEvent() ?? allEvents().findLast(isInForce);
  const hexes = event ? hexesOfEvent(event) : [];
  const place = knownAt();
  return {
    overlay: { world: place && worldAt(place), pins: worldsAt(hexes), named: worldsAt(hexes) },
    box: boxOfHexes(chosenEvent() ? hexes : allEvents().flatMap(hexesOfEvent)),
  };
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function refereesView(signal) {
  if (allEvents().length > 0 && !hasTimeline(live.undated))
    return { nodes: [otherRunWarning(), refusalBox(), timelineFiles()] };
  const unheard = await unheardEvents(signal);
  const onMap = eventOnMap(unheard);
  if (allEvents().length === 0) {
    const words = "An event is a what-if with a date. The slider then plays the events on the map.";
    return { ...onMap, nodes: [hint(words), ...eventList(unheard), timelineFiles()] };
  }
  const part = PARTS.find(([name]) => name === state.part)?.[0] ?? "";
  const tabs = choices("Show", PARTS, part, (name) => go({ part: name, row: "", page: "" }));
  if (part === "gazette") return { ...onMap, nodes: [tabs, await refereesGazette(signal)] };
  if (part === "") return { ...onMap, nodes: [tabs, ...eventList(unheard), timelineFiles()] };
  if (!live.since) return { ...onMap, nodes: [tabs, hint("Nothing has happened by then.")] };
  const view = await changesView(signal);
  return { ...view, nodes: [tabs, ...view.nodes] };
}

/** A player is not told when the referee changes an event, so the gazette is asked for again. */
let gazetteTimer = 0;

/** @returns {Promise<Tiding[]>} */
const partysTidings = () => request("GET", `runs/${encodeURIComponent(live.undated.id)}/gazette`);

/** @param {string} shown the tidings, as JSON */
function watchGazette(shown) {
  clearTimeout(gazetteTimer);
  gazetteTimer = setTimeout(async () => {
    if (currentTool() !== timelineTool || isReferee()) return;
    const now = await partysTidings().then(JSON.stringify, () => shown);
    now === shown ? watchGazette(shown) : show();
  }, GAZETTE_MILLISECONDS);
}

/** @returns {Promise<View>} */
async function playersView() {
  const tidings = await partysTidings();
  watchGazette(JSON.stringify(tidings));
  const home = partyHex();
  const heading = [home && hexName(home), live.campaign.today].filter((part) => part).join(", ");
  return {
    nodes: [gazette(heading, tidings)],
    overlay: { world: home && worldAt(home) },
    box: boxOfHexes(home ? [home] : []),
  };
}

/** @type {Tool} */
export const timelineTool = {
  name: "timeline",
  get title() {
    return isReferee() ? "Timeline" : "Gazette";
  },
  controls: timelineControls,
  view: (signal) => (isReferee() ? refereesView(signal) : playersView()),
  wants: () => "world",
  pick: (choice) =>
    isReferee() ? choice.world && seeFrom(choice.world) : exploreTool.pick?.(choice),
};
