// Hands clicks, keys and searches to the current tool, or to Explore if that has no use for them.

import { state } from "../base/address.js";
import { byId } from "../base/dom.js";
import { frame } from "../frame/camera.js";
import { lowerForm } from "../frame/panel.js";
import { setUpSearch } from "../frame/search.js";
import { go } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { atlas } from "../map/galaxy.js";
import { map, scaleAt } from "../map/map.js";
import { pick } from "../map/pick.js";
import { tiles } from "../map/tiles.js";
import { exploreTool, visit } from "./explore.js";

/** @import { Place } from "../frame/types.d.ts" */

/** @param {L.LatLng} place */
function pickAt({ lng, lat }) {
  lowerForm();
  const tool = currentTool().pick ? currentTool() : exploreTool;
  tool.pick?.(pick({ x: lng, y: lat }, scaleAt(map.getZoom()), tiles.picture, tool.wants?.()));
}

/** @param {Place} place */
function goToPlace({ world, area }) {
  if (world) (currentTool().find ?? visit)(world);
  if (!area) return;
  if (currentTool() === exploreTool) exploreTool.pick?.({});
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
  map.on("click", ({ latlng }) => pickAt(latlng));
}
