/* exported setUpControls, showControls, defaultVolume */

const volumeSlider = /** @type {HTMLInputElement} */ (byId("volume"));
const layerSwitches = [...byId("layers").querySelectorAll("input")];

/** A comparison starts with all links, as the unchanged ones are its context. */
const defaultVolume = atlasData.flows.comparison ? 0 : Math.log10(atlasData.flows.threshold);

function showCredits() {
  const credits = new Set(atlasData.sectors.map((sector) => sector.credits));
  byId("credits").textContent = [`${atlasData.caption}.`, ...credits].join(" ");
}

/** @type {(state: State, changed: () => void) => void} */
function setUpControls(state, changed) {
  showSymbolKey();
  showCredits();
  byId("controls").toggleAttribute("open", innerWidth > 900);

  const power = (/** @type {Link | undefined} */ link) =>
    Math.log10(Math.max(1, Math.abs(link?.volume ?? 0)));
  volumeSlider.min = `${Math.floor(Math.min(defaultVolume, power(galaxy.links[0])))}`;
  volumeSlider.max = `${Math.ceil(Math.max(defaultVolume, power(galaxy.links.at(-1))))}`;
  volumeSlider.addEventListener("input", () => {
    state.volume = volumeSlider.valueAsNumber;
    changed();
  });
  byId("layers").addEventListener("change", () => {
    const off = layerSwitches.filter((input) => !input.checked);
    state.hiddenLayers = new Set(off.map((input) => input.name));
    changed();
  });
}

/** @param {State} state */
function showControls(state) {
  const { volume, hiddenLayers } = state;
  const least = volume > 0 ? `${shortAmount(leastVolume(state))} credits` : "any volume";
  showBandKey(leastVolume(state));
  volumeSlider.value = `${volume}`;
  volumeSlider.setAttribute("aria-valuetext", least);
  byId("least-volume").textContent = least;
  for (const input of layerSwitches) input.checked = !hiddenLayers.has(input.name);
}
