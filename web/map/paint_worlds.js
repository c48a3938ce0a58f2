import { CLOSE_SCALE, paintDisc, stroke, traceCircle } from "./drawing.js";
import { atlas, galaxy } from "./galaxy.js";
import { grown, hexCentre } from "./geometry.js";
import { theme } from "./theme.js";

/**
 * @import { Point } from "../base/types.d.ts"
 * @import { Overlay, Picture, Tile, World } from "./types.d.ts"
 */

/**
 * The radius of a world's disc or dot, in parsecs.
 * @param {number} scale
 */
export const discRadius = (scale) =>
  (scale >= CLOSE_SCALE ? 1.25 * scale ** 0.46 : 0.72 * scale ** 0.45) / scale;

/**
 * Whether the world is more than a speck.
 * @type {(world: World, scale: number) => boolean}
 */
export const isMarked = (world, scale) =>
  scale > 20 || (world.capital && scale > 3) || (world.populous && scale > 7) || world.renown >= 3;

/**
 * The small marks: how far each corner is from the middle, going round from the top.
 * @type {Record<string, number[]>}
 */
export const MARKS = {
  "gas giant": Array(12).fill(0.3),
  "naval base": Array(5).fill([0.52, 0.22]).flat(),
  "scout base": Array(3).fill(0.46),
  "other base": Array(4).fill(0.4),
};

/** @type {(pen: CanvasRenderingContext2D, centre: Point, radius: number, mark: string) => void} */
function paintMark(pen, { x, y }, radius, mark) {
  pen.beginPath();
  MARKS[mark].forEach((reach, corner, corners) => {
    const angle = (2 * Math.PI * corner) / corners.length;
    pen.lineTo(x + reach * radius * Math.sin(angle), y - reach * radius * Math.cos(angle));
  });
  pen.fillStyle = theme.ink;
  pen.fill();
}

/** @type {(pen: CanvasRenderingContext2D, centre: Point, radius: number, symbol: string) => void} */
export function paintSymbol(pen, centre, radius, symbol) {
  const { paper, ink, water, oceans, amber, red } = theme;
  if (symbol in MARKS) {
    paintMark(pen, centre, radius, symbol);
  } else if (symbol.endsWith("zone")) {
    paintDisc(pen, centre, 1.3 * radius, paper, symbol === "red zone" ? red : amber, radius / 4);
  } else {
    pen.setLineDash(symbol === "belt" ? [radius / 6, radius / 3] : []);
    paintDisc(pen, centre, radius, symbol === "water" ? water : paper, ink, radius / 8);
    pen.setLineDash([]);
  }
  if (symbol === "ice or other oceans") {
    pen.beginPath();
    pen.arc(centre.x, centre.y, (15 / 16) * radius, 0, Math.PI);
    pen.fillStyle = oceans;
    pen.fill();
  }
}

/** @type {(pen: CanvasRenderingContext2D, world: World, radius: number) => void} */
function paintSymbols(pen, world, radius) {
  const basePlaces = [
    [-1.5, -1.1],
    [-1.9, 0.2],
  ];
  for (const symbol of world.symbols.map((number) => atlas.symbols[number])) {
    const basePlace = symbol.endsWith("base") ? basePlaces.shift() : undefined;
    const [x, y] = symbol === "gas giant" ? [1.45, -1.15] : (basePlace ?? [0, 0]);
    paintSymbol(pen, { x: world.x + x * radius, y: world.y + y * radius }, radius, symbol);
  }
}

/** @type {(tile: Tile, world: World, radius: number) => void} */
function paintDot({ pen, scale }, world, radius) {
  const { paper, ink, faint, capital } = theme;
  if (isMarked(world, scale)) {
    const [fill, rim] = world.capital ? [capital, paper] : [paper, ink];
    paintDisc(pen, world, world.capital ? 1.3 * radius : radius, fill, rim, radius / 3);
  } else if (scale > 2) {
    traceCircle(pen, world, radius / 2);
    pen.fillStyle = faint;
    pen.fill();
  }
}

/** @param {Overlay} overlay */
export const ringedWorlds = ({ world, pins = [] }) => (world ? [world, ...pins] : pins);

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintWorlds(tile, picture) {
  const { pen, scale } = tile;
  const { paper, route } = theme;
  const radius = discRadius(scale);
  for (const stop of picture.route ?? []) {
    paintDisc(pen, hexCentre(stop), 1.5 * radius, paper, route, 2 / scale);
  }
  for (const world of ringedWorlds(picture)) {
    paintDisc(pen, world, 1.5 * radius + 4 / scale, paper, route, 3 / scale);
  }
  const around = grown(tile.box, 1);
  for (const world of picture.hiddenLayers.has("worlds") ? [] : galaxy.worldGrid.near(around)) {
    if (scale >= CLOSE_SCALE) paintSymbols(pen, world, radius);
    else paintDot(tile, world, radius);
  }
  pen.beginPath();
  for (const { x, y } of picture.crossed ?? []) {
    const arm = radius + 4 / scale;
    for (const side of [arm, -arm]) {
      pen.moveTo(x - arm, y - side);
      pen.lineTo(x + arm, y + side);
    }
  }
  stroke(tile, theme.red, 1.2);
}
