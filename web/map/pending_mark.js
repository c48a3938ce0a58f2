import { boxAround, hexCentre } from "./geometry.js";
import { map, toBounds } from "./map.js";

/** @import { Pair } from "../base/types.d.ts" */

/** Pulses where a change was made, until the map shows what came of it. */
const pendingMark = L.marker([0, 0], {
  icon: L.divIcon({ className: "pending", iconSize: [44, 44] }),
  interactive: false,
  keyboard: false,
});

/** @param {Pair[]} hexes */
export function markPending(hexes) {
  pendingMark.setLatLng(toBounds(boxAround(hexes.map(hexCentre))).getCenter()).addTo(map);
}

export const clearPending = () => pendingMark.remove();
