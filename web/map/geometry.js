/**
 * @import { Sector } from "../api/atlas.d.ts"
 * @import { Box, Pair, Point } from "../base/types.d.ts"
 */

export const COLUMN_PITCH = Math.sqrt(3) / 2;
const SECTOR_COLUMNS = 32;
const SECTOR_ROWS = 40;

/** @type {(hex: Pair) => Point} */
export const hexCentre = ([x, y]) => ({ x: x * COLUMN_PITCH, y: y + (x & 1) / 2 });

/**
 * The hex whose middle is nearest.
 * @param {Point} point
 */
export function hexUnder(point) {
  const column = Math.floor(point.x / COLUMN_PITCH);
  const [left, right] = [column, column + 1].map(
    (x) => /** @type {Pair} */ ([x, Math.round(point.y - (x & 1) / 2)]),
  );
  const away = (/** @type {Point} */ { x, y }) => Math.hypot(x - point.x, y - point.y);
  return away(hexCentre(left)) <= away(hexCentre(right)) ? left : right;
}

/** @type {(a: Pair, b: Pair) => boolean} */
export const sameHex = (a, b) => a[0] === b[0] && a[1] === b[1];

/** @type {(hex: Pair) => Pair} */
export const sectorPosition = ([x, y]) => [
  Math.floor(x / SECTOR_COLUMNS),
  Math.ceil(y / SECTOR_ROWS),
];

/** @type {(position: Pair) => Pair} */
export const firstHex = ([x, y]) => [x * SECTOR_COLUMNS, (y - 1) * SECTOR_ROWS + 1];

/**
 * Such as "1910".
 * @param {Pair} hex
 */
export function hexNumber(hex) {
  const first = firstHex(sectorPosition(hex));
  return hex.map((at, axis) => String(at - first[axis] + 1).padStart(2, "0")).join("");
}

/** @type {(first: Pair, columns: number, rows: number) => Box} */
const blockBox = ([x, y], columns, rows) => ({
  left: (x - 0.5) * COLUMN_PITCH,
  top: y - 0.25,
  right: (x + columns - 0.5) * COLUMN_PITCH,
  bottom: y + rows - 0.25,
});

/** @type {(sector: Sector) => Box} */
export const sectorBox = (sector) =>
  blockBox(firstHex(sector.position), SECTOR_COLUMNS, SECTOR_ROWS);

/** @type {(sector: Sector, index: number) => Box} */
export function subsectorBox(sector, index) {
  const [x, y] = firstHex(sector.position);
  const [columns, rows] = [SECTOR_COLUMNS / 4, SECTOR_ROWS / 4];
  return blockBox([x + (index % 4) * columns, y + (index >> 2) * rows], columns, rows);
}

/** @type {(points: Point[]) => Box} */
export function boxAround(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

/** @type {(box: Box, by: number) => Box} */
export const grown = ({ left, top, right, bottom }, by) => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** @type {(box: Box, point: Point) => boolean} */
export const holds = (box, { x, y }) =>
  box.left < x && x < box.right && box.top < y && y < box.bottom;

/**
 * Finds things by where they are.
 * @template T
 */
export class Grid {
  /** @type {Map<number, T[]>} */
  #cells = new Map();
  #size;

  /** @param {number} size of a cell, in parsecs */
  constructor(size) {
    this.#size = size;
  }

  /** @param {Box} box */
  #keys(box) {
    const cell = (/** @type {number} */ at) => Math.floor(at / this.#size);
    const keys = [];
    for (let x = cell(box.left); x <= cell(box.right); x++) {
      for (let y = cell(box.top); y <= cell(box.bottom); y++) keys.push(x * 2 ** 20 + y);
    }
    return keys;
  }

  /** @type {(thing: T, box: Box) => void} */
  add(thing, box) {
    for (const key of this.#keys(box)) {
      if (!this.#cells.get(key)?.push(thing)) this.#cells.set(key, [thing]);
    }
  }

  /**
   * All that touch the point, and some more around it.
   * @param {Point} point
   */
  at(point) {
    return this.#cells.get(this.#keys(boxAround([point]))[0]) ?? [];
  }

  /**
   * All that touch `box`, and some more around it.
   * @param {Box} box
   */
  near(box) {
    /** @type {Set<T>} */
    const things = new Set();
    for (const key of this.#keys(box)) {
      for (const thing of this.#cells.get(key) ?? []) things.add(thing);
    }
    return [...things];
  }
}

/** @param {Pair[]} hexes */
export const boxOfHexes = (hexes) => (hexes.length ? boxAround(hexes.map(hexCentre)) : undefined);
