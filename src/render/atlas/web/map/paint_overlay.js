/* exported paintReach, paintFlows, paintRoute, paintGains, reachOpacity */

// What a tool lays over the map.

/**
 * The nearest worlds have the strongest tint.
 * @type {(jumps: number, most: number) => number}
 */
const reachOpacity = (jumps, most) => 0.55 - (most > 1 ? (0.42 * (jumps - 1)) / (most - 1) : 0.2);

/** @type {(tile: Tile, picture: Picture) => void} */
function paintReach(tile, { reach = [] }) {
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
 * Each step in width is ten times the credits, up to the heaviest flow.
 * @type {(tile: Tile, picture: Picture) => void}
 */
function paintFlows(tile, { flows = [] }) {
  const widths = [4.6, 2.8, 1.6, 0.9, 0.5];
  const heaviest = flows.reduce((most, [, , credits]) => Math.max(most, credits), 1);
  const stepOf = (/** @type {number} */ credits) =>
    Math.min(widths.length - 1, Math.floor(Math.log10(heaviest / Math.max(1, credits))));
  for (const [step, width] of [...widths.entries()].reverse()) {
    tile.pen.beginPath();
    for (const [a, b, credits] of flows) if (stepOf(credits) === step) traceJump(tile, a, b);
    stroke(tile, `color-mix(in srgb, ${theme.route}, ${theme.paper} ${12 * step}%)`, width);
  }
}

/** @type {(tile: Tile, picture: Picture) => void} */
function paintRoute(tile, { link, route = [], flows }) {
  tile.pen.beginPath();
  if (link) traceLink(tile, link);
  route.slice(1).forEach((stop, index) => traceJump(tile, route[index], stop));
  const width = Math.max(3.2, 11 / Math.sqrt(tile.scale));
  stroke(tile, theme.paper, 1.8 * width);
  stroke(tile, flows ? theme.ink : theme.route, width);
}

/**
 * A halo round each world whose trade changed, of an area that goes with the change.
 * @param {Tile} tile
 */
function paintGains({ pen, box, scale }) {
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
