// Puts the page together, for a folder or for a server, and opens its address.

import { setTransport } from "./api/client.js";
import { httpTransport } from "./api/http.js";
import { numbersIn, readAddress, state, writeAddress } from "./base/address.js";
import { byId } from "./base/dom.js";
import { diskSource } from "./explore/disk.js";
import { exploreTool } from "./explore/explore.js";
import { setUpInput } from "./explore/input.js";
import { followAddress, noteView } from "./frame/camera.js";
import { setDrawer, setUpDrawer } from "./frame/drawer.js";
import { setUpKey } from "./frame/layers.js";
import { go, show, showControls } from "./frame/show.js";
import { setSource } from "./frame/source.js";
import { setTools } from "./frame/tools.js";
import { liveSource } from "./live/source.js";
import { atlas } from "./map/galaxy.js";
import { map } from "./map/map.js";
import { theme } from "./map/theme.js";
import { marketTool } from "./market/market.js";
import { runsTool } from "./runs/runs.js";
import { sectorsTool } from "./sectors/sectors.js";
import { takeDroppedFiles } from "./sectors/upload.js";
import { exposeTestHook } from "./test_hook.js";
import { reportsTool } from "./trade/reports.js";
import { routesTool } from "./trade/routes.js";
import { journeyTool } from "./travel/journey.js";
import { newsTool } from "./travel/news.js";
import { reachTool } from "./travel/reach.js";
import { whatIfTool } from "./what_if/what_if.js";

function openAddress() {
  readAddress();
  const [first, last] = [atlasData?.route[0], atlasData?.route.at(-1)];
  if (first && !state.at && !state.world) {
    // The route that the atlas was written for.
    writeAddress({ world: first.join(), partner: last?.join() }, "replace");
  }
  const look = numbersIn(state.at, 3) ? null : "frame";
  setDrawer(state.tool || state.world || state.link ? "half" : "low");
  showControls();
  if (atlas) followAddress();
  show(look);
}

const switchTheme = () => go({ theme: theme.name === "dark" ? "light" : "dark" });

if (atlasData) {
  setSource(diskSource(atlasData));
  setTools([exploreTool]);
} else {
  setTransport(httpTransport());
  setSource(liveSource());
  setTools([
    exploreTool,
    journeyTool,
    reachTool,
    marketTool,
    newsTool,
    routesTool,
    whatIfTool,
    reportsTool,
    runsTool,
    sectorsTool,
  ]);
  document.body.classList.add("live");
  takeDroppedFiles();
}
setUpDrawer();
setUpKey(go);
setUpInput();
byId("theme").addEventListener("click", () => atlas && switchTheme());
addEventListener("popstate", openAddress);
map.on("moveend", noteView);
exposeTestHook();
openAddress();
