// A drag over the map that paints, where it would otherwise move the map.

import { hexUnder } from "../map/geometry.js";
import { map } from "../map/map.js";

/** @import { Pair, Point } from "../base/types.d.ts" */

/** In parsecs. No hex fits between two samples of a quick stroke. */
const SAMPLE_STEP = 0.3;

/** @type {(event: PointerEvent) => Point} */
function pointOf(event) {
  const { lng, lat } = map.mouseEventToLatLng(event);
  return { x: lng, y: lat };
}

/**
 * A stroke within one hex is left to the click that follows it.
 * @param {{isWanted(): boolean, show(hexes: Pair[]): void, finish(hexes: Pair[]): void}} painter
 */
export function setUpStrokes({ isWanted, show, finish }) {
  /** @type {{hexes: Map<string, Pair>, last: Point} | undefined} */
  let stroke;
  const end = (/** @type {boolean} */ isKept) => {
    if (!stroke) return;
    const hexes = [...stroke.hexes.values()];
    stroke = undefined;
    map.dragging.enable();
    if (hexes.length < 2) return;
    show([]);
    if (isKept) finish(hexes);
  };
  const begin = (/** @type {PointerEvent} */ event) => {
    // A second finger zooms.
    if (!event.isPrimary) return end(false);
    const isOnControl = event.target instanceof Element && event.target.closest(".leaflet-control");
    if (event.button !== 0 || isOnControl || !isWanted()) return;
    map.dragging.disable();
    const hex = hexUnder(pointOf(event));
    stroke = { hexes: new Map([[`${hex}`, hex]]), last: pointOf(event) };
  };
  const extend = (/** @type {PointerEvent} */ event) => {
    if (!stroke) return;
    const [from, to, count] = [stroke.last, pointOf(event), stroke.hexes.size];
    const samples = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / SAMPLE_STEP);
    for (let sample = 1; sample <= samples; sample++) {
      const along = (/** @type {"x" | "y"} */ axis) =>
        from[axis] + ((to[axis] - from[axis]) * sample) / samples;
      const hex = hexUnder({ x: along("x"), y: along("y") });
      stroke.hexes.set(`${hex}`, hex);
    }
    stroke.last = to;
    if (stroke.hexes.size > count) show([...stroke.hexes.values()]);
  };
  map.getContainer().addEventListener("pointerdown", begin, { capture: true });
  map.getContainer().addEventListener("pointermove", extend);
  addEventListener("pointerup", () => end(true));
  addEventListener("pointercancel", () => end(false));
}
