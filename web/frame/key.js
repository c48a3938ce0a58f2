import { byId, element, having, patch } from "../base/dom.js";
import { sentence, shortAmount } from "../base/words.js";
import { paintDisc, setDashes, stroke, traceHex, traceHundredths } from "../map/drawing.js";
import { atlas } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { paintChangeMark, paintCut } from "../map/paint_changes.js";
import { paintHub, paleCouriers } from "../map/paint_couriers.js";
import { ROUTE_DASHES } from "../map/paint_lines.js";
import { MAIN_WIDTH } from "../map/paint_mains.js";
import { flowBands } from "../map/paint_overlay.js";
import { shadeColour } from "../map/paint_shading.js";
import { MARKS, paintSymbol } from "../map/paint_worlds.js";
import { bandColour, theme } from "../map/theme.js";
import { tiles } from "../map/tiles.js";
import { hiddenLayers, leastVolume, shownVolume } from "../map/visibility.js";
import { hint } from "./widgets.js";

/**
 * @import { Band, LegendEntry } from "../api/atlas.d.ts"
 * @import { Shading, Tile } from "../map/types.d.ts"
 */

/**
 * What the links of a band are at least, when none below `shown` is drawn.
 * @type {(band: Band, shown: number) => string}
 */
function bandLabel({ label, least }, shown) {
  if (!atlas.flows.comparison) return shortAmount(Math.max(least, shown));
  const sign = label[0];
  return least > 0 && least < shown ? sign + shortAmount(shown) : label;
}

/** @type {(title: string, bands: LegendEntry[]) => void} */
function showLegend(title, bands) {
  const entries = bands.map((band) => {
    const sample = element("span");
    Object.assign(sample.style, {
      background: bandColour(band),
      height: `${1 + 1.4 * band.width}px`,
    });
    return element("li", sample, band.label);
  });
  byId("bands-title").textContent = title;
  patch(byId("bands"), entries);
}

/** Lists the overlay's bands, or else those that can have a link at the slider's volume. */
export function showBandKey() {
  const { flows, margins, legend } = tiles.picture;
  if (legend) return showLegend(legend.title, legend.entries);
  if (margins?.length) return showLegend("Margin a ton, at least", margins);
  if (flows?.length) return showLegend("Their credits a year, at least", flowBands(flows));
  const { title, bands } = atlas.flows;
  const shown = leastVolume({ volume: shownVolume() });
  const first = Math.max(...bands.map(({ least }) => least).filter((least) => least <= shown));
  const possible = bands.filter(({ least }) => least >= first);
  showLegend(
    title,
    possible.map((band) => ({ ...band, label: bandLabel(band, shown) })),
  );
}

/** @param {Shading | undefined} shading what the user has asked for, even if it is not drawn */
export function showShadeKey(shading) {
  byId("shades").hidden = !shading;
  patch(byId("shade-notes"), shading?.notes.map((note) => hint(sentence(note))) ?? []);
  if (!shading) return;
  const { title, starts } = shading;
  if (!tiles.picture.shading) {
    return patch(byId("shades"), [element("h2", `${title}: not coloured while margins are`)]);
  }
  const entries = starts.map((start, band) => {
    const sample = element("span");
    sample.style.background = shadeColour(band, shading);
    return element("li", sample, shortAmount(start));
  });
  patch(byId("shades"), [
    element("h2", entries.length ? `${title}, at least` : `${title}: absent; the key says why`),
    element("ul", ...entries),
  ]);
}

/**
 * An entry whose sample is painted as on the map, around 0,0 and a parsec high.
 * @type {(name: string, paint: (tile: Tile) => void) => HTMLElement}
 */
function keyEntry(name, paint) {
  const [pixels, span] = [22, 1.25];
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = 2 * pixels;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.translate(pixels, pixels);
  pen.scale(canvas.width / span, canvas.width / span);
  pen.lineCap = "round";
  paint({ pen, box: grown(boxAround([{ x: 0, y: 0 }]), span / 2), scale: pixels / span });
  return element("li", canvas, name);
}

const courierKey = () => [
  keyEntry("courier link", (tile) => {
    traceHundredths(tile.pen, [[-50, 0, 50, 0]]);
    stroke(tile, paleCouriers(), 3);
  }),
  keyEntry("courier hub", (tile) => paintHub(tile, { x: 0, y: 0 })),
];

const mainsKey = () =>
  atlas.mains.map((band) =>
    having(
      keyEntry(`main of ${band.label}`, ({ pen }) => {
        traceHundredths(pen, [[-30, 0, 30, 0]]);
        Object.assign(pen, { strokeStyle: bandColour(band), lineWidth: MAIN_WIDTH });
        pen.stroke();
      }),
      { class: "wide" },
    ),
  );

export function showSymbolKey() {
  const middle = { x: 0, y: 0 };
  const symbols = atlas.symbols.filter((symbol) => symbol !== "stop");
  byId("symbols").replaceChildren(
    ...symbols.map((symbol) =>
      keyEntry(symbol, ({ pen }) => paintSymbol(pen, middle, symbol in MARKS ? 0.6 : 0.36, symbol)),
    ),
    keyEntry("capital", ({ pen }) =>
      paintDisc(pen, middle, 0.22, theme.capital, theme.paper, 0.05),
    ),
    keyEntry("charted route", (tile) => {
      setDashes(tile, ROUTE_DASHES.solid, 1);
      traceHundredths(tile.pen, [[-60, 0, 60, 0]]);
      stroke(tile, theme.faint, 1);
    }),
    ...(atlas.couriers.links.length ? courierKey() : []),
    ...(hiddenLayers().has("mains") ? [] : mainsKey()),
    element(
      "li.wide.muted",
      "A world's letter is its starport. A name in CAPITALS has a billion people or more.",
    ),
  );

  const { marks, cuts, embargoes, land } = atlas.changes;
  const changes = [
    ...marks.map((mark) => keyEntry(mark.name, (tile) => paintChangeMark(tile, mark, middle))),
    ...cuts
      .slice(0, 1)
      .map(() => keyEntry("cut link", (tile) => paintCut(tile, [-60, 0, 0, 0, 60, 0]))),
    ...land.map(({ label, colour, opacity }) =>
      having(
        keyEntry(`changed hands, ${label}`, ({ pen }) => {
          traceHex(pen, middle);
          Object.assign(pen, { fillStyle: colour, globalAlpha: opacity });
          pen.fill();
        }),
        { class: "wide" },
      ),
    ),
    ...embargoes.map((sides) => element("li.wide", `Embargo between ${sides}`)),
  ];
  if (atlas.gains?.length)
    changes.push(element("li.wide.muted", "A halo marks a world that gains or loses trade."));
  byId("scenario").hidden = !changes.length;
  byId("changes").replaceChildren(...changes);
}
