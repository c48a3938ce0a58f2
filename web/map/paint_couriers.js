// The courier networks: a pale band beneath the trade, and bold where news has come along them.

import { memoized } from "../base/memoized.js";
import { paintDisc, stroke, traceLink } from "./drawing.js";
import { atlas, linkBetween, toLink } from "./galaxy.js";
import { Grid, boxAround, grown, hexCentre, holds } from "./geometry.js";
import { theme } from "./theme.js";
import { linkShows } from "./visibility.js";

/**
 * @import { Couriers } from "../api/atlas.d.ts"
 * @import { Point } from "../base/types.d.ts"
 * @import { Link, Picture, Tile } from "./types.d.ts"
 */

/** @type {Couriers} */
export const NO_COURIERS = { links: [], hubs: [] };

/** In pixels a parsec. */
const NETWORK_SCALE = 2.5;

const courierLines = memoized((/** @type {Couriers} */ { links }) => {
  /** @type {Grid<Link>} */
  const grid = new Grid(8);
  for (const [a, b, bow] of links) {
    const link = toLink([a, b, bow, 0, 0, [0, 0, 0, 0]]);
    grid.add(link, boxAround(link.curve));
  }
  return grid;
});

export const paleCouriers = () => `color-mix(in srgb, ${theme.paper}, ${theme.couriers} 50%)`;

/** @type {(tile: Tile, centre: Point) => void} */
export function paintHub({ pen, scale }, centre) {
  const radius = Math.max(0.34, 3 / scale);
  const fill = `color-mix(in srgb, ${theme.paper}, ${theme.couriers} 30%)`;
  paintDisc(pen, centre, radius, fill, theme.couriers, radius / 8);
}

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintCouriers(tile, picture) {
  const { couriers: overlaid, hiddenLayers, carried } = picture;
  const couriers = overlaid ?? (hiddenLayers.has("couriers") ? NO_COURIERS : atlas.couriers);
  const around = grown(tile.box, 1);
  const links = courierLines(couriers).near(around);
  /** @type {(some: Link[], colour: string, width: number) => void} */
  const paint = (some, colour, width) => {
    tile.pen.beginPath();
    for (const link of some) traceLink(tile, link);
    stroke(tile, colour, width);
  };
  if (overlaid || hiddenLayers.has("trade")) {
    const bold = carried ? links.filter(({ ends }) => carried.has(`${ends}`)) : links;
    // From afar, the whole network would hide where the news has got to.
    if (carried && tile.scale < NETWORK_SCALE) return paint(bold, theme.couriers, 0.8);
    if (carried) paint(links, paleCouriers(), 1);
    paint(bold, theme.couriers, carried ? 2.2 : 1.5);
  } else {
    for (const link of links) {
      const trade = linkBetween(...link.ends);
      const over = trade && linkShows(trade, picture) ? atlas.flows.bands[trade.band].width : 0;
      paint([link], paleCouriers(), 2.2 + over);
    }
  }
  for (const hub of couriers.hubs.map(hexCentre)) if (holds(around, hub)) paintHub(tile, hub);
}
