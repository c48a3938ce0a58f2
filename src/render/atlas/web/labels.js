/* exported someLabels, allLabels */

// A label may span tiles, so a zoom level's labels are placed without regard to tiles: the same
// label is at the same place whichever tile asks.

/** From so many pixels a parsec, a world has its profile below its name. */
const PROFILE_SCALE = 90;

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/** @type {(size: number, style?: string) => string} */
const fontOf = (size, style = "") => `${style} ${size}px ${atlasData.font}`;

/**
 * A label around its middle, narrowed if it would be wider than `most` parsecs.
 * @param {string} text
 * @param {Point} at
 * @param {{size: number, colour: string, style?: string, most?: number}} look
 * @param {number} scale
 * @returns {Label}
 */
function labelOf(text, { x, y }, { size, colour, style, most = Infinity }, scale) {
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
 * `drop` is in pixels, to clear a ring.
 * @type {(world: World, scale: number, drop?: number) => Label}
 */
function nameLabel(world, scale, drop = 0) {
  const { ink, capital } = atlasData.theme;
  const size = Math.min(17, Math.max(11, Math.round(scale / 6)));
  const look = {
    size,
    colour: world.capital && scale > 7 ? capital : ink,
    style: world.capital || world.populous ? "bold" : "",
    most: scale >= CLOSE_SCALE ? 1.3 : Infinity,
  };
  const y = world.y + 1.35 * discRadius(scale) + (0.6 * size + drop) / scale;
  const name = world.populous ? world.name.toUpperCase() : world.name;
  return labelOf(name, { x: world.x, y }, look, scale);
}

/** @type {(text: string, area: Box, size: number, scale: number) => Label} */
function cornerLabel(text, area, size, scale) {
  const most = area.right - area.left - 8 / scale;
  const look = { size, colour: atlasData.theme.faint, style: "bold", most };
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
    const look = { size: Math.round(15 * size), colour, style: "italic" };
    labels.push(labelOf(lines.join("\n"), middle, look, scale));
  }
  return labels;
}

/** @type {(grid: Grid<Label>, label: Label, gap: number) => void} */
function addIfFree(grid, label, gap) {
  const room = grown(label.box, gap);
  if (!grid.near(room).some((other) => overlap(other.box, room))) grid.add(label, label.box);
}

/** @type {Map<number, Grid<Label>>} */
const labelsByScale = new Map();

/**
 * While not all names fit: those of areas, and then the busiest worlds first.
 * @param {number} scale
 */
function chosenLabels(scale) {
  let grid = labelsByScale.get(scale);
  if (grid) return grid;
  grid = new Grid(128 / scale);
  const worlds = galaxy.worlds.filter((world) => world.name && isMarked(world, scale));
  // From afar, names keep well apart so that the trade shows between them.
  const gap = Math.max(2, 90 / scale - 2) / scale;
  worlds.sort((a, b) => +b.capital - +a.capital || b.business - a.business);
  for (const sector of atlasData.sectors) {
    for (const label of areaLabels(sector, scale)) addIfFree(grid, label, 1 / scale);
  }
  for (const world of worlds) addIfFree(grid, nameLabel(world, scale), gap);
  labelsByScale.set(scale, grid);
  return grid;
}

/**
 * The route's stops are named before all else.
 * @type {(tile: Tile, state: State) => Label[]}
 */
function someLabels({ box, scale }, { world, route }) {
  /** @type {Grid<Label>} */
  const stops = new Grid(128 / scale);
  for (const stop of [world, route.at(-1), ...route].filter((each) => !!each)) {
    const label = nameLabel(stop, scale, 4);
    addIfFree(stops, { ...label, colour: atlasData.theme.route }, 1 / scale);
  }
  const around = grown(box, 4 / scale);
  const isFree = (/** @type {Label} */ label) =>
    !stops.near(label.box).some((stop) => overlap(stop.box, label.box));
  return [...chosenLabels(scale).near(around).filter(isFree), ...stops.near(around)];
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
function allLabels({ box, scale }, worlds) {
  const names = worlds.map((world) => nameLabel(world, scale));
  const look = { size: 12, colour: atlasData.theme.ink };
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
  return [...areas, ...names, ...profiles];
}
