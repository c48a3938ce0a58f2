/* exported source, tiles */

/** A server gives no data with the page, but answers questions. */
const source = atlasData ? diskSource(atlasData) : liveSource();
const map = createMap();
const tiles = new AtlasTiles();

/** @param {L.LatLng} place */
function pickAt({ lng, lat }) {
  const tool = currentTool().pick ? currentTool() : explore;
  tool.pick?.(pick({ x: lng, y: lat }, scaleAt(map.getZoom()), tiles.picture, tool.wants?.()));
}

/** @param {Place} place */
function goToPlace({ world, area }) {
  if (world) (currentTool().find ?? visit)(world);
  if (!area) return;
  if (currentTool() === explore) explore.pick?.({});
  frame(area);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const typing = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
  if (!atlas || (typing && event.key !== "Escape")) return;
  if (event.key === "/") {
    event.preventDefault();
    byId("search").focus();
  } else if (event.key === "Escape" && byId("matches").hidden) {
    if (state.key) go({ key: "" }, { how: "replace" });
    else if (currentTool() === explore) explore.pick?.({});
    map.getContainer().focus();
  } else if (event.key === "Enter" && event.target === map.getContainer()) {
    pickAt(map.getCenter());
    if (currentTool() === explore) byId("panel").focus();
  }
}

function openAddress() {
  readAddress();
  const [first, last] = [atlasData?.route[0], atlasData?.route.at(-1)];
  if (first && !state.at && !state.world) {
    // The route that the atlas was written for.
    writeAddress({ world: first.join(), partner: last?.join() }, "replace");
  }
  const look = numbersIn(state.at, 3) ? null : "frame";
  setDrawer(state.tool || state.world || state.link ? "half" : "low");
  showControls();
  if (atlas) followAddress();
  show(look);
}

document.body.classList.toggle("live", !atlasData);
if (!atlasData) takeDroppedFiles();
setUpDrawer();
setUpKey();
setUpSearch(goToPlace);
byId("theme").addEventListener("click", () => atlas && switchTheme());
// Leaflet keeps some keys to itself, so listen on the way down.
addEventListener("keydown", onKey, { capture: true });
addEventListener("popstate", openAddress);
map.on("click", ({ latlng }) => pickAt(latlng));
map.on("moveend", noteView);
openAddress();
