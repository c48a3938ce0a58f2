import { numbersIn, state, writeAddress } from "../base/address.js";
import { byId } from "../base/dom.js";
import { atlas } from "../map/galaxy.js";
import { sectorBox } from "../map/geometry.js";
import { LEAST_ZOOM, map, toBounds, toLatLng } from "../map/map.js";
import { tiles } from "../map/tiles.js";
import { isPhone, raiseDrawer } from "./drawer.js";

/**
 * @import { Box } from "../base/types.d.ts"
 * @import { CameraMove } from "./types.d.ts"
 */

/** The zoom at which a world's surroundings all have their names. */
const WORLD_ZOOM = 11;
/** Of the window's height, as in frame.css. */
const HALF_DRAWER = 0.46;

/**
 * The pixels at the map's edges that the buttons, the legend and a phone's drawer cover.
 * @param {number} margin
 */
function coveredEdges(margin) {
  // A full drawer hides the map, which is then made ready for a half one.
  const drawer = isPhone() ? Math.min(byId("panel").offsetHeight, innerHeight * HALF_DRAWER) : 0;
  const status = byId("status").offsetHeight;
  return {
    paddingTopLeft: L.point(margin, margin + (status && status + 8)),
    paddingBottomRight: L.point(margin, margin + drawer + byId("legend").offsetHeight),
  };
}

/** @type {(box: Box, maxZoom?: number, margin?: number) => void} */
export function frame(box, maxZoom = WORLD_ZOOM + 1, margin = 8) {
  map.invalidateSize({ pan: false });
  // Leaflet ignores a new view while it animates a zoom, so only pans are animated.
  const motion = state.at ? { zoom: { animate: false } } : { animate: false };
  map.fitBounds(toBounds(box), { maxZoom, ...coveredEdges(margin), ...motion });
}

/** @param {Box} box */
function isInSight({ left, top, right, bottom }) {
  const { paddingTopLeft, paddingBottomRight } = coveredEdges(4);
  const free = L.bounds(paddingTopLeft, map.getSize().subtract(paddingBottomRight));
  return [L.latLng(top, left), L.latLng(bottom, right)].every((corner) =>
    free.contains(map.latLngToContainerPoint(corner)),
  );
}

/**
 * What the answer that is shown is about.
 * @type {Box | undefined}
 */
let subject;

export const isSubjectInSight = () => !!subject && isInSight(subject);

/** @type {(box: Box | undefined, look: CameraMove | undefined) => void} */
export function lookAtSubject(box, look) {
  subject = box;
  lookAt(box, look);
}

/** @type {(box: Box | undefined, look: CameraMove | undefined) => void} */
export function lookAt(box, look) {
  if (!box || !look) return;
  if (look === "frame") raiseDrawer();
  map.invalidateSize({ pan: false });
  const margin = isPhone() ? 24 : 48;
  if (look === "frame") frame(box, Math.max(map.getZoom(), WORLD_ZOOM), margin);
  else if (!isInSight(box)) frame(box, map.getZoom(), margin);
}

/** Goes to where the address says, or else to all the sectors. */
export function followAddress() {
  const view = numbersIn(state.at, 3);
  map.invalidateSize({ pan: false });
  if (!view) return frame(atlas.home);
  // The view may be of a larger region than the one that is still shown.
  map.options.minZoom = Math.max(LEAST_ZOOM, Math.min(map.getMinZoom(), view[2]));
  map.setView(toLatLng({ x: view[0], y: view[1] }), view[2], { animate: false });
}

export function noteView() {
  const { lng, lat } = map.getCenter();
  writeAddress({ at: `${lng.toFixed(2)},${lat.toFixed(2)},${map.getZoom()}` }, "replace");
}

/** For an atlas of other sectors than the last. */
export function enterRegion() {
  const region = atlas.sectors
    .map((sector) => toBounds(sectorBox(sector)))
    .reduce((whole, part) => whole.extend(part));
  // The zoom that fits is cut off at the limit, which must not itself move the map.
  map.options.minZoom = LEAST_ZOOM;
  followAddress();
  if (!map.getBounds().intersects(region)) {
    writeAddress({ at: "" }, "replace");
    followAddress();
  }
  map.setMinZoom(Math.min(map.getZoom(), map.getBoundsZoom(region) - 2));
  map.addLayer(tiles);
}
