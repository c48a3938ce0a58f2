/* exported readAddress, writeAddress */

// The view is kept after the # of the address. Worlds go by their hexes, so that a bookmark
// outlives the run that it was made from.

/**
 * @param {string | null} text
 * @param {number} count
 */
function numbersIn(text, count) {
  const numbers = (text || "none").split(",").map(Number);
  const sound = numbers.length === count && numbers.every((number) => Math.abs(number) < 1e9);
  return sound ? numbers : undefined;
}

/** Whatever makes no sense is left out. */
function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const worldIn = (/** @type {string} */ field) => {
    const hex = numbersIn(fields.get(field), 2);
    return hex && worldAt([hex[0], hex[1]]);
  };
  const ends = fields.get("link");
  return {
    view: numbersIn(fields.get("at"), 3),
    volume: numbersIn(fields.get("volume"), 1)?.[0],
    hiddenLayers: new Set(fields.get("hide")?.split(",")),
    world: worldIn("world"),
    partner: worldIn("partner"),
    link: ends ? galaxy.links.find((link) => `${link.ends}` === ends) : undefined,
  };
}

/** @type {(map: L.Map, state: State) => void} */
function writeAddress(map, state) {
  const { lng, lat } = map.getCenter();
  const fields = {
    at: `${lng.toFixed(2)},${lat.toFixed(2)},${map.getZoom()}`,
    volume: `${state.volume}`,
    hide: [...state.hiddenLayers].join(),
    world: state.world?.hex.join(),
    partner: state.route.at(-1)?.hex.join(),
    link: state.link?.ends.join(),
  };
  const given = Object.entries(fields).filter(([, value]) => value);
  history.replaceState(null, "", `#${given.map((field) => field.join("=")).join("&")}`);
}
