// Which layers and links the address lets show.

import { numbersIn, state } from "../base/address.js";
import { atlas } from "./galaxy.js";

/** @import { Link, Picture } from "./types.d.ts" */

/** A comparison starts with all links, as the unchanged ones are its context. */
export const usualVolume = () => (atlas.flows.comparison ? 0 : Math.log10(atlas.flows.threshold));

export const shownVolume = () => numbersIn(state.volume, 1)?.[0] ?? usualVolume();

/** These are hidden unless the field `layers` names them. Others show unless `hide` does. */
export const EXTRA_LAYERS = ["mains"];

export function hiddenLayers() {
  const extra = state.layers?.split(",") ?? [];
  const unasked = EXTRA_LAYERS.filter((layer) => !extra.includes(layer));
  return new Set([...(state.hide?.split(",") ?? []), ...unasked]);
}

/**
 * In credits a year; 0 if all links show.
 * @param {{volume: number}} picture
 */
export const leastVolume = ({ volume }) => (volume > 0 ? Math.round(10 ** volume) : 0);

/** @type {(link: Link, picture: Picture) => boolean} */
export const linkShows = (link, picture) =>
  !picture.hiddenLayers.has("trade") && Math.abs(link.volume) >= leastVolume(picture);
