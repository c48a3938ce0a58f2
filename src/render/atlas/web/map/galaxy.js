/* exported atlas, galaxy, galaxyOf, placeName, worldName, hexName, linkBetween */

/**
 * What the map draws. `adopt` sets it, before which nothing is shown.
 * @type {AtlasData}
 */
let atlas;

/**
 * The same, ready to be looked up.
 * @type {Galaxy}
 */
let galaxy;

/** @type {(row: AtlasData["worlds"][0], id: number) => World} */
function toWorld([column, row, name, uwp, symbols, capital, populous, wtn, business, renown], id) {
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
    renown,
  };
}

/** @type {(row: AtlasData["flows"]["links"][0]) => Link} */
function toLink([from, to, bow, band, volume, traffic]) {
  const [a, b] = [hexCentre(from), hexCentre(to)];
  const aside = (2 * bow) / 100 / Math.hypot(b.x - a.x, b.y - a.y);
  const control = {
    x: (a.x + b.x) / 2 + (b.y - a.y) * aside,
    y: (a.y + b.y) / 2 - (b.x - a.x) * aside,
  };
  return { ends: [from, to], curve: [a, control, b], band, volume, traffic };
}

/** A what-if that edits no world shares these with its base, and so the placed labels too. */
const indexWorlds = remembering((/** @type {AtlasData["worlds"]} */ rows) => {
  const worlds = rows.map(toWorld);
  /** @type {Grid<World>} */
  const worldGrid = new Grid(8);
  for (const world of worlds) worldGrid.add(world, boxAround([world]));
  return { worlds, worldGrid, busiest: [...worlds].sort((a, b) => b.business - a.business) };
});

/** @type {(data: AtlasData) => Galaxy} */
const galaxyOf = remembering((data) => {
  const links = data.flows.links.map(toLink);
  /** @type {Grid<Link>} */
  const linkGrid = new Grid(8);
  for (const link of links) linkGrid.add(link, boxAround(link.curve));
  const sectorNumbers = new Map(data.sectors.map((sector, index) => [`${sector.position}`, index]));
  return { ...indexWorlds(data.worlds), links, linkGrid, sectorNumbers };
});

/**
 * The index in `atlas.sectors`, or -1.
 * @param {Pair} hex
 */
const sectorNumber = (hex) => galaxy.sectorNumbers.get(`${sectorPosition(hex)}`) ?? -1;

/** @type {(hex: Pair) => string} */
const placeName = (hex) => `${atlas.sectors[sectorNumber(hex)]?.name ?? "Hex"} ${hexNumber(hex)}`;

/** @type {(world: World) => string} */
const worldName = (world) => world.name || placeName(world.hex);

/** @type {(hex: Pair) => string} */
const hexName = (hex) => worldAt(hex)?.name || placeName(hex);

/** @param {Pair} hex */
const worldAt = (hex, within = galaxy) =>
  within.worldGrid.at(hexCentre(hex)).find((world) => sameHex(world.hex, hex));

/** @param {Pair} hex */
const linksAt = (hex, within = galaxy) =>
  within.linkGrid.at(hexCentre(hex)).filter(({ ends }) => ends.some((end) => sameHex(end, hex)));

/** @type {(a: Pair, b: Pair) => Link | undefined} */
const linkBetween = (a, b) =>
  sameHex(a, b) ? undefined : linksAt(a).find(({ ends }) => ends.some((end) => sameHex(end, b)));
