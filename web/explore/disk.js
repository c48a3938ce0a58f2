// An atlas that was written to a folder. A page from disk may run scripts but may not fetch, so its
// data comes as scripts.

import { UserError } from "../base/user_error.js";
import { show, showAtlas } from "../frame/show.js";
import { placeName, sectorNumber } from "../map/galaxy.js";

/**
 * @import { AtlasData, DetailsByWorld } from "../api/atlas.d.ts"
 * @import { Source } from "../frame/types.d.ts"
 */

/** @type {DetailsByWorld} */
const loadedDetails = {};

/**
 * Called by the scripts in details/.
 * @param {DetailsByWorld} details
 */
function receiveDetails(details) {
  Object.assign(loadedDetails, details);
}

/** @type {(data: AtlasData) => Source} */
export function diskSource(data) {
  Object.assign(window, { receiveDetails });
  return {
    prepare: async () => showAtlas(data),
    caption: () => data.caption,
    retry: () => show(),

    // A world's figures and routes are most of the data, so each sector's are loaded when needed.
    async detailsOf(world) {
      if (!loadedDetails[world.id]) {
        const script = document.createElement("script");
        script.src = `details/${sectorNumber(world.hex)}.js`;
        await new Promise((done) => {
          script.onload = script.onerror = done;
          document.head.append(script);
        });
        script.remove();
      }
      if (loadedDetails[world.id]) return loadedDetails[world.id];
      throw new UserError(`the file of ${placeName(world.hex)} is missing from the folder details`);
    },
  };
}
