// The slider of dates. It stops where the map changes, and can play from one stop to the next.

import { state } from "../base/address.js";
import { dateIn, dateOf, daysIn } from "../base/dates.js";
import { button, element, having, icon } from "../base/dom.js";
import { go, showControls, untilShown } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { labelled } from "../frame/widgets.js";
import { isDated, knownAt, shownDate } from "../live/dates.js";
import { live } from "../live/session.js";
import { allEvents } from "./events.js";

/** @import { Tiding } from "../api/answers.d.ts" */

const MILLISECONDS_A_STOP = 1400;

/**
 * The days on which news comes to the world that the galaxy is seen from.
 * @type {(string | null)[]}
 */
let arrivals = [];

/** @param {Tiding[]} tidings all that there ever are */
export function setArrivals(tidings) {
  arrivals = tidings.map(({ heard }) => heard);
}

/** Ascending. The first is the eve of the first event. */
function stops() {
  const happenings = allEvents().map(({ date }) => date);
  const eve = Math.max(0, (daysIn(happenings[0]) ?? 0) - 1);
  const days = [...(knownAt() ? arrivals : happenings), live.campaign.today]
    .map(daysIn)
    .filter((day) => day !== undefined)
    .filter((day) => day > eve);
  return [...new Set([eve, ...days])].sort((a, b) => a - b);
}

const shownDay = () => (dateIn(state.date) || isDated() ? (daysIn(shownDate()) ?? 0) : -1);
const nextStop = () => stops().find((day) => day > Math.max(shownDay(), stops()[0]));
const previousStop = () => stops().findLast((day) => day < shownDay());

/** @type {(day: number, how?: "push" | "replace") => void} */
const goToDay = (day, how) => go({ date: dateOf(day), event: "", draft: "", row: "" }, { how });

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

/** It takes a date once it is left, or at Enter: "1-11" is a date on the way to "1-1107". */
function dateField() {
  const isRefused = !!state.date && !dateIn(state.date);
  const input = having(element("input"), {
    value: dateIn(state.date) ?? state.date,
    placeholder: isDated() ? live.campaign.today : "Before all events",
    autocomplete: "off",
    "aria-invalid": isRefused && "true",
    onchange: ({ target }) => go({ date: dateIn(target.value) ?? target.value.trim() }),
  });
  const refusal = "Not used: give a day from 1 to 365 and a year, as in 187-1107.";
  return element("div", labelled("Date", input), isRefused && element("small.refusal", refusal));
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
    oninput: ({ target }) => goToDay(days[target.valueAsNumber], "replace"),
  });
  return [
    element(
      "div.transport",
      dateField(),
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
      element("small", dateOf(days[days.length - 1])),
    ),
  ];
}
