/* exported setUpSearch */

/** @typedef {{name: string, where: string, key: string, world?: World, area?: Box}} Place */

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
function listPlaces() {
  /** @type {(name: string, where: string, target: {world?: World, area?: Box}) => Place} */
  const place = (name, where, target) => ({ name, where, key: searchKey(name), ...target });
  const { sectors } = atlasData;
  return [
    ...sectors.map((sector) => place(sector.name, "sector", { area: sectorBox(sector) })),
    ...[...galaxy.worlds]
      .sort((a, b) => b.business - a.business)
      .map((world) => place(worldName(world), placeName(world.hex), { world })),
    ...sectors.flatMap((sector) =>
      sector.subsectors.map((name, index) =>
        place(name, `subsector of ${sector.name}`, { area: subsectorBox(sector, index) }),
      ),
    ),
  ];
}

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

/** @param {(place: Place) => void} choose */
function setUpSearch(choose) {
  const input = /** @type {HTMLInputElement} */ (byId("search"));
  /** @type {Place[] | undefined} */
  let places;
  /** @type {Place[]} */
  let matches = [];
  let current = 0;

  /** @type {(found: Place[], marked?: number) => void} */
  function show(found, marked = 0) {
    [matches, current] = [found, marked];
    const options = found.map((place, index) => {
      const option = element("li", place.name, element("small", place.where));
      Object.assign(option, { id: `match-${index}`, onclick: () => take(place) });
      option.setAttribute("role", "option");
      option.setAttribute("aria-selected", `${index === marked}`);
      return option;
    });
    byId("matches").replaceChildren(...options);
    input.setAttribute("aria-expanded", `${found.length > 0}`);
    input.setAttribute("aria-activedescendant", options[marked]?.id ?? "");
  }

  /** @param {Place} place */
  function take(place) {
    input.value = "";
    show([]);
    choose(place);
  }

  input.addEventListener("input", () => {
    show(findPlaces((places ??= listPlaces()), input.value));
    if (input.value.trim() && !matches.length) {
      byId("matches").append(element("li.muted", "Nothing has that name"));
    }
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!matches.length || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) show(matches, (current + step + matches.length) % matches.length);
    else take(matches[current]);
  });
}
