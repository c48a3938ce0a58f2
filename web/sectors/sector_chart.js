import { element, having } from "../base/dom.js";
import { counted } from "../base/words.js";
import { boxAround, grown } from "../map/geometry.js";

/** @import { Pair } from "../base/types.d.ts" */

/** The chart is no use for a region wider or higher than this. */
const MOST_CHART_CELLS = 12;

/**
 * Sectors as a grid. With `freePlace`, that fills the empty places among and around them.
 * @param {{name: string, x: number, y: number, worlds?: number}[]} sectors
 * @param {(position: Pair) => HTMLElement} [freePlace]
 */
export function sectorChart(sectors, freePlace) {
  const { left, top, right, bottom } = grown(
    boxAround(sectors.length ? sectors : [{ x: 0, y: 0 }]),
    freePlace ? 1 : 0,
  );
  if (Math.max(right - left, bottom - top) >= MOST_CHART_CELLS) return false;
  /** @type {(x: number, y: number) => HTMLElement} */
  const cell = (x, y) => {
    const sector = sectors.find((each) => each.x === x && each.y === y);
    if (!sector) return freePlace?.([x, y]) ?? element("span");
    const { name, worlds } = sector;
    return having(element("span.sector", name), {
      title: worlds === undefined ? name : `${name}: ${counted(worlds, "world")}`,
    });
  };
  const chart = element("div.chart");
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) chart.append(cell(x, y));
  chart.style.gridTemplateColumns = `repeat(${right - left + 1}, minmax(0, 72px))`;
  return chart;
}
