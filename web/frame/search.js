import { byId, element, having, patch } from "../base/dom.js";
import { memoized } from "../base/memoized.js";
import { atlas, galaxy, placeName, worldName } from "../map/galaxy.js";
import { sectorBox, subsectorBox } from "../map/geometry.js";
import { isPhone, raiseDrawer, setDrawer } from "./drawer.js";
import { lowerForm } from "./panel.js";
import { labelled } from "./widgets.js";

/**
 * @import { World } from "../map/types.d.ts"
 * @import { Place } from "./types.d.ts"
 */

const MOST_MATCHES = 8;

/**
 * Without case, accents and punctuation.
 * @param {string} text
 */
const searchKey = (text) =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\p{P}]/gu, "")
    .replace(/\s+/g, " ")
    .trim();

/** Sectors, then worlds from the busiest down, then subsectors. */
const placesOf = memoized((/** @type {World[]} */ busiest) => {
  /** @type {(name: string, where: string, target: Pick<Place, "world" | "area" | "part">) => Place} */
  const place = (name, where, target) => ({ name, where, key: searchKey(name), ...target });
  const { sectors } = atlas;
  return [
    ...sectors.map((sector) =>
      place(sector.name, "sector", { area: sectorBox(sector), part: sector.position }),
    ),
    ...busiest.map((world) => place(worldName(world), placeName(world.hex), { world })),
    ...sectors.flatMap((sector) =>
      sector.subsectors.map((name, index) =>
        place(name, `subsector of ${sector.name}`, {
          area: subsectorBox(sector, index),
          part: [...sector.position, index],
        }),
      ),
    ),
  ];
});

/**
 * Whole names first, then beginnings, then any part. A sector's first letters and a hex, as in
 * "Spin 1910", find the world there.
 * @type {(places: Place[], query: string) => Place[]}
 */
function findPlaces(places, query) {
  const key = searchKey(query);
  if (!key) return [];
  const [, sector, hex] = key.match(/^(.*?) ?(\d{4})$/) ?? [];
  /** @type {((place: Place) => boolean)[]} */
  const tests = [
    (place) => place.key === key,
    (place) => !!hex && place.where.endsWith(hex) && searchKey(place.where).startsWith(sector),
    (place) => place.key.startsWith(key),
    (place) => place.key.includes(key),
  ];
  return [...new Set(tests.flatMap((test) => places.filter(test)))].slice(0, MOST_MATCHES);
}

/**
 * What the one list of matches holds, and for which field.
 * @type {{input: HTMLInputElement, matches: Place[], marked: number,
 *         choose: (place: Place) => void} | undefined}
 */
let search;

function showMatches() {
  const list = byId("matches");
  list.hidden = !search;
  if (!search) return;
  const { input, matches, marked } = search;
  const options = matches.map((place, index) =>
    having(element("li", place.name, " ", element("small", place.where)), {
      id: `match-${index}`,
      role: "option",
      "aria-selected": `${index === marked}`,
      onclick: () => takeMatch(place),
    }),
  );
  patch(list, options.length ? options : [element("li.muted", "Nothing has that name")]);
  having(input, { "aria-expanded": "true", "aria-activedescendant": options[marked]?.id ?? "" });
  const { left, bottom, width } = input.getBoundingClientRect();
  const wide = Math.min(Math.max(width, 320), innerWidth - 16);
  Object.assign(list.style, {
    top: `${bottom + 4}px`,
    left: `${Math.min(left, innerWidth - wide - 8)}px`,
    width: `${wide}px`,
    maxHeight: `${innerHeight - bottom - 12}px`,
  });
}

function endSearch() {
  if (search) {
    search.input.value = search.input.defaultValue;
    having(search.input, { "aria-expanded": "false", "aria-activedescendant": "" });
  }
  search = undefined;
  showMatches();
}

/** @param {Place} place */
function takeMatch(place) {
  if (!search) return;
  const { input, choose } = search;
  endSearch();
  if (isPhone()) {
    // The keyboard and the drawer make way for the answer.
    input.blur();
    raiseDrawer();
    lowerForm();
  }
  choose(place);
}

/** @param {KeyboardEvent} event */
function onSearchKey(event) {
  if (!search) return;
  const { matches, marked } = search;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") endSearch();
  else if (event.key === "Enter" && matches.length) takeMatch(matches[marked]);
  else if (step && matches.length) {
    search.marked = (marked + step + matches.length) % matches.length;
    showMatches();
  } else return;
  event.preventDefault();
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
    oninput: ({ target }) => {
      if (!atlas) return;
      const matches = findPlaces(placesOf(galaxy.busiest).filter(wanted), target.value);
      search = { input: target, matches, marked: 0, choose };
      showMatches();
      byId("matches").hidden = !target.value.trim();
    },
    onkeydown: onSearchKey,
    onblur: endSearch,
  });

/**
 * A field in which to find a world by its name; or an area too, if `chooseArea` is given.
 * @param {string} label
 * @param {World | undefined} world the one that it holds
 * @param {(world: World) => void} choose
 * @param {(area: Place) => void} [chooseArea]
 */
export function placeField(label, world, choose, chooseArea) {
  const input = having(element("input"), {
    id: `find-${searchKey(label).replaceAll(" ", "-")}`,
    value: world && worldName(world),
    placeholder: "Type, or click the map",
    onfocus: ({ target }) => {
      target.select();
      if (isPhone()) setDrawer("full");
    },
  });
  const wanted = (/** @type {Place} */ place) => !!(place.world || chooseArea);
  return labelled(
    label,
    searching(input, wanted, (place) => (place.world ? choose(place.world) : chooseArea?.(place))),
  );
}

/** @param {(place: Place) => void} choose */
export function setUpSearch(choose) {
  searching(byId("search"), () => true, choose);
  // The field keeps the focus, or the list would be gone before the click ends.
  byId("matches").addEventListener("mousedown", (event) => event.preventDefault());
}
