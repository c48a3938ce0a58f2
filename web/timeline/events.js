// The list of events, and the editor of the one that is chosen.

import { state } from "../base/address.js";
import { dateOf, daysIn } from "../base/dates.js";
import { button, element, having } from "../base/dom.js";
import { go, openTool } from "../frame/show.js";
import { actions, chips, fold, hint, labelled } from "../frame/widgets.js";
import { isDated, shownDate } from "../live/dates.js";
import { scenarioOf } from "../live/scenario_keys.js";
import { live } from "../live/session.js";
import { changeTimeline, forgetRefusal, undoingOf } from "./changes.js";
import { eventForm, refusalBox } from "./event_form.js";
import { openChangedEvent, revealEditor } from "./keep_event.js";

/**
 * @import { EventEntry, TimelineEvent } from "../api/answers.d.ts"
 * @import { ApiRequest, Query } from "../api/types.d.ts"
 */

/** How long a closure lasts, unless the referee says otherwise. */
const USUAL_DAYS = 28;

export const allEvents = () => live.timeline?.events ?? [];
export const chosenEvent = () => allEvents().find(({ id }) => `${id}` === state.event);

/** @param {TimelineEvent} event */
const headline = ({ title, summary }) => title || summary || "An event";

/** @type {(event: TimelineEvent, change: Pick<ApiRequest, "query" | "body">, done: string) => Promise<void>} */
const changeEvent = ({ id }, change, done) =>
  changeTimeline(
    { method: "PATCH", path: `timeline/events/${id}`, ...change },
    done,
    openChangedEvent,
  );

/**
 * The last change that was taken out of an event. Back cannot restore it.
 * @type {{event: number, entry: EventEntry} | undefined}
 */
let takenOut;

/** @param {TimelineEvent} event */
function entryChips(event) {
  /** @type {(entries: EventEntry[], done: string) => Promise<void>} */
  const keep = (entries, done) =>
    changeEvent(event, { body: { scenario: scenarioOf(entries) } }, done);
  const takeOut = (/** @type {EventEntry} */ entry) => {
    takenOut = { event: event.id, entry };
    keep(
      event.entries.filter((each) => each !== entry),
      `Taken out: ${entry.phrase}`,
    );
  };
  const lost = takenOut?.event === event.id ? takenOut.entry : undefined;
  const isMissing =
    lost &&
    !event.entries.some(
      ({ key, values }) =>
        key === lost.key &&
        (key === "worlds" ? values[0] === lost.values[0] : `${values}` === `${lost.values}`),
    );
  return [
    chips(event.entries.map((entry) => [entry.phrase, () => takeOut(entry)])) ||
      hint("It changes nothing, and is only news."),
    isMissing &&
      button("link", () => keep([...event.entries, lost], "Put back"), `Put back: ${lost.phrase}`),
  ];
}

/**
 * Events of one day can change places.
 * @param {TimelineEvent} event
 */
function orderButtons(event) {
  const place = allEvents().indexOf(event);
  const [previous, next] = [allEvents()[place - 1], allEvents()[place + 1]];
  /** @type {(moved: TimelineEvent, before: TimelineEvent) => () => void} */
  const move = (moved, before) => () =>
    changeTimeline(
      { method: "PATCH", path: `timeline/events/${moved.id}`, query: { before: before.id } },
      "Moved",
    );
  return [
    previous?.date === event.date && button("plain", move(event, previous), "Move up"),
    next?.date === event.date && button("plain", move(next, event), "Move down"),
  ];
}

/** @param {TimelineEvent} event */
function deletion(event) {
  const remove = () =>
    changeTimeline({ method: "DELETE", path: `timeline/events/${event.id}` }, "Deleted", () =>
      go({ event: "" }),
    );
  return fold("Delete", actions(button("plain", remove, "Delete this event for good")));
}

/** @param {TimelineEvent} event */
function eventEditor(event) {
  /** @type {(fields: Query, all: FormData) => void} */
  const save = (query, all) => {
    const text = `${all.get("scenario")}`.replaceAll("\r\n", "\n");
    const body = text === event.scenario ? undefined : { scenario: text };
    changeEvent(event, { query, body }, "Saved");
  };
  const text = having(element("textarea", event.scenario), {
    // Another text makes another box, which has none of the old one's typing.
    id: `entries ${event.scenario}`,
    name: "scenario",
    rows: 6,
    spellcheck: "false",
  });
  const addOnMap = () =>
    openTool("what-if", { date: event.date, known_at: "", adding: `${event.id}` });
  return element(
    "div.editor",
    ...entryChips(event),
    actions(
      button("plain", addOnMap, "Add a change"),
      undoingOf(event.entries).length > 0 && button("plain", () => draft("end"), "End it later"),
      ...orderButtons(event),
    ),
    eventForm(
      `event-${event.id}`,
      event,
      save,
      fold("Its changes as text", labelled("The entries of a scenario file", text)),
      actions(element("button.primary", "Save")),
    ),
    !state.draft && refusalBox(),
    deletion(event),
  );
}

/** @param {string} kind "new", "end" for the end of the chosen event, or nothing */
function draft(kind) {
  forgetRefusal();
  go({ draft: kind, ...(kind === "new" && { event: "" }) }, { how: "replace" });
  revealEditor();
}

/** The form of an event that is only news so far, or that ends the chosen one. */
function draftForm() {
  const ended = state.draft === "end" ? chosenEvent() : undefined;
  const given = ended
    ? {
        ...ended,
        title: `Over: ${headline(ended)}`,
        date: dateOf((daysIn(ended.date) ?? 0) + USUAL_DAYS),
      }
    : { title: "", date: shownDate(), at: "", secret: false };
  const add = (/** @type {Query} */ fields) =>
    changeTimeline(
      {
        method: "POST",
        path: "timeline/events",
        query: { ...fields, run: live.undated.id },
        body: { scenario: scenarioOf(undoingOf(ended?.entries ?? [])) },
      },
      "Added",
      openChangedEvent,
    );
  return element(
    "div.editor",
    element("h3", ended ? "The end of its closures, cuts and embargoes" : "A new event"),
    eventForm(
      `draft-${state.draft}`,
      given,
      add,
      actions(
        element("button.primary", "Add"),
        button("plain", () => draft(""), "Cancel"),
      ),
    ),
    refusalBox(),
  );
}

/**
 * `unheard` has the numbers of the events whose news has not come where the galaxy is seen from.
 * @type {(event: TimelineEvent, unheard: Set<number | null>) => HTMLElement}
 */
function eventItem(event, unheard) {
  const isChosen = event === chosenEvent();
  const isPast = isDated() && (daysIn(event.date) ?? 0) <= (daysIn(shownDate()) ?? 0);
  const choose = () => {
    forgetRefusal();
    if (isChosen) return go({ event: "", draft: "" });
    go(
      { event: `${event.id}`, date: event.date, draft: "" },
      { look: state.date ? "reveal" : "frame" },
    );
    revealEditor();
  };
  const row = button(
    "row",
    choose,
    element(
      "span",
      element("b", headline(event)),
      event.secret && element("small.tag", "secret"),
      unheard.has(event.id) && !event.secret && element("small.tag", "not heard yet"),
      element("small.line", event.at ?? "Known everywhere at once"),
    ),
    element("span.figure", event.date),
  );
  return element(
    isPast && !unheard.has(event.id) ? "li.happened" : "li",
    having(row, { "aria-expanded": `${isChosen}` }),
    isChosen && (state.draft === "end" ? draftForm() : eventEditor(event)),
  );
}

/** @param {Set<number | null>} unheard */
export const eventList = (unheard) => [
  having(element("ol.events", ...allEvents().map((event) => eventItem(event, unheard))), {
    "aria-label": "Events",
  }),
  state.draft === "new"
    ? draftForm()
    : actions(
        button("primary", () => openTool("what-if", { adding: "new" }), "Make an event on the map"),
        button("plain", () => draft("new"), "Add news"),
      ),
  !state.draft && !chosenEvent() && refusalBox(),
];
