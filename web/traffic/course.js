// Where a ship in port has been, and where it goes.

import { hexOfPlace, nameOrPlace } from "../live/names.js";
import { stopsBetween } from "../trade/routes.js";

/**
 * @import { ArrivingShip } from "../api/answers.d.ts"
 * @import { NamedHex } from "../api/types.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

/** @typedef {"from" | "last_stop" | "next_stop" | "bound"} CoursePoint */

/** @type {(ship: ArrivingShip, point: CoursePoint) => NamedHex} */
const placeAt = (ship, point) => ({
  name: ship[point] ?? "",
  sector: ship[`${point}_sector`] ?? "",
  hex: ship[`${point}_hex`] ?? "",
});

/** @type {(ship: ArrivingShip, point: CoursePoint) => string} */
export function placeOfShip(ship, point) {
  const { name, sector, hex } = placeAt(ship, point);
  return nameOrPlace(name, sector, hex);
}

/** @type {(ship: ArrivingShip, port: World, signal: AbortSignal) => Promise<Pair[]>} */
export async function courseOf(ship, port, signal) {
  const [from, bound] = [placeAt(ship, "from"), placeAt(ship, "bound")].map((place) =>
    place.hex ? [hexOfPlace(place, port.hex)] : [],
  );
  if (ship.works_a_route) return stopsBetween([from[0], bound[0]], signal);
  return [...from, port.hex, ...bound];
}
