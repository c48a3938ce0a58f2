// Puts the page together, for a folder or for a server, and opens its address.

import { setTransport } from "./api/client.js";
import { httpTransport } from "./api/http.js";
import { numbersIn, readAddress, state, writeAddress } from "./base/address.js";
import { byId } from "./base/dom.js";
import { remember } from "./base/storage.js";
import { diskSource } from "./explore/disk.js";
import { exploreTool } from "./explore/explore.js";
import { setUpInput } from "./explore/input.js";
import { followAddress, noteView } from "./frame/camera.js";
import { setDrawer, setUpDrawer } from "./frame/drawer.js";
import { setUpKey } from "./frame/layers.js";
import { go, show, showControls } from "./frame/show.js";
import { setSource } from "./frame/source.js";
import { setToolGroups } from "./frame/tools.js";
import { setUpSharing } from "./live/share.js";
import { liveSource } from "./live/source.js";
import { atlas } from "./map/galaxy.js";
import { map } from "./map/map.js";
import { systemDarkMode, theme } from "./map/theme.js";
import { exportTool } from "./mapmaker/export.js";
import { mapmakerTool, setUpPainting } from "./mapmaker/mapmaker.js";
import { marketTool } from "./market/market.js";
import { bookTool } from "./port/book.js";
import { captainTool } from "./port/captain.js";
import { goodsTool } from "./port/goods.js";
import { weekTool } from "./port/week.js";
import { watchCampaign } from "./runs/campaign_file.js";
import { bookletTool, tabletopTool } from "./runs/players_maps.js";
import { runsTool } from "./runs/runs.js";
import { sheetsTool } from "./runs/sheets.js";
import { handoutTool } from "./secrets/handout.js";
import { notesTool } from "./secrets/notes.js";
import { secretsTool } from "./secrets/secrets.js";
import { generateTool } from "./sectors/generate.js";
import { rollAgainTool } from "./sectors/roll_again.js";
import { sectorsTool } from "./sectors/sectors.js";
import { takeDroppedFiles } from "./sectors/upload.js";
import { exposeTestHook } from "./test_hook.js";
import { timelineTool } from "./timeline/timeline.js";
import { reportsTool } from "./trade/reports.js";
import { routesTool } from "./trade/routes.js";
import { passageTool } from "./traffic/passage.js";
import { piratesTool } from "./traffic/pirates.js";
import { journeyTool } from "./travel/journey.js";
import { newsTool } from "./travel/news.js";
import { reachTool } from "./travel/reach.js";
import { setUpTool } from "./travel/set_up.js";
import { setUpUndoKeys } from "./what_if/undo_buttons.js";
import { whatIfTool } from "./what_if/what_if.js";
import { wikiTool } from "./wiki/wiki.js";
import { worldsTool } from "./worlds/worlds.js";

/** @type {import("./frame/types.d.ts").ToolGroup[]} */
const LIVE_GROUPS = [
  {
    title: "World",
    icon: "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18",
    tools: [exploreTool, worldsTool, routesTool, piratesTool, notesTool],
  },
  {
    title: "Ship",
    icon: "M12 2.5l7.5 16l-7.5-3.5l-7.5 3.5zM12 18.5v3",
    tools: [journeyTool, reachTool, marketTool, passageTool, setUpTool],
  },
  {
    title: "Port",
    icon: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5l8-4.5M12 12v9",
    tools: [weekTool, captainTool, goodsTool, bookTool],
  },
  {
    title: "Campaign",
    icon: "M5 21V4M5 4.5c5-3 9 3 14 0v9c-5 3-9-3-14 0",
    tools: [whatIfTool, timelineTool, newsTool, runsTool, secretsTool],
  },
  {
    title: "Reports",
    icon: "M4 20h16M7 16V10M12 16V4M17 16V8",
    tools: [reportsTool, sheetsTool, bookletTool, tabletopTool, handoutTool, exportTool, wikiTool],
  },
  {
    title: "Sectors",
    icon: "M4 4h16v16H4zM4 12h16M12 4v16",
    tools: [sectorsTool, generateTool, mapmakerTool, rollAgainTool],
  },
];

function openAddress() {
  readAddress();
  const [first, last] = [atlasData?.route[0], atlasData?.route.at(-1)];
  if (first && !state.at && !state.world) {
    // The route that the atlas was written for.
    writeAddress({ world: first.join(), partner: last?.join() }, "replace");
  }
  const look = !numbersIn(state.at, 3) ? "frame" : state.fit ? "reveal" : null;
  if (state.fit) writeAddress({ fit: "" }, "replace");
  setDrawer(state.tool || state.world || state.link ? "half" : "low");
  showControls();
  if (atlas) followAddress();
  show(look);
}

function switchTheme() {
  const name = theme.name === "dark" ? "light" : "dark";
  remember("theme", name);
  go({ theme: name }, { how: "replace" });
}

if (atlasData) {
  setSource(diskSource(atlasData));
  setToolGroups([{ title: "World", icon: "", tools: [exploreTool] }]);
} else {
  setTransport(httpTransport());
  setSource(liveSource());
  setToolGroups(LIVE_GROUPS);
  document.body.classList.add("live");
  takeDroppedFiles();
  setUpSharing();
  setUpPainting();
  setUpUndoKeys(whatIfTool.name, mapmakerTool.name);
  if (globalThis.portableEngine) watchCampaign(globalThis.portableEngine);
}
setUpDrawer();
setUpKey(go);
setUpInput();
byId("theme").addEventListener("click", () => atlas && switchTheme());
systemDarkMode.addEventListener("change", () => show());
addEventListener("popstate", openAddress);
map.on("moveend", noteView);
exposeTestHook();
openAddress();
