/* exported paintCouriers, paintHub, paleCouriers, NO_COURIERS */

// The courier networks: a pale band beneath the trade, and bold where news has come along them.

/** @type {Couriers} */
const NO_COURIERS = { links: [], hubs: [] };

const courierLines = remembering((/** @type {Couriers} */ { links }) => {
  /** @type {Grid<Link>} */
  const grid = new Grid(8);
  for (const [a, b, bow] of links) {
    const link = toLink([a, b, bow, 0, 0, [0, 0, 0, 0]]);
    grid.add(link, boxAround(link.curve));
  }
  return grid;
});

const paleCouriers = () => `color-mix(in srgb, ${theme.paper}, ${theme.couriers} 50%)`;

/** @type {(tile: Tile, centre: Point) => void} */
function paintHub({ pen, scale }, centre) {
  const radius = Math.max(0.34, 3 / scale);
  const fill = `color-mix(in srgb, ${theme.paper}, ${theme.couriers} 30%)`;
  paintDisc(pen, centre, radius, fill, theme.couriers, radius / 8);
}

/** @type {(tile: Tile, picture: Picture) => void} */
function paintCouriers(tile, picture) {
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
