// A canvas has no elements to look at, so the browser tests and benchmarks ask here what is where.

import { courseOf } from "./map/course.js";
import { atlas, galaxy, hexName, linkBetween } from "./map/galaxy.js";
import { sectorBox } from "./map/geometry.js";
import { someLabels } from "./map/labels.js";
import { map, toLatLng } from "./map/map.js";
import { tiles } from "./map/tiles.js";

export function exposeTestHook() {
  const testHook = {
    get atlas() {
      return atlas;
    },
    get galaxy() {
      return galaxy;
    },
    map,
    tiles,
    hexName,
    linkBetween,
    courseOf,
    someLabels,
    sectorBox,
    toLatLng,
  };
  Object.assign(window, { testHook });
}
