// Hands clicks, keys and searches to the current tool, or to Explore if that has no use for them.

import { changesBackTo, state, writeAddress } from "../base/address.js";
import { byId } from "../base/dom.js";
import { followAddress, frame } from "../frame/camera.js";
import { setDrawer } from "../frame/drawer.js";
import { lowerForm } from "../frame/panel.js";
import { setUpSearch } from "../frame/search.js";
import { go, show } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { atlas } from "../map/galaxy.js";
import { map, scaleAt } from "../map/map.js";
import { pick } from "../map/pick.js";
import { tiles } from "../map/tiles.js";
import { exploreTool, visit } from "./explore.js";

/**
 * @import { State } from "../base/types.d.ts"
 * @import { Place } from "../frame/types.d.ts"
 */

const DOUBLE_CLICK_PIXELS = 24;
const DOUBLE_TAP_MILLISECONDS = 300;

/** @param {L.LatLng} place */
function pickAt({ lng, lat }) {
  lowerForm();
  const tool = currentTool().pick ? currentTool() : exploreTool;
  tool.pick?.(pick({ x: lng, y: lat }, scaleAt(map.getZoom()), tiles.picture, tool.wants?.()));
}

/**
 * The last click, and how the page was before it.
 * @type {{event: L.LeafletMouseEvent, before: State, drawer: any} | undefined}
 */
let lastClick;

/** @type {(first: L.LeafletMouseEvent, second: L.LeafletMouseEvent) => boolean} */
function isDouble(first, second) {
  const { detail, timeStamp } = second.originalEvent;
  // Not every browser counts taps.
  const isQuickTap =
    matchMedia("(pointer: coarse)").matches &&
    timeStamp - first.originalEvent.timeStamp < DOUBLE_TAP_MILLISECONDS;
  const isClose = first.containerPoint.distanceTo(second.containerPoint) <= DOUBLE_CLICK_PIXELS;
  return isClose && (detail === 2 || isQuickTap);
}

/**
 * A click acts at once, so that none has to wait. If a second follows, it is undone for a zoom.
 * @param {L.LeafletMouseEvent} event
 */
function onMapClick(event) {
  if (!atlas) return;
  const first = lastClick;
  if (!first || !isDouble(first.event, event)) {
    lastClick = { event, before: state, drawer: document.body.dataset.drawer };
    return pickAt(event.latlng);
  }
  lastClick = undefined;
  map.stop();
  writeAddress(changesBackTo(first.before), "replace");
  setDrawer(first.drawer);
  followAddress();
  const step = event.originalEvent.shiftKey ? -1 : 1;
  map.setZoomAround(first.event.latlng, map.getZoom() + step, { animate: false });
  show(null);
}

/** @param {Place} place */
function goToPlace({ world, area, hex }) {
  const { findHex } = currentTool();
  if (hex && findHex) return findHex(hex);
  if (world) (currentTool().find ?? visit)(world);
  if (!area) return;
  if (currentTool() === exploreTool) exploreTool.pick?.({});
  frame(area);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  document.body.classList.remove("pointing");
  const typing = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
  if (!atlas || document.querySelector("dialog[open]") || (typing && event.key !== "Escape"))
    return;
  if (event.key === "/") {
    event.preventDefault();
    byId("search").focus();
  } else if (event.key === "Escape" && byId("matches").hidden) {
    if (state.key) go({ key: "" }, { how: "replace" });
    else if (currentTool() === exploreTool) exploreTool.pick?.({});
    map.getContainer().focus();
  } else if (event.key === "Enter" && event.target === map.getContainer()) {
    pickAt(map.getCenter());
    if (currentTool() === exploreTool) byId("panel").focus();
  }
}

export function setUpInput() {
  setUpSearch(goToPlace);
  // Leaflet keeps some keys to itself, so listen on the way down.
  addEventListener("keydown", onKey, { capture: true });
  addEventListener("pointerdown", () => document.body.classList.add("pointing"));
  map.on("click", onMapClick);
}
