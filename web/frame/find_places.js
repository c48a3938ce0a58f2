// From typed words to the worlds, areas and hexes that they may mean.

import { memoized } from "../base/memoized.js";
import { atlas, galaxy, placeName, worldAt, worldName } from "../map/galaxy.js";
import {
  boxAround,
  firstHex,
  grown,
  hexCentre,
  sameHex,
  sectorBox,
  sectorPosition,
  subsectorBox,
} from "../map/geometry.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 * @import { Matches, Place } from "./types.d.ts"
 */

/**
 * Without case, accents and punctuation.
 * @param {string} text
 */
export const searchKey = (text) =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\p{P}]/gu, "")
    .replace(/\s+/g, " ")
    .trim();

/** @type {(name: string, where: string, target: Omit<Place, "name" | "where" | "key">) => Place} */
const placeOf = (name, where, target) => ({ name, where, key: searchKey(name), ...target });

/** Sectors, then worlds from the busiest down, then subsectors. */
const placesOf = memoized((/** @type {World[]} */ busiest) => {
  const { sectors } = atlas;
  return [
    ...sectors.map((sector) =>
      placeOf(sector.name, "sector", { area: sectorBox(sector), part: sector.position }),
    ),
    ...busiest.map((world) => placeOf(worldName(world), placeName(world.hex), { world })),
    ...sectors.flatMap((sector) =>
      sector.subsectors.map((name, index) =>
        placeOf(name, `subsector of ${sector.name}`, {
          area: subsectorBox(sector, index),
          part: [...sector.position, index],
        }),
      ),
    ),
  ];
});

/** @param {string} words a sector's first letters, another name of its, or its position */
function sectorsNamed(words) {
  const squeezed = (/** @type {string} */ text) => searchKey(text).replaceAll(" ", "");
  const [position, start] = [words.replace(/\s/g, ""), squeezed(words)];
  const exact = atlas.sectors.filter(
    (sector) =>
      `${sector.position}` === position ||
      (start && [sector.name, ...sector.aliases].some((name) => squeezed(name) === start)),
  );
  return exact.length
    ? exact
    : atlas.sectors.filter(({ name }) => squeezed(name).startsWith(start));
}

/**
 * @param {string} words such as "Spin 1910", "-4,-1 1910" or "1910"
 * @returns {Pair[]}
 */
function hexesNamed(words) {
  const [, sector, column, row] = words.trim().match(/^(.*?)[ ,/:]*(?<!\d)(\d\d)(\d\d)$/) ?? [];
  if (sector === undefined) return [];
  return sectorsNamed(sector).flatMap(({ position }) => {
    const [x, y] = firstHex(position);
    const hex = /** @type {Pair} */ ([x + Number(column) - 1, y + Number(row) - 1]);
    return sameHex(sectorPosition(hex), position) ? [hex] : [];
  });
}

/** @type {(places: Place[], hexes: Pair[]) => Place[]} */
function placesAt(places, hexes) {
  const worlds = new Set(hexes.map((hex) => worldAt(hex)));
  const empty = hexes
    .filter((hex) => !worldAt(hex))
    .map((hex) =>
      placeOf(placeName(hex), "empty hex", { hex, area: grown(boxAround([hexCentre(hex)]), 1) }),
    );
  return [...places.filter(({ world }) => world && worlds.has(world)), ...empty];
}

/**
 * For "Regina, Spin", "Regina/Spin" and "Regina (Spin 1910)". A name may hold those marks itself.
 * @type {(places: Place[], query: string) => Place[]}
 */
const qualified = (places, query) =>
  [...query.matchAll(/[,(/]/g)].flatMap(({ index }) => {
    const [key, where] = [
      searchKey(query.slice(0, index)),
      query.slice(index + 1).replace(/\)\s*$/, ""),
    ];
    const [hexes, sectors] = [hexesNamed(where), sectorsNamed(where)];
    const isThere = (/** @type {World} */ { hex }) =>
      hexes.some((each) => sameHex(each, hex)) ||
      sectors.some(({ position }) => sameHex(position, sectorPosition(hex)));
    return places.filter((place) => place.key === key && place.world && isThere(place.world));
  });

/**
 * The fewest insertions, deletions, changes and swaps of neighbours that turn `a` into `b`.
 * @type {(a: string, b: string) => number}
 */
function editDistance(a, b) {
  /** @type {number[]} */
  let twoAbove = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = above[j - 1] + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        change,
        isSwap ? twoAbove[j - 2] + 1 : change,
      );
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length];
}

/** @type {(places: Place[], key: string) => Place[]} */
function speltLike(places, key) {
  const tolerance = Math.min(3, Math.max(1, Math.floor((key.length + 1) / 3)));
  const near = places.filter((place) => Math.abs(place.key.length - key.length) <= tolerance);
  const edits = near.map((place) => editDistance(key, place.key));
  const least = edits.reduce((a, b) => Math.min(a, b), tolerance);
  return near.filter((_, index) => edits[index] === least);
}

/**
 * What the words name in full comes first, then the names that begin so, then those that hold them.
 * @type {(query: string, wanted: (place: Place) => boolean) => Matches}
 */
export function findPlaces(query, wanted) {
  const key = searchKey(query);
  if (!key) return { places: [] };
  const all = placesOf(galaxy.busiest).filter(wanted);
  const named = new Set([
    ...all.filter((place) => place.key === key),
    ...placesAt(all, hexesNamed(query)).filter(wanted),
    ...qualified(all, query),
  ]);
  const starting = all.filter((place) => place.key.startsWith(key));
  const places = [
    ...new Set([...named, ...starting, ...all.filter((place) => place.key.includes(key))]),
  ];
  if (!places.length) return { places: speltLike(all, key), areGuesses: true };
  // A subsector is often named after one of its worlds, and the world is then what is meant.
  const rivals = named.size
    ? [...named].filter((place) => place === places[0] || place.part?.length !== 3)
    : places;
  return { places, meant: rivals.length === 1 ? places[0] : undefined };
}
