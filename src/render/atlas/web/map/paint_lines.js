/* exported paintLines, hexesOf, CLOSE_SCALE */

/** From so many pixels a parsec, every world has its symbols and its name. */
const CLOSE_SCALE = 40;
/** Below this, the worlds that a link bends around are not to be seen, and it is straight. */
const BOW_SCALE = 12;

/**
 * The pixels of a line that is `width` points wide on a printed sector sheet.
 * @type {(width: number, scale: number) => number}
 */
const linePixels = (width, scale) => width * (scale / 13) ** 0.55;

/**
 * Strokes the current path. `width` is in points on a printed sector sheet.
 * @type {(tile: Tile, colour: string, width: number, opacity?: number) => void}
 */
function stroke({ pen, scale }, colour, width, opacity = 1) {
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
function setDashes({ pen, scale }, [dash, gap], width) {
  // The round ends of two dashes take up one width of the gap.
  pen.setLineDash(dash ? [dash / scale, (gap + linePixels(width, scale)) / scale] : []);
}

/** @type {Record<LineStyle, number[]>} */
const BORDER_DASHES = { solid: [], dashed: [12, 8], dotted: [0.1, 3] };

/** Only trade is drawn in unbroken lines. */
const ROUTE_DASHES = { ...BORDER_DASHES, solid: [5, 3] };

/** @type {(pen: CanvasRenderingContext2D, lines: number[][]) => void} */
function traceHundredths(pen, lines) {
  pen.beginPath();
  for (const line of lines) {
    pen.moveTo(line[0] / 100, line[1] / 100);
    for (let i = 2; i < line.length; i += 2) pen.lineTo(line[i] / 100, line[i + 1] / 100);
  }
}

/** @type {(tile: Tile, link: Pick<Link, "curve">) => void} */
function traceLink({ pen, scale }, { curve: [a, control, b] }) {
  pen.moveTo(a.x, a.y);
  if (scale < BOW_SCALE) pen.lineTo(b.x, b.y);
  else pen.quadraticCurveTo(control.x, control.y, b.x, b.y);
}

/** @type {(pen: CanvasRenderingContext2D, centre: Point) => void} */
function traceHex(pen, { x, y }) {
  const side = COLUMN_PITCH / 1.5;
  for (let corner = 0; corner <= 6; corner++) {
    const angle = (corner * Math.PI) / 3;
    pen[corner ? "lineTo" : "moveTo"](x + side * Math.cos(angle), y + side * Math.sin(angle));
  }
}

/** @type {(tile: Tile, sectors: Sector[]) => void} */
function paintTerritories(tile, sectors) {
  const { pen } = tile;
  const territories = sectors.flatMap((sector) => sector.territories);
  for (const { colour, rings } of territories) {
    traceHundredths(pen, rings);
    pen.fillStyle = `color-mix(in srgb, ${theme.paper}, ${colour} 6%)`;
    pen.fill();
  }
  for (const { colour, opacity, rings } of sectors.flatMap((sector) => sector.regions)) {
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
function hexesOf({ left, top, right, bottom }) {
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
const sectorsNear = (box, reach) =>
  atlas.sectors.filter((sector) => overlap(grown(sectorBox(sector), reach), box));

/** @type {(tile: Tile, picture: Picture) => void} */
function paintLines(tile, picture) {
  const shown = (/** @type {string} */ layer) => !picture.hiddenLayers.has(layer);
  const sectors = sectorsNear(tile.box, 1);
  if (shown("borders")) paintTerritories(tile, sectors);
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
