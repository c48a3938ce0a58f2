// All the notes on worlds that the user may read.

import { button, element } from "../base/dom.js";
import { visit } from "../explore/explore.js";
import { notifyingErrors } from "../frame/notice.js";
import { hint, removeButton } from "../frame/widgets.js";
import { nameOrPlace } from "../live/names.js";
import { hexOfRow } from "../live/secrets.js";
import { isReferee, live } from "../live/session.js";
import { worldAt } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";
import { cardSection } from "./card.js";
import { writeNote } from "./changes.js";

/**
 * @import { Note } from "../api/answers.d.ts"
 * @import { Tool } from "../frame/types.d.ts"
 */

/** @param {Note} note */
function noteItem(note) {
  const world = worldAt(hexOfRow(note));
  const name = nameOrPlace(note.name, note.sector, note.hex);
  const remove = () =>
    notifyingErrors(() => writeNote(`${note.sector} ${note.hex}`, note.private, ""));
  return element(
    "li",
    element(
      "div.heading",
      element(
        "div",
        world ? button("link", () => visit(world), name) : element("b", name),
        " ",
        element("small", note.private && "for you alone"),
      ),
      // It has no card in this run, where it could be emptied.
      !world && isReferee() && removeButton(`Delete the note on ${name}`, remove),
    ),
    element("p.note-text", note.text),
  );
}

/** @type {Tool} */
export const notesTool = {
  name: "notes",
  title: "Notes",
  offered: () => !!live.notes?.length,
  cardSection,
  async view() {
    const notes = live.notes ?? [];
    const pins = notes.flatMap((note) => worldAt(hexOfRow(note)) ?? []);
    return {
      overlay: { pins, named: pins },
      box: boxOfHexes(pins.map(({ hex }) => hex)),
      nodes: [
        hint("The ringed worlds have notes."),
        element("ul.world-notes", ...notes.map(noteItem)),
      ],
    };
  },
};
