/* exported createMap, AtlasTiles, toLatLng, toBounds */

/**
 * Pixels a parsec. Two zoom levels double it, so that a region can fill most of the screen.
 * @param {number} zoom
 */
const scaleAt = (zoom) => 2 ** (zoom / 2);

/** @type {(point: Point) => L.LatLng} */
const toLatLng = ({ x, y }) => L.latLng(y, x);

/** @type {(box: Box) => L.LatLngBounds} */
const toBounds = (box) => L.latLngBounds([box.top, box.left], [box.bottom, box.right]);

const LEAST_ZOOM = -8;

function createMap() {
  const crs = L.extend({}, L.CRS.Simple, {
    transformation: new L.Transformation(1, 0, 1, 0),
    scale: scaleAt,
    zoom: (/** @type {number} */ scale) => 2 * Math.log2(scale),
  });
  const map = L.map("map", {
    crs,
    minZoom: LEAST_ZOOM,
    maxZoom: 16,
    wheelPxPerZoomLevel: 50,
    zoomControl: false,
    attributionControl: false,
    fadeAnimation: false,
  });
  // A tool may widen the panel.
  new ResizeObserver(() => map.invalidateSize({ pan: false })).observe(map.getContainer());
  return map.addControl(L.control.zoom({ position: "bottomright" }));
}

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
