// Between the page's hexes and the names that the server takes and gives.

import { atlas, worldAt } from "../map/galaxy.js";
import { firstHex, hexNumber, sameHex, sectorPosition } from "../map/geometry.js";
import { live } from "./session.js";

/**
 * @import { NamedHex } from "../api/types.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 */

/**
 * Sectors may share a name, but never a position, and the server takes that for one.
 * @param {Pair} position
 */
export const sectorKey = (position) => position.join();

/** @param {Pair} hex */
export const nameForServer = (hex) => `${sectorKey(sectorPosition(hex))} ${hexNumber(hex)}`;

/**
 * A sector or subsector in words, and as the server takes it.
 * @param {string} entry a `Place`'s part, between commas
 */
export function areaIn(entry) {
  const [x, y, index] = entry.split(",").map(Number);
  const sector = live.baseAtlas.sectors.find(({ position }) => sameHex(position, [x, y]));
  if (!sector) return undefined;
  const [key, letter] = [sectorKey(sector.position), "ABCDEFGHIJKLMNOP"[index]];
  return letter
    ? {
        entry,
        kind: "subsector",
        name: `${sector.subsectors[index]} subsector`,
        key: `${key} ${letter}`,
      }
    : { entry, kind: "sector", name: sector.name, key };
}

/**
 * Where sectors share a name, the world's name tells which is meant, or else what it is `near`.
 * @type {(place: NamedHex, near?: Pair) => Pair}
 */
export function hexOfPlace({ name, sector, hex }, near) {
  const [column, row] = [Number(hex.slice(0, 2)), Number(hex.slice(2))];
  const hexes = [atlas, live.baseline ?? atlas]
    .flatMap(({ sectors }) => sectors.filter((each) => each.name === sector))
    .map(({ position }) => firstHex(position))
    .map(([x, y]) => /** @type {Pair} */ ([x + column - 1, y + row - 1]));
  const misfit = (/** @type {Pair} */ at) =>
    (worldAt(at)?.name === name ? 0 : 1e6) +
    (near ? Math.hypot(at[0] - near[0], at[1] - near[1]) : 0);
  return hexes.sort((a, b) => misfit(a) - misfit(b))[0];
}

/** @param {NamedHex} row */
export const worldOfRow = (row) => worldAt(hexOfPlace(row));

/** @type {(way: {stops: NamedHex[]}, near?: Pair) => Pair[]} */
export const routeOf = ({ stops }, near) => stops.map((stop) => (near = hexOfPlace(stop, near)));

/**
 * The hexes of a row's two worlds, which it has as `a`, `a_sector`, `a_hex` and so on.
 * @type {(row: Record<string, any>, first: string, second: string) => [Pair, Pair]}
 */
export function endsOfRow(row, first, second) {
  const place = (/** @type {string} */ end) => ({
    name: row[end],
    sector: row[`${end}_sector`],
    hex: row[`${end}_hex`],
  });
  const start = hexOfPlace(place(first));
  return [start, hexOfPlace(place(second), start)];
}

/** @type {(name: string, sector: string, hex: string) => string} */
export const nameOrPlace = (name, sector, hex) => name || `${sector} ${hex}`;
