import { distanceToCurve } from "./course.js";
import { galaxy, worldAt } from "./galaxy.js";
import { boxAround, grown, hexUnder } from "./geometry.js";
import { worldNamedAt } from "./labels.js";
import { discRadius, isMarked } from "./paint_worlds.js";
import { linkShows } from "./visibility.js";

/**
 * @import { Point } from "../base/types.d.ts"
 * @import { ClickTarget, MapChoice, Picture, World } from "./types.d.ts"
 */

/** How far from a link or world a click may fall, in pixels. */
const CLICK_REACH = matchMedia("(pointer: coarse)").matches ? 14 : 8;

/**
 * @template T
 * @param {T[]} things
 * @param {(thing: T) => number} distanceTo
 * @param {number} reach
 */
function nearest(things, distanceTo, reach) {
  const within = things.filter((thing) => distanceTo(thing) <= reach);
  return within.sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/**
 * What a click at `point` means: a world right there or by its name, else a link, else a world close by.
 * @param {Point} point
 * @param {number} scale
 * @param {Picture} picture
 * @param {ClickTarget} [wanted]
 * @returns {MapChoice}
 */
export function pick(point, scale, picture, wanted) {
  const reach = CLICK_REACH / scale;
  const around = grown(boxAround([point]), reach + 0.6);
  const worlds = picture.hiddenLayers.has("worlds") ? [] : galaxy.worldGrid.near(around);
  const toPoint = (/** @type {World} */ world) => Math.hypot(world.x - point.x, world.y - point.y);
  const world = nearest(worlds, toPoint, Math.max(reach, wanted ? 0.58 : 0.45));
  // From afar a click covers many hexes, and means the world that stands out among them.
  const marked = nearest(
    worlds.filter((each) => isMarked(each, scale)),
    toPoint,
    0.6 * reach,
  );
  const isOnDisc = marked && toPoint(marked) <= discRadius(scale) + 1 / scale;
  const named = !isOnDisc && worldNamedAt(point, scale, picture);
  if (named) return { world: named };
  if (wanted === "hex" && !(marked && (isOnDisc || reach >= 0.5))) {
    const hex = hexUnder(point);
    return { world: worldAt(hex), hex };
  }
  if (marked || wanted) return { world: marked ?? world };
  if (world && toPoint(world) <= Math.max(0.6 * reach, 0.18)) return { world };
  const links = galaxy.linkGrid.near(around).filter((link) => linkShows(link, picture));
  const link = nearest(links, ({ curve }) => distanceToCurve(curve, point, 200), reach);
  return link ? { link } : { world };
}
