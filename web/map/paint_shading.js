// Worlds coloured by a figure: each one's hex is filled with the shade of its band.

import { traceHex } from "./drawing.js";
import { galaxy } from "./galaxy.js";
import { COLUMN_PITCH, grown } from "./geometry.js";
import { theme } from "./theme.js";

/**
 * @import { Figure } from "../api/answers.d.ts"
 * @import { Picture, Shading, Tile } from "./types.d.ts"
 */

const MOST_SHADES = 7;

/** @type {(figure: Figure, notes: string[]) => Shading} */
export function shadingOf({ title, starts, values }, notes) {
  const bandOf = (/** @type {number | null} */ value) =>
    value === null ? -1 : starts.filter((start) => start <= value).length - 1;
  return { title, starts, bands: values.map(bandOf), notes };
}

/**
 * From near the paper to strong, in either theme, so that lightness alone gives the order.
 * @type {(band: number, shading: Shading) => string}
 */
export function shadeColour(band, { starts }) {
  const shades =
    theme.name === "dark"
      ? ["#23263f", "#2b3a6b", "#27558a", "#1b7391", "#23907f", "#5ba85a", "#b3b83c"]
      : ["#fbf6cf", "#e3efb0", "#b4dfae", "#7fcbbb", "#58afcb", "#5a8bcb", "#7566b8"];
  return shades[Math.round((band * (MOST_SHADES - 1)) / Math.max(1, starts.length - 1))];
}

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintShading({ pen, box, scale }, { shading }) {
  if (!shading) return;
  const worlds = galaxy.worldGrid.near(grown(box, 1));
  for (const band of shading.starts.keys()) {
    pen.fillStyle = shadeColour(band, shading);
    for (const world of worlds) {
      if (shading.bands[world.id] !== band) continue;
      if (scale < 5) {
        // From afar a hex has no corners, and a rectangle is much quicker.
        pen.fillRect(world.x - COLUMN_PITCH / 2, world.y - 0.5, COLUMN_PITCH, 1);
      } else {
        pen.beginPath();
        traceHex(pen, world);
        pen.fill();
      }
    }
  }
}
