import { state } from "../base/address.js";
import { atlas } from "../map/galaxy.js";
import { sectorKey } from "./names.js";

/** @type {(first: string) => [string, string][]} */
export const sectorOptions = (first) => [
  ["", first],
  ...atlas.sectors
    .map(({ name, position }) => /** @type {[string, string]} */ ([sectorKey(position), name]))
    .sort((a, b) => a[1].localeCompare(b[1])),
];

export const chosenSector = () =>
  sectorOptions("").find(([key]) => key && key === state.sector)?.[0];
