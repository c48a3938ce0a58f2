import { endsIn, hexIn } from "../base/address.js";
import { memoized } from "../base/memoized.js";
import { Grid, boxAround, hexCentre, hexNumber, sameHex, sectorPosition } from "./geometry.js";

/**
 * @import { AtlasData } from "../api/atlas.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { Galaxy, Link, World } from "./types.d.ts"
 */

/**
 * What the map draws. Nothing is shown until it is set.
 * @type {AtlasData}
 */
export let atlas;

/**
 * The same, ready to be looked up.
 * @type {Galaxy}
 */
export let galaxy;

/** @type {(row: AtlasData["worlds"][0], id: number) => World} */
function toWorld(fields, id) {
  const [column, row, name, uwp, symbols, capital, populous, wtn, business, renown, main] = fields;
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
    main,
  };
}

/** @type {(row: AtlasData["flows"]["links"][0]) => Link} */
export function toLink([from, to, bow, band, volume, traffic]) {
  const [a, b] = [hexCentre(from), hexCentre(to)];
  const aside = (2 * bow) / 100 / Math.hypot(b.x - a.x, b.y - a.y);
  const control = {
    x: (a.x + b.x) / 2 + (b.y - a.y) * aside,
    y: (a.y + b.y) / 2 - (b.x - a.x) * aside,
  };
  return { ends: [from, to], curve: [a, control, b], band, volume, traffic };
}

/** A what-if that edits no world shares these with its base, and so the placed labels too. */
const indexWorlds = memoized((/** @type {AtlasData["worlds"]} */ rows) => {
  const worlds = rows.map(toWorld);
  /** @type {Grid<World>} */
  const worldGrid = new Grid(8);
  for (const world of worlds) worldGrid.add(world, boxAround([world]));
  return { worlds, worldGrid, busiest: [...worlds].sort((a, b) => b.business - a.business) };
});

/** @type {(data: AtlasData) => Galaxy} */
export const galaxyOf = memoized((data) => {
  const links = data.flows.links.map(toLink);
  /** @type {Grid<Link>} */
  const linkGrid = new Grid(8);
  for (const link of links) linkGrid.add(link, boxAround(link.curve));
  const sectorNumbers = new Map(data.sectors.map((sector, index) => [`${sector.position}`, index]));
  const goneGrid = indexWorlds(data.gone ?? []).worldGrid;
  return { ...indexWorlds(data.worlds), goneGrid, links, linkGrid, sectorNumbers };
});

/** @param {AtlasData} data */
export function setAtlas(data) {
  atlas = data;
  galaxy = galaxyOf(data);
}

/**
 * The index in `atlas.sectors`, or -1.
 * @param {Pair} hex
 */
export const sectorNumber = (hex) => galaxy.sectorNumbers.get(`${sectorPosition(hex)}`) ?? -1;

/** @type {(hex: Pair) => string} */
export const placeName = (hex) =>
  `${atlas.sectors[sectorNumber(hex)]?.name ?? "Hex"} ${hexNumber(hex)}`;

/** @type {(world: World) => string} */
export const worldName = (world) => world.name || placeName(world.hex);

/** @type {(hex: Pair) => string} */
export const hexName = (hex) => (worldAt(hex) ?? goneWorldAt(hex))?.name || placeName(hex);

/** @param {Pair} hex */
export const goneWorldAt = (hex) =>
  galaxy.goneGrid.at(hexCentre(hex)).find((world) => sameHex(world.hex, hex));

/** @param {Pair} hex */
export const worldAt = (hex, within = galaxy) =>
  within.worldGrid.at(hexCentre(hex)).find((world) => sameHex(world.hex, hex));

/** @param {Pair} hex */
export const linksAt = (hex, within = galaxy) =>
  within.linkGrid.at(hexCentre(hex)).filter(({ ends }) => ends.some((end) => sameHex(end, hex)));

/** @type {(a: Pair, b: Pair) => Link | undefined} */
export const linkBetween = (a, b) =>
  sameHex(a, b) ? undefined : linksAt(a).find(({ ends }) => ends.some((end) => sameHex(end, b)));

/** @param {string | undefined} text a field of the address */
export function worldIn(text) {
  const hex = hexIn(text);
  return hex && worldAt(hex);
}

/** @param {string | undefined} text a field of the address */
export function linkIn(text) {
  const ends = endsIn(text);
  return ends && linkBetween(...ends);
}
