/* exported receiveDetails, detailsOf, stopsOf */

// A world's figures and routes are most of the data, so each sector's are loaded when first needed.

/** @type {DetailsByWorld} */
const loadedDetails = {};

/**
 * Called by the scripts in details/.
 * @param {DetailsByWorld} details
 */
function receiveDetails(details) {
  Object.assign(loadedDetails, details);
}

/**
 * Gives nothing if the sector's file is missing.
 * @param {World} world
 * @returns {Promise<Details | undefined>}
 */
async function detailsOf(world) {
  if (!loadedDetails[world.id]) {
    const script = document.createElement("script");
    script.src = `details/${sectorNumber(world.hex)}.js`;
    await new Promise((done) => {
      script.onload = script.onerror = done;
      document.head.append(script);
    });
    script.remove();
  }
  return loadedDetails[world.id];
}

/** @type {(world: World, partner: Partner) => World[]} */
function stopsOf(world, [, , , steps]) {
  let { id } = world;
  return [world, ...steps.map((step) => galaxy.worlds[(id += step)])];
}
