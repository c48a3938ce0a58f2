import { stroke, traceHundredths } from "./drawing.js";
import { atlas } from "./galaxy.js";
import { boxAround, grown, hexCentre, overlap } from "./geometry.js";
import { theme } from "./theme.js";

/**
 * @import { ChangeMark } from "../api/atlas.d.ts"
 * @import { Point } from "../base/types.d.ts"
 * @import { Tile } from "./types.d.ts"
 */

/** @type {(tile: Tile, mark: ChangeMark, centre: Point) => void} */
export function paintChangeMark(tile, { tint, area, lines, boldLines }, { x, y }) {
  const { pen, scale } = tile;
  const { scenario } = theme;
  // From afar, a mark the size of its hex would be lost.
  const size = Math.max(1, 10 / scale);
  const near = { ...tile, scale: scale * size };
  pen.save();
  pen.translate(x, y);
  pen.scale(size, size);
  traceHundredths(pen, area);
  Object.assign(pen, { fillStyle: scenario, globalAlpha: tint });
  pen.fill();
  traceHundredths(pen, lines);
  stroke(near, scenario, 0.5, 0.65);
  traceHundredths(pen, boldLines);
  stroke(near, scenario, 1.1);
  pen.restore();
}

/** @param {Tile} tile */
export function paintChangedHexes(tile) {
  const around = grown(tile.box, 1 + 10 / tile.scale);
  for (const mark of atlas.changes.marks) {
    for (const centre of mark.hexes.map(hexCentre)) {
      if (overlap(around, boxAround([centre]))) paintChangeMark(tile, mark, centre);
    }
  }
}

/**
 * A dotted line with a cross in its middle.
 * @type {(tile: Tile, course: number[]) => void}
 */
export function paintCut(tile, course) {
  const { pen, scale } = tile;
  const { paper, scenario } = theme;
  pen.setLineDash([2 / scale, 5 / scale]);
  traceHundredths(pen, [course]);
  stroke(tile, scenario, 1);
  pen.setLineDash([]);
  const [x, y] = course.slice(course.length / 2 - 1);
  const arm = (100 * Math.max(3, 0.9 * Math.sqrt(scale))) / scale;
  traceHundredths(pen, [
    [x - arm, y - arm, x + arm, y + arm],
    [x - arm, y + arm, x + arm, y - arm],
  ]);
  stroke(tile, paper, 3);
  stroke(tile, scenario, 1.4);
}

/** @param {Tile} tile */
export function paintCuts(tile) {
  for (const { course } of atlas.changes.cuts) paintCut(tile, course);
}
