// The jump-1 mains: a broad pale band through the worlds that are one parsec apart.

import { atlas, galaxy, worldAt } from "./galaxy.js";
import { grown } from "./geometry.js";
import { bandColour } from "./theme.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { Tile } from "./types.d.ts"
 */

/** In parsecs. */
export const MAIN_WIDTH = 0.62;

/** @type {(hex: Pair) => Pair[]} */
const laterNeighbours = ([x, y]) => [
  [x, y + 1],
  [x + 1, y - 1 + (x & 1)],
  [x + 1, y + (x & 1)],
];

/** @param {Tile} tile */
export function paintMains({ pen, box }) {
  const worlds = galaxy.worldGrid.near(grown(box, 2));
  pen.lineWidth = MAIN_WIDTH;
  for (const [index, band] of atlas.mains.entries()) {
    const next = atlas.mains[index + 1]?.least ?? Infinity;
    pen.beginPath();
    for (const world of worlds) {
      if (world.main < band.least || world.main >= next) continue;
      for (const hex of laterNeighbours(world.hex)) {
        const neighbour = worldAt(hex);
        if (!neighbour) continue;
        pen.moveTo(world.x, world.y);
        pen.lineTo(neighbour.x, neighbour.y);
      }
    }
    pen.strokeStyle = bandColour(band);
    pen.stroke();
  }
}
