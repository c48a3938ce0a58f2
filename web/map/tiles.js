import { grown } from "./geometry.js";
import { LEAST_ZOOM, scaleAt } from "./map.js";
import { paintLines } from "./paint_lines.js";
import { paintText } from "./paint_text.js";
import { paintWorlds } from "./paint_worlds.js";
import { theme } from "./theme.js";
import { hiddenLayers, shownVolume } from "./visibility.js";

/** @import { Overlay, Picture, Tile } from "./types.d.ts" */

/** The whole map, on canvas tiles that are drawn as they come into view. */
class AtlasTiles extends L.GridLayer {
  /** @type {Map<HTMLElement, Tile>} */
  #tiles = new Map();
  /** @type {Picture} */
  picture = { volume: 0, hiddenLayers: new Set() };
  #repaintAsked = false;

  constructor() {
    super({ tileSize: 384, minZoom: LEAST_ZOOM, updateWhenZooming: false, updateWhenIdle: false });
    this.on("tileunload", ({ tile }) => this.#tiles.delete(tile));
  }

  /**
   * @override
   * @param {L.Coords} coords
   */
  createTile({ x, y, z }) {
    const size = this.getTileSize().x;
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = Math.round(size * Math.min(devicePixelRatio, 2));
    const scale = scaleAt(z);
    const span = size / scale;
    const box = { left: x * span, top: y * span, right: (x + 1) * span, bottom: (y + 1) * span };
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.scale(canvas.width / span, canvas.width / span);
    pen.translate(-box.left, -box.top);
    Object.assign(pen, {
      lineCap: "round",
      lineJoin: "round",
      textAlign: "center",
      textBaseline: "middle",
    });
    const tile = { pen, box, scale };
    this.#tiles.set(canvas, tile);
    this.#paint(tile);
    return canvas;
  }

  /**
   * Paints over the tiles that there are; making new ones would flicker.
   * @param {Overlay} overlay
   */
  show(overlay) {
    this.picture = { ...overlay, volume: shownVolume(), hiddenLayers: hiddenLayers() };
    if (this.#repaintAsked) return;
    this.#repaintAsked = true;
    requestAnimationFrame(() => {
      this.#repaintAsked = false;
      for (const tile of this.#tiles.values()) this.#paint(tile);
    });
  }

  /** @param {Tile} tile */
  #paint(tile) {
    const { left, top, right, bottom } = grown(tile.box, 1);
    tile.pen.fillStyle = theme.paper;
    tile.pen.fillRect(left, top, right - left, bottom - top);
    paintLines(tile, this.picture);
    paintWorlds(tile, this.picture);
    paintText(tile, this.picture);
  }
}

export const tiles = new AtlasTiles();
