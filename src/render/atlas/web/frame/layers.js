/* exported setUpKey, showKey, shownVolume, hiddenLayers */

// The card with the key, and in it what the map shows.

const volumeSlider = /** @type {HTMLInputElement} */ (byId("volume"));
const layerSwitches = [...byId("layers").querySelectorAll("input")];

/** A comparison starts with all links, as the unchanged ones are its context. */
const usualVolume = () => (atlas.flows.comparison ? 0 : Math.log10(atlas.flows.threshold));
const shownVolume = () => numbersIn(state.volume, 1)?.[0] ?? usualVolume();
const hiddenLayers = () => new Set(state.hide?.split(","));

function setUpKey() {
  volumeSlider.addEventListener("input", () =>
    go({ volume: volumeSlider.value }, { how: "replace" }),
  );
  byId("layers").addEventListener("change", () => {
    const off = layerSwitches.filter((input) => !input.checked);
    go({ hide: off.map((input) => input.name).join() });
  });
  byId("key-switch").addEventListener("click", () =>
    go({ key: state.key ? "" : "open" }, { how: "replace" }),
  );
}

/** What the samples of symbols were last painted for. */
let keyed = /** @type {unknown[]} */ ([]);

function showKey() {
  showBandKey();
  byId("key").hidden = !state.key;
  byId("key-switch").setAttribute("aria-expanded", `${!!state.key}`);
  if (!state.key) return;

  patch(byId("colouring"), [source.colouring?.()]);
  if (keyed[0] !== atlas || keyed[1] !== theme) showSymbolKey();
  keyed = [atlas, theme];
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
