// A label may span tiles, so a zoom level's labels are placed without regard to tiles: the same
// label is at the same place whichever tile asks.

import { memoized } from "../base/memoized.js";
import { CLOSE_SCALE } from "./drawing.js";
import { atlas, galaxy, goneWorldAt, worldAt } from "./galaxy.js";
import { Grid, boxAround, grown, holds, overlap, sectorBox, subsectorBox } from "./geometry.js";
import { sectorsNear } from "./paint_lines.js";
import { discRadius, isMarked, ringedWorlds } from "./paint_worlds.js";
import { onPaper, theme } from "./theme.js";

/**
 * @import { Sector } from "../api/atlas.d.ts"
 * @import { Box, Point } from "../base/types.d.ts"
 * @import { Label, Picture, Tile, World } from "./types.d.ts"
 */

/** From so many pixels a parsec, a world has its profile below its name. */
const PROFILE_SCALE = 90;

/** Of one kind, for an overlay. Placing more at every step would hold up the page. */
const MOST_NAMED = 400;

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/** @type {(size: number, style?: string) => string} */
const fontOf = (size, style = "") => `${style} ${size}px ${atlas.font}`;

/**
 * A label around its middle, narrowed if it would be wider than `most` parsecs.
 * @param {string} text
 * @param {Point} at
 * @param {{size: number, colour: string, style?: string, most?: number}} look
 * @param {number} scale
 * @returns {Label}
 */
export function labelOf(text, { x, y }, { size, colour, style, most = Infinity }, scale) {
  const font = fontOf(size, style);
  ruler.font = font;
  const lines = text.split("\n");
  const width = lines.reduce((widest, line) => Math.max(widest, ruler.measureText(line).width), 0);
  const half = Math.min(width / scale, most) / 2;
  const rise = (lines.length * size) / scale / 2;
  const box = { left: x - half, top: y - rise, right: x + half, bottom: y + rise };
  return { text, x, y, font, colour, box };
}

/**
 * `drop` is in pixels, to clear a ring; such a name is bold.
 * @type {(world: World, scale: number, drop?: number) => Label}
 */
function nameLabel(world, scale, drop = 0) {
  const { ink, capital } = theme;
  const size = Math.min(17, Math.max(11, Math.round(scale / 6)));
  const look = {
    size,
    colour: world.capital && scale > 7 ? capital : ink,
    style: drop || world.capital || world.populous ? "bold" : "",
    most: scale >= CLOSE_SCALE ? 1.3 : Infinity,
  };
  const y = world.y + 1.35 * discRadius(scale) + (0.6 * size + drop) / scale;
  const name = world.populous ? world.name.toUpperCase() : world.name;
  if (goneWorldAt(world.hex)) {
    return labelOf(`(${world.name})`, { x: world.x, y }, { ...look, style: "italic" }, scale);
  }
  return { ...labelOf(name, { x: world.x, y }, look, scale), world };
}

/** @type {(text: string, area: Box, size: number, scale: number) => Label} */
function cornerLabel(text, area, size, scale) {
  const most = area.right - area.left - 8 / scale;
  const look = { size, colour: theme.faint, style: "bold", most };
  const { box } = labelOf(text.toUpperCase(), { x: 0, y: 0 }, look, scale);
  const at = { x: area.left + box.right + 4 / scale, y: area.top + box.bottom + 3 / scale };
  return labelOf(text.toUpperCase(), at, look, scale);
}

/** @type {(sector: Sector, scale: number) => Label[]} */
function areaLabels(sector, scale) {
  const labels = [];
  if (scale > 1.9 && scale < 16) {
    labels.push(cornerLabel(sector.name, sectorBox(sector), Math.min(20, 7 + 1.5 * scale), scale));
  }
  for (const [index, name] of scale >= 16 ? sector.subsectors.entries() : []) {
    labels.push(cornerLabel(name, subsectorBox(sector, index), 13, scale));
  }
  for (const { lines, at, size, colour } of scale > 7 ? sector.labels : []) {
    const middle = { x: at[0] / 100, y: at[1] / 100 - 14 / scale };
    const look = { size: Math.round(15 * size), colour: onPaper(colour), style: "italic" };
    labels.push(labelOf(lines.join("\n"), middle, look, scale));
  }
  return labels;
}

/** @type {(grid: Grid<Label>, label: Label, gap: number) => boolean} */
function addIfFree(grid, label, gap) {
  const room = grown(label.box, gap);
  const isFree = !grid.near(room).some((other) => overlap(other.box, room));
  if (isFree) grid.add(label, label.box);
  return isFree;
}

/**
 * Adds a world's name below it, or failing that above it or to one side.
 * @type {(grid: Grid<Label>, world: World, label: Label, gap: number) => boolean}
 */
function addBeside(grid, world, label, gap) {
  const { left, top, right, bottom } = label.box;
  const [drop, aside] = [label.y - world.y, right - world.x + top - world.y + (bottom - top) / 6];
  const moves = [
    [0, 0],
    [0, -2 * drop],
    [aside, -drop],
    [-aside, -drop],
  ];
  return moves.some(([x, y]) => {
    const box = { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
    return addIfFree(grid, { ...label, x: label.x + x, y: label.y + y, box }, gap);
  });
}

/** @type {(worlds: World[]) => Map<string, Grid<Label>>} */
const placedLabels = memoized(() => new Map());

/**
 * While not all names fit: those of areas, and then the capitals and the best known worlds.
 * @param {number} scale
 */
function chosenLabels(scale) {
  const key = `${theme.name} ${scale}`;
  let grid = placedLabels(galaxy.worlds).get(key);
  if (grid) return grid;
  grid = new Grid(128 / scale);
  for (const sector of atlas.sectors) {
    for (const label of areaLabels(sector, scale)) addIfFree(grid, label, 1 / scale);
  }
  const isNotable = (/** @type {World} */ world) => world.renown > 0;
  const fame = (/** @type {World} */ world) => world.business + 100 * world.renown;
  const worlds = galaxy.worlds
    .filter((world) => world.name && (isNotable(world) || isMarked(world, scale)))
    .sort((a, b) => +isNotable(b) - +isNotable(a) || fame(b) - fame(a));
  // From afar, names keep well apart so that the trade shows between them.
  const gap = Math.max(2, Math.min(24, 90 / scale - 2)) / scale;
  for (const world of worlds) {
    const label = nameLabel(world, scale);
    if (scale > 7 && isNotable(world)) addBeside(grid, world, label, 2 / scale);
    else if (world.renown >= 3) addBeside(grid, world, label, Math.max(3, 9 / scale) / scale);
    else addIfFree(grid, label, gap);
  }
  placedLabels(galaxy.worlds).set(key, grid);
  return grid;
}

/** @type {(picture: Picture) => Map<number, Grid<Label>>} */
const overlayLabelsByScale = memoized(() => new Map());

/** @type {(picture: Picture, scale: number) => Grid<Label>} */
function overlayLabels(picture, scale) {
  let grid = overlayLabelsByScale(picture).get(scale);
  if (grid) return grid;
  grid = new Grid(128 / scale);
  const { route = [], named = [], reach = [] } = picture;
  const stops = [...route.slice(-1), ...route].map((hex) => worldAt(hex));
  const marked = new Set([...ringedWorlds(picture), ...stops]);
  const changed = atlas.changes.marks.flatMap(({ hexes }) => (hexes.length > 20 ? [] : hexes));
  const others = [
    ...changed.map((hex) => worldAt(hex) ?? goneWorldAt(hex)),
    ...named,
    ...(scale > 14 ? (atlas.gone ?? []).slice(0, MOST_NAMED) : []).map(([x, y]) =>
      goneWorldAt([x, y]),
    ),
    ...(scale > 14 ? reach.flat().slice(0, MOST_NAMED) : []),
  ];
  for (const world of new Set([...marked, ...others])) {
    if (!world) continue;
    const label = nameLabel(world, scale, marked.has(world) ? 4 : 0);
    const coloured = marked.has(world) ? { ...label, colour: theme.route } : label;
    if (ringedWorlds(picture).includes(world)) {
      addBeside(grid, world, coloured, 1 / scale);
      // An empty label keeps other names off the ring.
      const ring = grown(boxAround([world]), discRadius(scale) + 4 / scale);
      grid.add({ ...label, text: "", box: ring, world: undefined }, ring);
    } else {
      addIfFree(grid, coloured, 2 / scale);
    }
  }
  overlayLabelsByScale(picture).set(scale, grid);
  return grid;
}

/**
 * The worlds of the overlay are named before all else.
 * @type {(tile: Pick<Tile, "box" | "scale">, picture: Picture) => Label[]}
 */
export function someLabels({ box, scale }, picture) {
  const first = overlayLabels(picture, scale);
  const around = grown(box, 4 / scale);
  const isFree = (/** @type {Label} */ label) =>
    !first
      .near(grown(label.box, 40 / scale))
      .some((other) => overlap(other.box, label.box) || other.text === label.text);
  // Red names would vie with an overlay or with losses.
  const isBusy = picture.flows || picture.route || picture.reach || atlas.flows.comparison;
  return [...chosenLabels(scale).near(around).filter(isFree), ...first.near(around)].map((label) =>
    isBusy && label.colour === theme.capital ? { ...label, colour: theme.ink } : label,
  );
}

/**
 * The label, moved until it covers no world; or none if there is no room close by.
 * @param {Label} label
 * @returns {Label[]}
 */
function clearOfWorlds(label) {
  for (let step = 0; step < 120; step++) {
    const [right, down] = [(step % 6) * 0.5, Math.floor(step / 6) * 0.125];
    const { left, top, bottom } = label.box;
    const box = {
      left: left + right,
      top: top + down,
      right: label.box.right + right,
      bottom: bottom + down,
    };
    const covers = (/** @type {World} */ { x, y }) =>
      overlap(box, { left: x - 0.65, top: y - 0.25, right: x + 0.65, bottom: y + 0.5 });
    if (!galaxy.worldGrid.near(grown(box, 1)).some(covers)) {
      return [{ ...label, x: label.x + right, y: label.y + down, box }];
    }
  }
  return [];
}

/**
 * Where several lines find no room, one may yet fit between two rows of worlds.
 * @type {(label: Label, scale: number) => Label[]}
 */
function clearInAnyShape(label, scale) {
  const placed = clearOfWorlds(label);
  const lines = label.text.split("\n");
  if (placed.length || lines.length === 1) return placed;
  const size = Math.round(((label.box.bottom - label.box.top) * scale) / lines.length);
  const look = { size, colour: label.colour, style: "italic" };
  return clearOfWorlds(labelOf(lines.join(" "), label, look, scale));
}

/** @type {(tile: Tile, worlds: World[]) => Label[]} */
export function allLabels({ box, scale }, worlds) {
  const names = worlds.map((world) => nameLabel(world, scale));
  const look = { size: 12, colour: theme.ink };
  const profiles = (scale >= PROFILE_SCALE ? worlds : []).map((world, index) => {
    const at = { x: world.x, y: names[index].box.bottom + 7 / scale };
    return labelOf(
      scale > 1.2 * PROFILE_SCALE ? `${world.uwp} · WTN ${world.wtn}` : world.uwp,
      at,
      look,
      scale,
    );
  });
  const areas = sectorsNear(box, 6)
    .flatMap((sector) => areaLabels(sector, scale))
    .filter((label) => overlap(grown(label.box, 3), box))
    .flatMap((label) => clearInAnyShape(label, scale));
  const gone = galaxy.goneGrid.near(grown(box, 1)).map((world) => nameLabel(world, scale));
  return [...areas, ...gone, ...names, ...profiles];
}

/**
 * The world whose name is written at the point.
 * @type {(point: Point, scale: number, picture: Picture) => World | undefined}
 */
export function worldNamedAt(point, scale, picture) {
  if (picture.hiddenLayers.has("names")) return undefined;
  const box = boxAround([point]);
  const labels =
    scale >= CLOSE_SCALE
      ? galaxy.worldGrid.near(grown(box, 1)).map((world) => nameLabel(world, scale))
      : someLabels({ box, scale }, picture);
  return labels.find((label) => label.world && holds(grown(label.box, 1 / scale), point))?.world;
}
