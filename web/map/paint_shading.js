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

/**
 * Where the bands after the first begin. Digits and the like get equal steps. Amounts span many
 * powers of ten, and get equal ratios, rounded to 1, 2 or 5 times a power.
 * @type {(ascending: Float64Array) => number[]}
 */
function shadeThresholds(ascending) {
  const [least, most] = [ascending[0], ascending[ascending.length - 1]];
  const steps = Array.from({ length: MOST_SHADES - 1 }, (_, index) => index);
  if (most - least < 40 || most <= 0) {
    const width = Math.ceil((most - least + 1) / MOST_SHADES);
    return steps.map((step) => least + (step + 1) * width).filter((start) => start <= most);
  }
  // The smallest few would spread the bands over amounts that hardly any world has.
  const positive = ascending.filter((value) => value > 0);
  const low = positive[Math.floor(positive.length / 10)];
  const starts = steps.map((step) => {
    const start = low * (most / low) ** ((step + 0.5) / (MOST_SHADES - 0.5));
    const power = 10 ** Math.floor(Math.log10(start));
    return power * ([5, 2].find((round) => round * power <= start) ?? 1);
  });
  return [...new Set(starts)].filter((start) => start > least);
}

/** @type {(figure: Figure, notes: string[]) => Shading} */
export function shadingOf({ title, values }, notes) {
  const ascending = Float64Array.from(values.filter((value) => value !== null)).sort();
  const starts = ascending.length ? [ascending[0], ...shadeThresholds(ascending)] : [];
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
