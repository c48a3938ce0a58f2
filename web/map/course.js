// The line that a jump is drawn along. It bends round worlds that the ship does not stop at.

import { memoized } from "../base/memoized.js";
import { galaxy, linkBetween, toLink } from "./galaxy.js";
import { boxAround, grown, hexCentre, sameHex } from "./geometry.js";

/**
 * @import { Pair, Point } from "../base/types.d.ts"
 * @import { Galaxy, Link } from "./types.d.ts"
 */

/** A line that keeps so many parsecs from a world's middle is clear of its disc and zone. */
const CLEARANCE = 0.33;
/** In hundredths of a parsec, the least first. */
const BOWS = [0, 35, -35, 45, -45, 60, -60, 80, -80];

/**
 * @param {Link["curve"]} curve
 * @param {number} t from 0 at its start to 1 at its end
 * @returns {Point}
 */
export function pointAlong([a, control, b], t) {
  const at = (/** @type {"x" | "y"} */ axis) =>
    (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis];
  return { x: at("x"), y: at("y") };
}

/** @type {(curve: Link["curve"], point: Point, steps: number) => number} */
export function distanceToCurve(curve, point, steps) {
  let least = Infinity;
  for (let step = 0; step <= steps; step++) {
    const { x, y } = pointAlong(curve, step / steps);
    least = Math.min(least, Math.hypot(x - point.x, y - point.y));
  }
  return least;
}

/** @type {(from: Pair, to: Pair) => Link["curve"]} */
function clearestCurve(from, to) {
  const passed = galaxy.worldGrid
    .near(grown(boxAround([from, to].map(hexCentre)), 1))
    .filter(({ hex }) => !sameHex(hex, from) && !sameHex(hex, to));
  const link = linkBetween(from, to);
  const bowed = BOWS.map((bow) => toLink([from, to, bow, 0, 0, [0, 0, 0, 0]]).curve);
  const [start, end] = [bowed[0][0], bowed[0][2]];
  /** @type {Link["curve"][]} */
  const curves = link ? [[start, link.curve[1], end], ...bowed] : bowed;
  let best = { curve: curves[0], room: 0 };
  for (const curve of curves) {
    const room = Math.min(...passed.map((world) => distanceToCurve(curve, world, 40)));
    // A link's own line is followed unless it all but touches a world.
    if (room >= (link && curve === curves[0] ? CLEARANCE / 1.5 : CLEARANCE)) return curve;
    if (room > best.room) best = { curve, room };
  }
  return best.curve;
}

/** @type {(galaxy: Galaxy) => Map<string, Link["curve"]>} */
const knownCourses = memoized(() => new Map());

/**
 * From the first hex to the second, which must be another.
 * @type {(from: Pair, to: Pair) => Link["curve"]}
 */
export function courseOf(from, to) {
  const [known, key] = [knownCourses(galaxy), `${from} ${to}`];
  const curve = known.get(key) ?? clearestCurve(from, to);
  known.set(key, curve);
  return curve;
}
