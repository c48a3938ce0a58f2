// The card with the key, and in it what the map shows.

import { state } from "../base/address.js";
import { byId, patch } from "../base/dom.js";
import { shortAmount } from "../base/words.js";
import { atlas, galaxy } from "../map/galaxy.js";
import { theme } from "../map/theme.js";
import {
  EXTRA_LAYERS,
  hiddenLayers,
  leastVolume,
  shownVolume,
  usualVolume,
} from "../map/visibility.js";
import { showBandKey, showSymbolKey } from "./key.js";
import { source } from "./source.js";

/**
 * @import { State } from "../base/types.d.ts"
 * @import { Link } from "../map/types.d.ts"
 */

const volumeSlider = /** @type {HTMLInputElement} */ (byId("volume"));
const layerSwitches = [...byId("layers").querySelectorAll("input")];

/** @param {(changes: State, options?: {how: "replace"}) => void} go changes the address */
export function setUpKey(go) {
  volumeSlider.addEventListener("input", () =>
    go({ volume: volumeSlider.value }, { how: "replace" }),
  );
  byId("layers").addEventListener("change", () => {
    /** @type {(isExtra: boolean) => string} */
    const unusual = (isExtra) =>
      layerSwitches
        .filter(
          ({ name, checked }) => EXTRA_LAYERS.includes(name) === isExtra && checked === isExtra,
        )
        .map(({ name }) => name)
        .join();
    go({ hide: unusual(false), layers: unusual(true) });
  });
  byId("key-switch").addEventListener("click", () =>
    go({ key: state.key ? "" : "open" }, { how: "replace" }),
  );
}

/** What the samples of symbols were last painted for. */
let keyPaintedFor = /** @type {unknown[]} */ ([]);

export function showKey() {
  showBandKey();
  byId("key").hidden = !state.key;
  byId("key-switch").setAttribute("aria-expanded", `${!!state.key}`);
  if (!state.key) return;

  patch(byId("colouring"), [source.colouring?.()]);
  const wanted = [atlas, theme, state.layers];
  if (wanted.some((part, index) => part !== keyPaintedFor[index])) showSymbolKey();
  keyPaintedFor = wanted;
  const credits = new Set(atlas.sectors.map((sector) => sector.credits));
  byId("credits").textContent = [`${atlas.caption}.`, ...credits].join(" ");

  const power = (/** @type {Link | undefined} */ link) =>
    Math.log10(Math.max(1, Math.abs(link?.volume ?? 0)));
  const least = leastVolume({ volume: shownVolume() });
  const words = least > 0 ? `${shortAmount(least)} credits` : "any volume";
  volumeSlider.min = `${Math.floor(Math.min(usualVolume(), power(galaxy.links[0])))}`;
  volumeSlider.max = `${Math.ceil(Math.max(usualVolume(), power(galaxy.links.at(-1))))}`;
  volumeSlider.value = `${shownVolume()}`;
  volumeSlider.setAttribute("aria-valuetext", words);
  byId("least-volume").textContent = words;
  for (const input of layerSwitches) input.checked = !hiddenLayers().has(input.name);
  const couriers = layerSwitches.find(({ name }) => name === "couriers")?.parentElement;
  couriers?.toggleAttribute("hidden", !atlas.couriers.links.length);
}
