// Leaflet's map, whose coordinates are parsecs.

/** @import { Box, Point } from "../base/types.d.ts" */

/**
 * Pixels a parsec. Two zoom levels double it, so that a region can fill most of the screen.
 * @param {number} zoom
 */
export const scaleAt = (zoom) => 2 ** (zoom / 2);

/** @type {(point: Point) => L.LatLng} */
export const toLatLng = ({ x, y }) => L.latLng(y, x);

/** @type {(box: Box) => L.LatLngBounds} */
export const toBounds = (box) => L.latLngBounds([box.top, box.left], [box.bottom, box.right]);

export const LEAST_ZOOM = -8;

function createMap() {
  const crs = L.extend({}, L.CRS.Simple, {
    transformation: new L.Transformation(1, 0, 1, 0),
    scale: scaleAt,
    zoom: (/** @type {number} */ scale) => 2 * Math.log2(scale),
  });
  const map = L.map("map", {
    crs,
    minZoom: LEAST_ZOOM,
    maxZoom: 16,
    wheelPxPerZoomLevel: 50,
    zoomControl: false,
    attributionControl: false,
    fadeAnimation: false,
    // explore/input.js does this, once it has undone the first click.
    doubleClickZoom: false,
  });
  // A tool may widen the panel.
  new ResizeObserver(() => map.invalidateSize({ pan: false })).observe(map.getContainer());
  return map.addControl(L.control.zoom({ position: "bottomright" }));
}

export const map = createMap();
