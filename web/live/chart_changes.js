// The fields of the address that change what the map shows beside its worlds. An entry of `paint`
// is an allegiance and its hexes. Any other is what it changes, a field and a value.

import { endsIn, hexIn, listIn, state } from "../base/address.js";
import { hexName, placeName } from "../map/galaxy.js";
import { sameHex } from "../map/geometry.js";
import { entryOf, partsOf } from "./entries.js";
import { areaIn, nameForServer } from "./names.js";
import { polityName } from "./polities.js";
import { live } from "./session.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { ScenarioChange } from "./types.d.ts"
 */

/** The allegiance that takes a hex out of every border. */
export const NOBODY = "Na";

/** @param {string} entry */
function itemEdit(entry) {
  const parts = partsOf(entry);
  const [field, value] = parts.slice(-2);
  return { item: parts.slice(0, -2).join(), field, value };
}

/**
 * The new values of one item, by their fields.
 * @type {(kind: string, item: string) => Record<string, string>}
 */
export const chartEditsOf = (kind, item) =>
  Object.fromEntries(
    listIn(state[kind])
      .map(itemEdit)
      .filter((edit) => edit.item === item)
      .map(({ field, value }) => [field, value]),
  );

/**
 * The field `kind` of the address, with these in place of the item's edits.
 * @type {(kind: string, item: string, edits: Record<string, string | undefined>) => string}
 */
export const withChartEdits = (kind, item, edits) =>
  [
    ...listIn(state[kind]).filter((entry) => itemEdit(entry).item !== item),
    ...Object.entries(edits).flatMap(([field, value]) =>
      value === undefined ? [] : [entryOf(...item.split(","), field, value)],
    ),
  ].join(";");

/** The codes that the address gives a name or a colour. */
export const editedPolities = () => listIn(state.polity_edit).map((entry) => itemEdit(entry).item);

/** @param {string} code */
export const editedPolityName = (code) =>
  chartEditsOf("polity_edit", code).name ?? polityName(live.base, code);

/** @param {string} entry */
function paintIn(entry) {
  const [code, ...numbers] = partsOf(entry);
  const hexes = numbers.map((x, at) => (at % 2 ? undefined : hexIn(`${x},${numbers[at + 1]}`)));
  return { code, hexes: hexes.filter((hex) => !!hex) };
}

/**
 * The allegiance that the address paints over it.
 * @param {Pair} hex
 */
export const paintAt = (hex) =>
  listIn(state.paint)
    .map(paintIn)
    .find(({ hexes }) => hexes.some((each) => sameHex(each, hex)))?.code;

/**
 * The field `paint`, once these hexes are painted over.
 * @type {(code: string, hexes: Pair[]) => string}
 */
export function withPaint(code, hexes) {
  /** @type {Map<string, Set<string>>} */
  const byCode = new Map(
    listIn(state.paint)
      .map(paintIn)
      .map((paint) => [paint.code, new Set(paint.hexes.map(String))]),
  );
  if (!byCode.has(code)) byCode.set(code, new Set());
  for (const [its, painted] of byCode) {
    for (const hex of hexes) painted[its === code ? "add" : "delete"](`${hex}`);
  }
  return [...byCode]
    .filter(([, painted]) => painted.size)
    .map(([its, painted]) => [entryOf(its), ...painted].join())
    .join(";");
}

/**
 * `describe` tells what an item is, or nothing if it makes no sense.
 * @type {(key: string,
 *         describe: (item: string) => {title: string, names: string[], hexes?: Pair[]} | undefined)
 *         => (entry: string) => ScenarioChange | undefined}
 */
const itemChange = (key, describe) => (entry) => {
  const { item, field, value } = itemEdit(entry);
  const found = item ? describe(item) : undefined;
  if (!found) return undefined;
  const what = { add: "added", remove: "removed" }[field] ?? `${field} ${value || "none"}`;
  const text = `${found.title}: ${what}`;
  return { text, hexes: found.hexes ?? [], key, value: [...found.names, field, value] };
};

/** @type {Record<string, (entry: string) => ScenarioChange | undefined>} */
export const CHART_CHANGE_KINDS = {
  paint(entry) {
    const { code, hexes } = paintIn(entry);
    if (!code || !hexes.length) return undefined;
    const where = hexes.length > 1 ? `${hexes.length} hexes` : hexName(hexes[0]);
    const text = `${where} to ${code === NOBODY ? "nobody" : editedPolityName(code)}`;
    return { text, hexes, key: "paint", value: [code, ...hexes.map(nameForServer)] };
  },
  named: itemChange("areas", (item) => {
    const area = areaIn(item);
    return area && { title: area.name, names: [`${area.key} ${area.kind}`] };
  }),
  polity_edit: itemChange("polities", (code) => ({
    title: polityName(live.base, code),
    names: [code],
  })),
  map_label: itemChange("labels", (item) => {
    const hex = hexIn(item);
    return (
      hex && { title: `Label at ${placeName(hex)}`, names: [nameForServer(hex)], hexes: [hex] }
    );
  }),
  charted: itemChange("routes", (item) => {
    const ends = endsIn(item);
    const title = `Route ${ends?.map(hexName).join(" – ")}`;
    return ends && { title, names: ends.map(nameForServer), hexes: ends };
  }),
};
