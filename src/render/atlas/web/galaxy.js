/* exported galaxy, hexCentre, hexNumber, placeName, worldName, worldAt, sectorBox, subsectorBox,
   grown, overlap, pick, leastVolume, linkShows, linkBetween, Grid, COLUMN_PITCH */

const COLUMN_PITCH = Math.sqrt(3) / 2;
const SECTOR_COLUMNS = 32;
const SECTOR_ROWS = 40;

/** @type {(hex: Pair) => Point} */
const hexCentre = ([x, y]) => ({ x: x * COLUMN_PITCH, y: y + (x & 1) / 2 });

/** @type {(hex: Pair) => Pair} */
const sectorPosition = ([x, y]) => [Math.floor(x / SECTOR_COLUMNS), Math.ceil(y / SECTOR_ROWS)];

/** @type {(position: Pair) => Pair} */
const firstHex = ([x, y]) => [x * SECTOR_COLUMNS, (y - 1) * SECTOR_ROWS + 1];

/**
 * Such as "1910".
 * @param {Pair} hex
 */
function hexNumber(hex) {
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
const sectorBox = (sector) => blockBox(firstHex(sector.position), SECTOR_COLUMNS, SECTOR_ROWS);

/** @type {(sector: Sector, index: number) => Box} */
function subsectorBox(sector, index) {
  const [x, y] = firstHex(sector.position);
  const [columns, rows] = [SECTOR_COLUMNS / 4, SECTOR_ROWS / 4];
  return blockBox([x + (index % 4) * columns, y + (index >> 2) * rows], columns, rows);
}

/** @type {(points: Point[]) => Box} */
function boxAround(points) {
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
const grown = ({ left, top, right, bottom }, by) => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Finds things by where they are.
 * @template T
 */
class Grid {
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
   * All that touch `box`, and some more around it.
   * @param {Box} box
   */
  near(box) {
    return [...new Set(this.#keys(box).flatMap((key) => this.#cells.get(key) ?? []))];
  }
}

/** @type {(row: AtlasData["worlds"][0], id: number) => World} */
function toWorld([column, row, name, uwp, symbols, capital, populous, wtn, business], id) {
  const hex = /** @type {Pair} */ ([column, row]);
  const { x, y } = hexCentre(hex);
  return {
    id,
    hex,
    x,
    y,
    name,
    uwp,
    symbols,
    capital: !!capital,
    populous: !!populous,
    wtn,
    business,
  };
}

/** @type {(row: AtlasData["flows"]["links"][0], id: number) => Link} */
function toLink([from, to, bow, band, volume, traffic], id) {
  const [a, b] = [hexCentre(from), hexCentre(to)];
  const aside = (2 * bow) / 100 / Math.hypot(b.x - a.x, b.y - a.y);
  const control = {
    x: (a.x + b.x) / 2 + (b.y - a.y) * aside,
    y: (a.y + b.y) / 2 - (b.x - a.x) * aside,
  };
  return { id, ends: [from, to], curve: [a, control, b], band, volume, traffic };
}

const galaxy = {
  worlds: atlasData.worlds.map(toWorld),
  links: atlasData.flows.links.map(toLink),
  sectorNumbers: new Map(atlasData.sectors.map((sector, index) => [`${sector.position}`, index])),
  worldGrid: /** @type {Grid<World>} */ (new Grid(8)),
  linkGrid: /** @type {Grid<Link>} */ (new Grid(8)),
};
for (const world of galaxy.worlds) galaxy.worldGrid.add(world, boxAround([world]));
for (const link of galaxy.links) galaxy.linkGrid.add(link, boxAround(link.curve));

/**
 * The index in `atlasData.sectors`, or -1.
 * @param {Pair} hex
 */
const sectorNumber = (hex) => galaxy.sectorNumbers.get(`${sectorPosition(hex)}`) ?? -1;

/** @type {(hex: Pair) => string} */
const placeName = (hex) =>
  `${atlasData.sectors[sectorNumber(hex)]?.name ?? "Hex"} ${hexNumber(hex)}`;

/** @type {(world: World) => string} */
const worldName = (world) => world.name || placeName(world.hex);

/** @param {Pair} hex */
function worldAt(hex) {
  const around = galaxy.worldGrid.near(boxAround([hexCentre(hex)]));
  return around.find((world) => `${world.hex}` === `${hex}`);
}

/** @type {(a: World, b: World) => Link | undefined} */
const linkBetween = (a, b) =>
  galaxy.linkGrid
    .near(boxAround([a]))
    .find(({ ends }) => [a, b].every(({ hex }) => ends.some((end) => `${end}` === `${hex}`)));

/**
 * In credits a year; 0 if all links show.
 * @param {State} state
 */
const leastVolume = ({ volume }) => (volume > 0 ? Math.round(10 ** volume) : 0);

/** @type {(link: Link, state: State) => boolean} */
const linkShows = (link, state) =>
  !state.hiddenLayers.has("trade") && Math.abs(link.volume) >= leastVolume(state);

/** @type {(link: Link, point: Point) => number} */
function distanceToLink({ curve: [a, control, b] }, point) {
  const steps = 200;
  let least = Infinity;
  for (let step = 0; step <= steps; step++) {
    const t = step / steps;
    const at = (/** @type {"x" | "y"} */ axis) =>
      (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis] - point[axis];
    least = Math.min(least, Math.hypot(at("x"), at("y")));
  }
  return least;
}

/**
 * @template T
 * @param {T[]} things
 * @param {(thing: T) => number} distanceTo
 * @param {number} reach
 */
function nearest(things, distanceTo, reach) {
  const within = things.filter((thing) => distanceTo(thing) <= reach);
  return within.sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/**
 * What a click at `point` means: a world right there, else a link, else a world close by.
 * @param {Point} point
 * @param {number} reach in parsecs
 * @param {State} state
 * @returns {{world?: World, link?: Link}}
 */
function pick(point, reach, state) {
  const around = grown(boxAround([point]), reach + 0.5);
  const worlds = state.hiddenLayers.has("worlds") ? [] : galaxy.worldGrid.near(around);
  const links = galaxy.linkGrid.near(around).filter((link) => linkShows(link, state));
  const toPoint = (/** @type {World} */ world) => Math.hypot(world.x - point.x, world.y - point.y);
  const world = nearest(worlds, toPoint, Math.max(reach, 0.45));
  if (world && toPoint(world) <= Math.max(0.6 * reach, 0.18)) return { world };
  const link = nearest(links, (candidate) => distanceToLink(candidate, point), reach);
  return link ? { link } : { world };
}
