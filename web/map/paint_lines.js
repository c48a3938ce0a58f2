import { setDashes, stroke, traceHex, traceHundredths, traceLink } from "./drawing.js";
import { atlas, galaxy, sectorNumber } from "./galaxy.js";
import { COLUMN_PITCH, grown, hexCentre, overlap, sectorBox, subsectorBox } from "./geometry.js";
import { paintChangedHexes, paintCuts } from "./paint_changes.js";
import { paintCouriers } from "./paint_couriers.js";
import { paintMains } from "./paint_mains.js";
import { paintFlows, paintGains, paintMargins, paintReach, paintRoute } from "./paint_overlay.js";
import { paintShading } from "./paint_shading.js";
import { bandColour, onPaper, theme } from "./theme.js";
import { linkShows } from "./visibility.js";

/**
 * @import { LineStyle, Sector } from "../api/atlas.d.ts"
 * @import { Box, Pair } from "../base/types.d.ts"
 * @import { Picture, Tile } from "./types.d.ts"
 */

/** @type {Record<LineStyle, number[]>} */
const BORDER_DASHES = { solid: [], dashed: [12, 8], dotted: [0.1, 3] };

/** Only trade is drawn in unbroken lines. */
export const ROUTE_DASHES = { ...BORDER_DASHES, solid: [5, 3] };

/** @type {(tile: Tile, sectors: Sector[]) => void} */
function paintTerritories(tile, sectors) {
  const { pen } = tile;
  const territories = sectors.flatMap((sector) => sector.territories);
  for (const { colour, rings } of territories) {
    traceHundredths(pen, rings);
    pen.fillStyle = `color-mix(in srgb, ${theme.paper}, ${colour} 6%)`;
    pen.fill();
  }
  const regions = sectors.flatMap((sector) => sector.regions);
  for (const { colour, opacity, rings } of [...regions, ...atlas.changes.land]) {
    traceHundredths(pen, rings);
    pen.fillStyle = colour;
    pen.globalAlpha = opacity;
    pen.fill();
    pen.globalAlpha = 1;
  }
  for (const { colour, frontier, style } of territories) {
    traceHundredths(pen, frontier);
    setDashes(tile, BORDER_DASHES[style], 1.2);
    stroke(tile, onPaper(colour), 1.2, 0.55);
  }
  pen.setLineDash([]);
}

/**
 * The hexes of known sectors that touch the box.
 * @param {Box} box
 */
export function hexesOf({ left, top, right, bottom }) {
  /** @type {Pair[]} */
  const hexes = [];
  for (let x = Math.floor(left / COLUMN_PITCH); x <= right / COLUMN_PITCH + 1; x++) {
    for (let y = Math.floor(top) - 1; y <= bottom + 1; y++) hexes.push([x, y]);
  }
  return hexes.filter((hex) => sectorNumber(hex) >= 0);
}

/** @type {(tile: Tile, sectors: Sector[]) => void} */
function paintGrid(tile, sectors) {
  const { pen, scale } = tile;
  const { grid, faint } = theme;
  /** @type {(boxes: Box[], width: number, opacity: number) => void} */
  const outline = (boxes, width, opacity) => {
    pen.beginPath();
    for (const box of boxes)
      pen.rect(box.left, box.top, box.right - box.left, box.bottom - box.top);
    stroke(tile, faint, width, opacity);
  };
  if (scale > 20) {
    pen.beginPath();
    for (const hex of hexesOf(tile.box)) traceHex(pen, hexCentre(hex));
    stroke(tile, grid, 0.35);
  }
  for (const sector of scale > 4 ? sectors : []) {
    outline(
      sector.subsectors.map((_, index) => subsectorBox(sector, index)),
      0.5,
      0.4,
    );
  }
  outline(sectors.map(sectorBox), 1, 0.8);
}

/** @type {(tile: Tile, picture: Picture) => void} */
function paintTrade(tile, picture) {
  const links = galaxy.linkGrid.near(grown(tile.box, 1)).filter((link) => linkShows(link, picture));
  const thinFirst = [...atlas.flows.bands.entries()].sort((a, b) => a[1].width - b[1].width);
  const opacity =
    picture.flows || picture.reach || picture.margins?.length || picture.couriers
      ? 0.22
      : picture.route || picture.shading
        ? 0.3
        : 1;
  for (const [number, band] of thinFirst) {
    tile.pen.beginPath();
    for (const link of links) if (link.band === number) traceLink(tile, link);
    stroke(tile, bandColour(band), band.width, opacity);
  }
}

/** @param {Tile} tile */
function paintChartedRoutes(tile) {
  const { pen } = tile;
  for (const sector of sectorsNear(tile.box, 12)) {
    for (const [from, to, colour, style, multiple] of sector.routes) {
      pen.beginPath();
      // Both sectors list a route across their edge; drawn the same way, their dashes coincide.
      const [a, b] = [from, to].map(hexCentre).sort((p, q) => p.x - q.x || p.y - q.y);
      pen.moveTo(a.x, a.y);
      pen.lineTo(b.x, b.y);
      // Finer dots would not be seen.
      const width = Math.max(0.6 * multiple, style === "dotted" ? 0.9 : 0);
      setDashes(tile, ROUTE_DASHES[style], width);
      stroke(tile, onPaper(colour), width);
    }
  }
  pen.setLineDash([]);
}

/** @type {(box: Box, reach: number) => Sector[]} */
export const sectorsNear = (box, reach) =>
  atlas.sectors.filter((sector) => overlap(grown(sectorBox(sector), reach), box));

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintLines(tile, picture) {
  const shown = (/** @type {string} */ layer) => !picture.hiddenLayers.has(layer);
  const sectors = sectorsNear(tile.box, 1);
  if (shown("borders")) paintTerritories(tile, sectors);
  if (shown("mains")) paintMains(tile);
  paintShading(tile, picture);
  paintMargins(tile, picture);
  if (shown("grid")) paintGrid(tile, sectors);
  if (shown("charted") && tile.scale > 8) paintChartedRoutes(tile);
  paintReach(tile, picture);
  paintGains(tile);
  paintChangedHexes(tile);
  if (!picture.couriers) paintCouriers(tile, picture);
  paintTrade(tile, picture);
  if (picture.couriers) paintCouriers(tile, picture);
  paintCuts(tile);
  paintFlows(tile, picture);
  paintRoute(tile, picture);
}
