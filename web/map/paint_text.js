import { CLOSE_SCALE } from "./drawing.js";
import { galaxy } from "./galaxy.js";
import { boxAround, grown, hexCentre, hexNumber, overlap } from "./geometry.js";
import { allLabels, labelOf, someLabels } from "./labels.js";
import { hexesOf } from "./paint_lines.js";
import { discRadius } from "./paint_worlds.js";
import { theme } from "./theme.js";

/** @import { Label, Picture, Tile } from "./types.d.ts" */

/** @type {(tile: Tile, label: Label, halo?: boolean) => void} */
function paintLabel({ pen, scale }, { text, x, y, font, colour, box }, halo = true) {
  // Browsers set tiny fonts badly, so text is drawn in pixels.
  pen.save();
  pen.translate(x, y);
  pen.scale(1 / scale, 1 / scale);
  Object.assign(pen, {
    font,
    fillStyle: colour,
    strokeStyle: theme.paper,
    lineWidth: 3,
  });
  const width = (box.right - box.left) * scale;
  const lines = text.split("\n");
  const pitch = ((box.bottom - box.top) * scale) / lines.length;
  const down = (/** @type {number} */ index) => 1 + (index - (lines.length - 1) / 2) * pitch;
  if (halo) lines.forEach((line, index) => pen.strokeText(line, 0, down(index), width));
  lines.forEach((line, index) => pen.fillText(line, 0, down(index), width));
  pen.restore();
}

/** @type {(tile: Tile, picture: Picture) => void} */
export function paintText(tile, picture) {
  const { hiddenLayers } = picture;
  const { box, scale } = tile;
  const { ink, faint } = theme;
  const around = grown(box, 1);
  const worlds =
    scale < CLOSE_SCALE
      ? []
      : galaxy.worldGrid.near(around).filter((world) => overlap(around, boxAround([world])));
  for (const hex of scale > 50 && !hiddenLayers.has("grid") ? hexesOf(box) : []) {
    const { x, y } = hexCentre(hex);
    const at = { x, y: y - 0.5 + 8 / scale };
    paintLabel(tile, labelOf(hexNumber(hex), at, { size: 10, colour: faint }, scale), false);
  }
  for (const world of hiddenLayers.has("worlds") ? [] : worlds) {
    const look = { size: Math.round(1.45 * discRadius(scale) * scale), colour: ink, style: "bold" };
    paintLabel(tile, labelOf(world.uwp[0], world, look, scale), false);
  }
  if (hiddenLayers.has("names")) return;
  const labels = scale >= CLOSE_SCALE ? allLabels(tile, worlds) : someLabels(tile, picture);
  for (const label of labels) paintLabel(tile, label);
}
