// What a tool lays over the map.

import { shortAmount } from "../base/words.js";
import { courseOf, pointAlong } from "./course.js";
import { BOW_SCALE, stroke, traceCircle, traceHex, traceLink } from "./drawing.js";
import { atlas, linkBetween } from "./galaxy.js";
import { boxAround, grown, hexCentre, holds, overlap, sameHex } from "./geometry.js";
import { theme } from "./theme.js";

/**
 * @import { Band } from "../api/atlas.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { Link, Overlay, Picture, Tile } from "./types.d.ts"
 */

/**
 * The nearest worlds have the strongest tint.
 * @type {(jumps: number, most: number) => number}
 */
const reachOpacity = (jumps, most) => (most > 1 ? 0.6 - (0.4 * (jumps - 1)) / (most - 1) : 0.35);

/** @type {(jumps: number, most: number) => string} */
export const reachColour = (jumps, most) =>
  `color-mix(in srgb, ${theme.paper}, ${theme.route} ${100 * reachOpacity(jumps, most)}%)`;

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintReach(tile, { reach = [] }) {
  const { pen } = tile;
  const around = grown(tile.box, 1);
  for (const [index, worlds] of reach.entries()) {
    pen.beginPath();
    for (const world of worlds) if (holds(around, world)) traceHex(pen, world);
    Object.assign(pen, {
      fillStyle: theme.route,
      globalAlpha: reachOpacity(index + 1, reach.length),
    });
    pen.fill();
  }
  pen.globalAlpha = 1;
}

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintMargins({ pen, box }, { margins = [] }) {
  const around = grown(box, 1);
  for (const { hexes, colour } of margins) {
    pen.beginPath();
    for (const centre of hexes.map(hexCentre)) if (holds(around, centre)) traceHex(pen, centre);
    pen.fillStyle = colour;
    pen.fill();
  }
}

/**
 * Along the link between the hexes, if there is one.
 * @type {(tile: Tile, a: Pair, b: Pair) => void}
 */
function traceJump(tile, a, b) {
  const [from, to] = [hexCentre(a), hexCentre(b)];
  if (!overlap(grown(tile.box, 2), boxAround([from, to]))) return;
  traceLink(tile, (tile.scale >= BOW_SCALE && linkBetween(a, b)) || { curve: [from, from, to] });
}

/**
 * Lightest first. Each is ten times the one before, and the last has the heaviest flow.
 * @type {(flows: NonNullable<Overlay["flows"]>) => Band[]}
 */
export function flowBands(flows) {
  const widths = [0.5, 0.9, 1.6, 2.8, 4.6];
  const heaviest = flows.reduce((most, [, , credits]) => Math.max(most, credits), 1e4);
  return widths.map((width, band) => {
    const steps = widths.length - 1 - band;
    const least = band && 10 ** (Math.floor(Math.log10(heaviest)) - steps);
    const colour = `color-mix(in srgb, ${theme.route}, ${theme.paper} ${12 * steps}%)`;
    return { label: band ? shortAmount(least) : "less", colour, otherColour: colour, width, least };
  });
}

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintFlows(tile, { flows }) {
  if (!flows) return;
  const bands = flowBands(flows);
  for (const [band, { colour, width, least }] of bands.entries()) {
    const beyond = bands[band + 1]?.least ?? Infinity;
    tile.pen.beginPath();
    for (const [a, b, credits] of flows) {
      if (least <= credits && credits < beyond) traceJump(tile, a, b);
    }
    stroke(tile, colour, width);
  }
}

/**
 * Past the middle, so that a jump there and one back each have their own.
 * @type {(tile: Tile, curve: Link["curve"]) => void}
 */
function paintArrowhead({ pen, scale }, curve) {
  const [middle, ahead] = [pointAlong(curve, 0.6), pointAlong(curve, 0.61)];
  const size = Math.min(11, 4 + scale / 6) / scale;
  pen.save();
  pen.translate(middle.x, middle.y);
  pen.rotate(Math.atan2(ahead.y - middle.y, ahead.x - middle.x));
  pen.beginPath();
  pen.moveTo(0.7 * size, 0);
  pen.lineTo(-0.7 * size, 0.8 * size);
  pen.lineTo(-0.7 * size, -0.8 * size);
  pen.closePath();
  Object.assign(pen, { fillStyle: theme.route, strokeStyle: theme.paper, lineWidth: 1.5 / scale });
  pen.fill();
  pen.stroke();
  pen.restore();
}

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintRoute(tile, { link, route = [], flows, directed, hex }) {
  const { pen, scale } = tile;
  const curves = route
    .slice(1)
    .map((stop, index) => [route[index], stop])
    .filter(([a, b]) => !sameHex(a, b))
    .filter((ends) => overlap(grown(tile.box, 2), boxAround(ends.map(hexCentre))))
    .map(([a, b]) => courseOf(a, b));
  pen.beginPath();
  if (link) traceLink(tile, link);
  for (const curve of curves) traceLink(tile, { curve });
  const width = Math.max(3.2, 11 / Math.sqrt(scale));
  stroke(tile, theme.paper, 1.8 * width);
  stroke(tile, flows ? theme.ink : theme.route, width);
  for (const curve of directed && scale >= BOW_SCALE ? curves : []) {
    const [a, , b] = curve;
    // On a shorter line, the stops' rings would hide it.
    if (scale * Math.hypot(b.x - a.x, b.y - a.y) > 28) paintArrowhead(tile, curve);
  }
  if (!hex) return;
  pen.beginPath();
  traceHex(pen, hexCentre(hex));
  stroke(tile, theme.route, 1.5);
}

/**
 * A halo round each world whose trade changed, of an area that goes with the change.
 * @param {Tile} tile
 */
export function paintGains({ pen, box, scale }) {
  const gains = atlas.gains ?? [];
  const greatest = Math.max(-(gains[0]?.[2] ?? 0), gains.at(-1)?.[2] ?? 0);
  const most = Math.min(0.62, 30 / scale) + 4 / scale;
  const around = grown(box, most);
  pen.globalAlpha = 0.2;
  for (const [x, y, credits] of gains) {
    const radius = most * Math.sqrt(Math.abs(credits) / greatest);
    const centre = hexCentre([x, y]);
    if (radius * scale < 2 || !holds(around, centre)) continue;
    traceCircle(pen, centre, radius);
    pen.fillStyle = credits > 0 ? theme.gain : theme.loss;
    pen.fill();
  }
  pen.globalAlpha = 1;
}
