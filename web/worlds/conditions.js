// What the worlds to be found must be like. A field of the address is `find_` and the name of the
// server's parameter, as the ship has some of those names.

import { hexIn, listIn, state, wholeIn } from "../base/address.js";
import { counted } from "../base/words.js";
import { areaIn, nameForServer } from "../live/names.js";
import { polityName, polityOptions } from "../live/polities.js";
import { live } from "../live/session.js";
import { hexName, sectorNumber } from "../map/galaxy.js";

/**
 * @import { Query } from "../api/types.d.ts"
 * @import { State } from "../base/types.d.ts"
 */

/**
 * Those that are typed, by parameter. A list has spaces or commas.
 * @type {Record<string, {label: string, example: string, isList?: boolean}>}
 */
export const TYPED_CONDITIONS = {
  name: { label: "Name", example: "Part of it, or re*a" },
  starport: { label: "Starport", example: "A,B" },
  population: { label: "Population", example: "6-9" },
  tech_level: { label: "Tech level", example: "12+" },
  size: { label: "Size", example: "5-8" },
  atmosphere: { label: "Atmosphere", example: "5,6,8" },
  hydrographics: { label: "Hydrographics", example: "1+" },
  government: { label: "Government", example: "0-4" },
  law: { label: "Law", example: "0-3" },
  uwp: { label: "UWP", example: "A??A*" },
  code: { label: "Has the codes", example: "Ag Ri", isList: true },
  without_code: { label: "Lacks the codes", example: "Ni", isList: true },
  base: { label: "Bases", example: "N S", isList: true },
};

export const ZONES = ["green", "amber", "red"];
export const MOST_PARSECS = 10_000;

export const chosenZones = () => ZONES.filter((zone) => listIn(state.find_zone).includes(zone));

export const chosenPolity = () =>
  polityOptions(live.run).find(([code]) => code === state.find_allegiance)?.[0];

export const chosenArea = () => (state.find_area ? areaIn(state.find_area) : undefined);

/** The hex from which distances are measured. */
export function centre() {
  const hex = hexIn(state.find_near);
  return hex && sectorNumber(hex) >= 0 ? hex : undefined;
}

const radius = () => centre() && wholeIn("find_within", 0, MOST_PARSECS);

const typed = () =>
  Object.entries(TYPED_CONDITIONS).flatMap(([parameter, condition]) => {
    const text = state[`find_${parameter}`]?.trim();
    return text ? [{ parameter, text, ...condition }] : [];
  });

/** @returns {Query} */
export function conditionsQuery() {
  const [area, hex] = [chosenArea(), centre()];
  return {
    ...Object.fromEntries(
      typed().map(({ parameter, text, isList }) => [
        parameter,
        isList ? (text.match(/[^\s,]+/g) ?? []) : text,
      ]),
    ),
    zone: chosenZones().join() || undefined,
    allegiance: chosenPolity(),
    ...(area && { [area.kind]: area.key }),
    near: hex && nameForServer(hex),
    within: radius(),
  };
}

/** Every one that holds, as some may be folded away. */
export function conditionsInWords() {
  const [area, hex, polity, zones] = [chosenArea(), centre(), chosenPolity(), chosenZones()];
  const parsecs = radius();
  const distance = parsecs === undefined ? "Near" : `Within ${counted(parsecs, "parsec")} of`;
  return [
    ...typed().map(({ label, text }) => `${label} ${text}`),
    zones.length > 0 && `Zone ${zones.join(" or ")}`,
    polity && polityName(live.run, polity),
    area && `In ${area.name}`,
    hex && `${distance} ${hexName(hex)}`,
  ]
    .filter((words) => words)
    .join(" · ");
}

/** @returns {State} */
export const noConditions = () =>
  Object.fromEntries(
    Object.keys(state)
      .filter((field) => field.startsWith("find_"))
      .map((field) => [field, ""]),
  );
