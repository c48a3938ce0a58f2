/** The zoom at which a world's surroundings all have their names. */
const WORLD_ZOOM = 11;
/** How far from a link or world a click may fall, in pixels. */
const CLICK_REACH = matchMedia("(pointer: coarse)").matches ? 14 : 8;

const region = atlasData.sectors
  .map((sector) => toBounds(sectorBox(sector)))
  .reduce((whole, part) => whole.extend(part));

/** @type {State} */
const state = { volume: defaultVolume, hiddenLayers: new Set(), route: [] };
const map = createMap(region);
const tiles = new AtlasTiles(state);

function applyTheme() {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(atlasData.theme)) {
    style.setProperty(`--${name}`, colour);
  }
  style.setProperty("--font", atlasData.font);
  style.colorScheme = atlasData.theme.paper < atlasData.theme.ink ? "dark" : "light";
  document.title = byId("title").textContent = atlasData.title;
}

function refresh() {
  showControls(state);
  tiles.repaint();
  writeAddress(map, state);
}

/**
 * Fits the bounds into the part of the map that the panel leaves free.
 * @type {(bounds: L.LatLngBounds, maxZoom?: number) => void}
 */
function frame(bounds, maxZoom = WORLD_ZOOM + 1) {
  const panel = byId("panel").getBoundingClientRect();
  const below = panel.width > innerWidth / 2 && innerWidth < innerHeight;
  const margin = panel.width ? 40 : 8;
  map.fitBounds(bounds, {
    maxZoom,
    paddingTopLeft: [margin + (below ? 0 : panel.right), below ? 90 : margin],
    paddingBottomRight: [margin, margin + (below ? panel.height : 0)],
  });
}

/** @param {{world?: World, link?: Link, route?: World[]}} choice */
async function select({ world, link, route = [] }) {
  Object.assign(state, { world, link, route });
  if (world) await detailsOf(world);
  // Something else may have been chosen while the details loaded.
  if (state.world !== world) return;
  showPanel(state, { visit, follow });
  refresh();
}

/** @param {World} world */
async function visit(world) {
  await select({ world });
  frame(toBounds(boxAround([world])), Math.max(map.getZoom(), WORLD_ZOOM));
  byId("panel").focus();
}

/** @param {World[]} route */
async function follow(route) {
  await select({ world: route[0] ?? state.world, route });
  if (route.length) frame(toBounds(grown(boxAround(route), 0.5)));
}

/** @param {L.LatLng} place */
const selectAt = ({ lng, lat }) =>
  select(pick({ x: lng, y: lat }, CLICK_REACH / scaleAt(map.getZoom()), state));

/** The route that `starlane map --from --to` asked for. */
const givenRoute = () => atlasData.route.map(worldAt).filter((stop) => !!stop);

async function openAddress() {
  const { view, volume, hiddenLayers, world, partner, link } = readAddress();
  const given = givenRoute();
  state.volume = volume ?? defaultVolume;
  state.hiddenLayers = new Set(
    layerSwitches.map(({ name }) => name).filter((name) => hiddenLayers.has(name)),
  );
  if (view) map.setView(toLatLng({ x: view[0], y: view[1] }), view[2], { animate: false });
  else map.fitBounds(toBounds(atlasData.home), { animate: false });
  if (!view && !world && given.length) return follow(given);

  const partners = (world && (await detailsOf(world))?.[6]) ?? [];
  const routes = world ? [...partners.map((each) => stopsOf(world, each)), given] : [];
  const route = routes.find((stops) => stops[0] === world && stops.at(-1) === partner);
  return select({ world, link: world ? undefined : link, route });
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.key === "/" && event.target !== byId("search")) {
    event.preventDefault();
    byId("search").focus();
  } else if (event.key === "Escape") {
    closePanel();
  } else if (event.key === "Enter" && event.target === map.getContainer()) {
    selectAt(map.getCenter()).then(() => byId("panel").focus());
  }
}

function closePanel() {
  select({});
  map.getContainer().focus();
}

applyTheme();
setUpControls(state, refresh);
setUpSearch(({ world, area }) => {
  if (world) visit(world);
  if (area) select({}).then(() => frame(toBounds(area)));
});
byId("close").addEventListener("click", closePanel);
// Leaflet keeps some keys to itself, so listen on the way down.
addEventListener("keydown", onKey, { capture: true });
addEventListener("hashchange", openAddress);
openAddress();
map.on("click", ({ latlng }) => selectAt(latlng));
map.on("moveend", () => writeAddress(map, state));
map.addLayer(tiles);
