// The slider of dates. It stops where the map changes, and can play from one stop to the next.

import { state } from "../base/address.js";
import { dateIn, dateOf, daysIn } from "../base/dates.js";
import { button, element, having, icon } from "../base/dom.js";
import { go, showControls, untilShown } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { dateField } from "../live/date_field.js";
import { isDated, knownAt, shownDate } from "../live/dates.js";
import { live } from "../live/session.js";
import { allEvents } from "./events.js";

/** @import { Tiding } from "../api/answers.d.ts" */

const MILLISECONDS_A_STOP = 1400;

/**
 * All news that ever comes to the world that the galaxy is seen from.
 * @type {Tiding[]}
 */
let arrivals = [];

/** @param {Tiding[]} tidings */
export function setArrivals(tidings) {
  arrivals = tidings;
}

/** Ascending. The first is the eve of the first event. */
function stops() {
  const happenings = allEvents().map(({ date }) => date);
  const eve = Math.max(0, (daysIn(happenings[0]) ?? 0) - 1);
  const days = [
    ...(knownAt() ? arrivals.map(({ heard }) => heard) : happenings),
    live.campaign.today,
  ]
    .map(daysIn)
    .filter((day) => day !== undefined)
    .filter((day) => day > eve);
  return [...new Set([eve, ...days])].sort((a, b) => a - b);
}

const shownDay = () => (dateIn(state.date) || isDated() ? (daysIn(shownDate()) ?? 0) : -1);
const nextStop = () => stops().find((day) => day > Math.max(shownDay(), stops()[0]));
const previousStop = () => stops().findLast((day) => day < shownDay());

/**
 * The first step brings the war into view; after that, the map stays where the user puts it.
 * @type {(day: number, how?: "push" | "replace") => void}
 */
function goToDay(day, how) {
  const look = state.date ? undefined : "frame";
  go({ date: dateOf(day), event: "", draft: "", row: "" }, { how, look });
}

/**
 * Of the play that is going on.
 * @type {symbol | undefined}
 */
let playing;

async function play() {
  const mine = (playing = Symbol());
  // One press of Back returns to where the play began.
  goToDay(nextStop() ?? stops()[0], "push");
  for (;;) {
    const reached = state.date;
    await untilShown();
    if (nextStop() !== undefined)
      await new Promise((done) => setTimeout(done, MILLISECONDS_A_STOP));
    if (playing !== mine) return;
    const next = nextStop();
    const isLeft = currentTool().name !== "timeline" || state.date !== reached || !isDated();
    if (next === undefined || isLeft) return pause();
    goToDay(next, "replace");
  }
}

function pause() {
  playing = undefined;
  showControls();
}

/** @type {(label: string, strokes: string, action: () => void, isOn: boolean) => HTMLElement} */
const transportButton = (label, strokes, action, isOn) =>
  having(button("plain", action, icon(strokes)), {
    "aria-label": label,
    title: label,
    disabled: !isOn,
  });

/** @type {(label: string, strokes: string, day: number | undefined) => HTMLElement} */
const stepButton = (label, strokes, day) =>
  transportButton(label, strokes, () => goToDay(day ?? 0), day !== undefined);

/** What the stop that is shown is about, for those who see the map but not the list. */
function headlineOfDay() {
  const today = live.campaign.today;
  const date = isDated() ? shownDate() : undefined;
  const titles = knownAt()
    ? arrivals.filter(({ heard }) => heard === date).map(({ title }) => title)
    : allEvents()
        .filter((event) => event.date === date)
        .map(({ title, summary }) => title || summary);
  return titles.filter((title) => title).join("; ") || (date === today ? "Today" : "");
}

export function dateControls() {
  const days = stops();
  const slider = having(element("input"), {
    type: "range",
    min: 0,
    max: days.length - 1,
    value: Math.max(
      0,
      days.findLastIndex((day) => day <= shownDay()),
    ),
    "aria-label": "Date of the map",
    "aria-valuetext": isDated() ? shownDate() : "Before all events",
    oninput: ({ target }) => goToDay(days[target.valueAsNumber], state.date ? "replace" : "push"),
  });
  return [
    element(
      "div.transport",
      dateField("Date (day-year)", isDated() ? live.campaign.today : "Before all events"),
      stepButton("Earlier", "M7 5v14M18 5l-9 7l9 7z", previousStop()),
      playing
        ? transportButton("Pause", "M8 5v14M16 5v14", pause, true)
        : transportButton("Play", "M7 4l12 8l-12 8z", play, days.length > 1),
      stepButton("Later", "M17 5v14M6 5l9 7l-9 7z", nextStop()),
    ),
    element(
      "div.slider",
      slider,
      element("small", dateOf(days[0])),
      element("b", headlineOfDay()),
      element("small", dateOf(days[days.length - 1])),
    ),
  ];
}
