// The fields in which places are found, and their one list of matches.

import { byId, element, having, patch } from "../base/dom.js";
import { grouped } from "../base/words.js";
import { atlas, worldName } from "../map/galaxy.js";
import { isPhone, raiseDrawer, setDrawer } from "./drawer.js";
import { findPlaces, searchKey } from "./find_places.js";
import { notify } from "./notice.js";
import { lowerForm } from "./panel.js";
import { labelled } from "./widgets.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 * @import { Matches, Place } from "./types.d.ts"
 */

const MOST_LISTED = 50;

/**
 * What the list holds, and for which field.
 * @type {Matches & {input: HTMLInputElement, marked: number, choose: (place: Place) => void}
 *        | undefined}
 */
let search;

/** @param {Matches} matches */
function summaryOf({ places, areGuesses }) {
  if (!places.length) return "Nothing has that name";
  if (areGuesses) return "Nothing has that name. Did you mean:";
  const count = `${grouped(places.length)} matches`;
  if (places.length > MOST_LISTED) return `The first ${MOST_LISTED} of ${count}; type on for fewer`;
  return places.length > 3 && count;
}

function showMatches() {
  const list = byId("matches");
  list.hidden = !search;
  if (!search) return;
  const { input, places, marked } = search;
  const options = places.slice(0, MOST_LISTED).map((place, index) =>
    having(element("li", place.name, " ", element("small", place.where)), {
      id: `match-${index}`,
      role: "option",
      "aria-selected": `${index === marked}`,
      onclick: () => takeMatch(place),
    }),
  );
  const summary = summaryOf(search);
  patch(list, [summary && having(element("li.muted", summary), { role: "none" }), ...options]);
  having(input, { "aria-expanded": "true", "aria-activedescendant": options[marked]?.id ?? "" });
  const { left, bottom, width } = input.getBoundingClientRect();
  const wide = Math.min(Math.max(width, 320), innerWidth - 16);
  Object.assign(list.style, {
    top: `${bottom + 4}px`,
    left: `${Math.min(left, innerWidth - wide - 8)}px`,
    width: `${wide}px`,
    maxHeight: `${Math.min(420, innerHeight - bottom - 12)}px`,
  });
  if (marked > 0) byId(`match-${marked}`).scrollIntoView({ block: "nearest" });
  else list.scrollTop = 0;
}

function closeList() {
  if (search) having(search.input, { "aria-expanded": "false", "aria-activedescendant": "" });
  search = undefined;
  showMatches();
}

/** @param {HTMLInputElement} input */
function dropTyping(input) {
  closeList();
  input.value = input.defaultValue;
  input.setCustomValidity("");
}

/** @param {Place} place */
function takeMatch(place) {
  if (!search) return;
  const { input, choose } = search;
  dropTyping(input);
  if (isPhone()) {
    // The keyboard and the drawer make way for the answer.
    input.blur();
    raiseDrawer();
    lowerForm();
  }
  choose(place);
}

/** @param {KeyboardEvent & {target: HTMLInputElement}} event */
function onSearchKey(event) {
  if (!search) return;
  const { input, places, marked } = search;
  const listed = Math.min(places.length, MOST_LISTED);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") dropTyping(input);
  else if (event.key === "Enter" && listed) takeMatch(places[marked]);
  else if (step && listed) {
    search.marked = (marked + step + listed) % listed;
    search.meant = places[search.marked];
    showMatches();
  } else return;
  event.preventDefault();
}

/**
 * A name that leaves no doubt is taken. Any other stays in the field, which says that it is unused.
 * @param {HTMLInputElement} input
 */
function leaveField(input) {
  // The window has lost the focus, and not the field.
  if (document.activeElement === input) return;
  if (!search) return dropTyping(input);
  const { meant, choose, places, areGuesses } = search;
  if (meant) {
    dropTyping(input);
    return choose(meant);
  }
  const why = areGuesses ? "Nothing has the name" : `${grouped(places.length)} places match`;
  input.setCustomValidity(`${why} “${input.value}”, so it is not used yet.`);
  notify(input.validationMessage);
  closeList();
}

/** @type {(input: HTMLInputElement, wanted: (place: Place) => boolean, choose: (place: Place) => void) => void} */
function searchFor(input, wanted, choose) {
  input.setCustomValidity("");
  if (!atlas || !input.value.trim()) return closeList();
  search = { ...findPlaces(input.value, wanted), input, marked: 0, choose };
  showMatches();
}

/**
 * @type {(input: HTMLElement, wanted: (place: Place) => boolean, choose: (place: Place) => void)
 *         => HTMLElement}
 */
const searching = (input, wanted, choose) =>
  having(input, {
    role: "combobox",
    "aria-controls": "matches",
    "aria-expanded": `${search?.input.id === input.id}`,
    autocomplete: "off",
    spellcheck: "false",
    oninput: ({ target }) => searchFor(target, wanted, choose),
    onkeydown: onSearchKey,
    onfocus({ target }) {
      target.select();
      if (isPhone() && target.closest("#panel")) setDrawer("full");
      if (target.value !== target.defaultValue) searchFor(target, wanted, choose);
    },
  });

/**
 * A field in which to find a world by its name; or an area or an empty hex too, if there is a
 * function to choose it.
 * @param {string} label
 * @param {World | undefined} world the one that it holds
 * @param {(world: World) => void} choose
 * @param {(area: Place) => void} [chooseArea]
 * @param {(hex: Pair) => void} [chooseHex]
 */
export function placeField(label, world, choose, chooseArea, chooseHex) {
  const input = having(element("input"), {
    id: `find-${searchKey(label).replaceAll(" ", "-")}`,
    value: world && worldName(world),
    placeholder: "Type, or click the map",
    onblur: ({ target }) => leaveField(target),
  });
  const wanted = (/** @type {Place} */ place) =>
    !!(place.world || (place.hex ? chooseHex : chooseArea));
  const take = (/** @type {Place} */ place) =>
    place.world ? choose(place.world) : place.hex ? chooseHex?.(place.hex) : chooseArea?.(place);
  return labelled(label, searching(input, wanted, take));
}

/** @param {(place: Place) => void} choose */
export function setUpSearch(choose) {
  searching(byId("search"), () => true, choose).addEventListener("blur", closeList);
  // The field keeps the focus, or the list would be gone before the click ends.
  byId("matches").addEventListener("mousedown", (event) => event.preventDefault());
}
