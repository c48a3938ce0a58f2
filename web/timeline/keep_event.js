// Keeping a what-if as an event, or as a part of one.

import { state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { openTool, untilShown } from "../frame/show.js";
import { actions, fold, hint } from "../frame/widgets.js";
import { shownDate } from "../live/dates.js";
import { nameForServer } from "../live/names.js";
import {
  NO_SCENARIO,
  baseName,
  entriesForServer,
  scenarioEntries,
  scenarioForServer,
  scenarioSummary,
} from "../live/scenario.js";
import { scenarioOf } from "../live/scenario_keys.js";
import { live } from "../live/session.js";
import { placeName } from "../map/galaxy.js";
import { changeTimeline } from "./changes.js";
import { eventForm, refusalBox } from "./event_form.js";

/**
 * @import { Timeline, TimelineEvent } from "../api/answers.d.ts"
 * @import { Query } from "../api/types.d.ts"
 */

/** Scrolls to the editor once it is there, with its event's row if both fit. */
export async function revealEditor() {
  await untilShown();
  const editor = document.querySelector("#answer .editor");
  (editor?.closest("li") ?? editor)?.scrollIntoView({ block: "nearest" });
}

/**
 * Goes to the day of the event that a request has added or changed.
 * @param {Timeline} timeline
 */
export function openChangedEvent({ events, event }) {
  const date = events.find(({ id }) => id === event)?.date;
  openTool("timeline", {
    ...NO_SCENARIO,
    date,
    event: `${event}`,
    part: "",
    draft: "",
    adding: "",
  });
  revealEditor();
}

/** @param {Query} fields */
const keepAsNewEvent = (fields) =>
  changeTimeline(
    {
      method: "POST",
      path: "timeline/events",
      query: { ...fields, title: fields.title || scenarioSummary(), run: live.undated.id },
      body: { scenario: scenarioForServer() },
    },
    "Kept as an event",
    openChangedEvent,
  );

/**
 * The event's own entries with those of the what-if, whose fields win.
 * @param {TimelineEvent} event
 */
function withWhatIf(event) {
  const names = event.entries.filter(({ key }) => key === "worlds").map(({ values }) => values[0]);
  const added = entriesForServer().map(({ key, values: [place, ...rest] }) => {
    const edited = event.edited.findIndex(
      (hex) => key === "worlds" && nameForServer(hex) === place,
    );
    return { key, values: [names[edited] ?? place, ...rest] };
  });
  return scenarioOf([...event.entries, ...added]);
}

/** @param {TimelineEvent} event */
const addToEvent = (event) =>
  changeTimeline(
    { method: "PATCH", path: `timeline/events/${event.id}`, body: { scenario: withWhatIf(event) } },
    "Added to the event",
    openChangedEvent,
  );

export function keepAsEventForm() {
  const target = live.timeline?.events.find(({ id }) => `${id}` === state.adding);
  const [hex] = scenarioEntries().flatMap(({ hexes }) => hexes);
  const at = hex && [baseName(hex), `(${placeName(hex)})`].join(" ");
  const form = eventForm(
    "what-if-event",
    { title: "", date: shownDate(), at: at ?? "", secret: false },
    keepAsNewEvent,
    actions(element("button.primary", "Keep as an event")),
  );
  const isOnTrial = live.undated.kind === "trial";
  const body = isOnTrial ? hint("A timeline needs a stored run, so keep that first.") : form;
  return element(
    "div",
    target &&
      actions(
        button("primary", () => addToEvent(target), `Add to “${target.title || target.date}”`),
      ),
    state.adding === "new"
      ? element("div", element("h3", "Keep it in the timeline"), body)
      : fold("Keep it in the timeline", body),
    refusalBox(),
  );
}
