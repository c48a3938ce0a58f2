// What a world's card has of notes and secrets.

import { element, having } from "../base/dom.js";
import { notifyingErrors } from "../frame/notice.js";
import { choices, fold, labelled } from "../frame/widgets.js";
import { nameForServer } from "../live/names.js";
import { notesAt, visibilityAt } from "../live/secrets.js";
import { isReferee } from "../live/session.js";
import { worldName } from "../map/galaxy.js";
import { VISIBILITY_CHOICES, setVisibility, writeNote } from "./changes.js";

/** @import { World } from "../map/types.d.ts" */

/**
 * By box, the text that is being saved. Pressing Save first leaves the box, which saves it too.
 * @type {WeakMap<HTMLTextAreaElement, string>}
 */
const beingSaved = new WeakMap();

/** @type {(world: World, isPrivate: boolean) => HTMLElement} */
function noteForm({ hex }, isPrivate) {
  const stored = notesAt(hex).find((note) => note.private === isPrivate)?.text ?? "";
  const save = (/** @type {HTMLFormElement} */ form) => {
    const box = /** @type {HTMLTextAreaElement} */ (form.querySelector("textarea"));
    const text = box.value.trim();
    if (text === (beingSaved.get(box) ?? stored)) return;
    beingSaved.set(box, text);
    notifyingErrors(async () => {
      await writeNote(hex, isPrivate, text);
      if (box.value.trim() !== text) return;
      // So that the box follows the stored note again, as when another device changes it.
      box.defaultValue = text;
      form.reset();
    }).finally(() => beingSaved.delete(box));
  };
  const title = isPrivate ? "Note for you alone" : "Note for all";
  const form = element(
    "form.note",
    labelled(title, having(element("textarea", stored), { rows: 3 })),
    having(element("button.plain", "Save"), { "aria-label": `Save: ${title}` }),
  );
  return having(form, {
    onchange: ({ currentTarget }) => save(currentTarget),
    onsubmit(event) {
      event.preventDefault();
      save(event.currentTarget);
    },
  });
}

/** @param {World} world */
export function cardSection(world) {
  const notes = notesAt(world.hex);
  if (!isReferee()) return notes.length > 0 && element("p.note-text", notes[0].text);
  const visibility = visibilityAt(world.hex);
  const choose = (/** @type {string} */ wanted) =>
    notifyingErrors(() =>
      setVisibility(worldName(world), { world: nameForServer(world.hex) }, wanted),
    );
  const section = fold(
    "Notes and secrets",
    element("p.hint", "To the players, this world is"),
    choices("To the players, this world is", VISIBILITY_CHOICES, visibility, choose),
    noteForm(world, false),
    noteForm(world, true),
  );
  // With another id, another world's section is made anew, and keeps no half-typed note.
  return having(section, {
    id: `secrets-${world.hex.join("_")}`,
    open: notes.length > 0 || visibility !== "known",
  });
}
