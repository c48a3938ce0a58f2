// The strokes and shapes that all layers are painted with.

import { COLUMN_PITCH } from "./geometry.js";

/**
 * @import { Point } from "../base/types.d.ts"
 * @import { Link, Tile } from "./types.d.ts"
 */

/** From so many pixels a parsec, every world has its symbols and its name. */
export const CLOSE_SCALE = 40;

/** Below this, the worlds that a link bends around are not to be seen, and it is straight. */
export const BOW_SCALE = 12;

/**
 * The pixels of a line that is `width` points wide on a printed sector sheet.
 * @type {(width: number, scale: number) => number}
 */
const linePixels = (width, scale) => width * (scale / 13) ** 0.55;

/**
 * Strokes the current path. `width` is in points on a printed sector sheet.
 * @type {(tile: Tile, colour: string, width: number, opacity?: number) => void}
 */
export function stroke({ pen, scale }, colour, width, opacity = 1) {
  pen.strokeStyle = colour;
  pen.lineWidth = linePixels(width, scale) / scale;
  pen.globalAlpha = opacity;
  pen.stroke();
  pen.globalAlpha = 1;
}

/**
 * Breaks the lines that follow into dashes. `dashes` are the pixels of a dash and of the clear gap
 * after it, or none for a solid line.
 * @type {(tile: Tile, dashes: number[], width: number) => void}
 */
export function setDashes({ pen, scale }, [dash, gap], width) {
  // The round ends of two dashes take up one width of the gap.
  pen.setLineDash(dash ? [dash / scale, (gap + linePixels(width, scale)) / scale] : []);
}

/** @type {(pen: CanvasRenderingContext2D, lines: number[][]) => void} */
export function traceHundredths(pen, lines) {
  pen.beginPath();
  for (const line of lines) {
    pen.moveTo(line[0] / 100, line[1] / 100);
    for (let i = 2; i < line.length; i += 2) pen.lineTo(line[i] / 100, line[i + 1] / 100);
  }
}

/** @type {(tile: Tile, link: Pick<Link, "curve">) => void} */
export function traceLink({ pen, scale }, { curve: [a, control, b] }) {
  pen.moveTo(a.x, a.y);
  if (scale < BOW_SCALE) pen.lineTo(b.x, b.y);
  else pen.quadraticCurveTo(control.x, control.y, b.x, b.y);
}

/** @type {(pen: CanvasRenderingContext2D, centre: Point) => void} */
export function traceHex(pen, { x, y }) {
  const side = COLUMN_PITCH / 1.5;
  for (let corner = 0; corner <= 6; corner++) {
    const angle = (corner * Math.PI) / 3;
    pen[corner ? "lineTo" : "moveTo"](x + side * Math.cos(angle), y + side * Math.sin(angle));
  }
}

/** @type {(pen: CanvasRenderingContext2D, centre: Point, radius: number) => void} */
export function traceCircle(pen, { x, y }, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/**
 * @type {(pen: CanvasRenderingContext2D, centre: Point, radius: number, fill: string, rim: string,
 *         rimWidth: number) => void}
 */
export function paintDisc(pen, centre, radius, fill, rim, rimWidth) {
  traceCircle(pen, centre, radius);
  Object.assign(pen, { fillStyle: fill, strokeStyle: rim, lineWidth: rimWidth });
  pen.fill();
  pen.stroke();
}
