// Edit the map itself. The edits are a what-if, so they can be undone, kept and exported.

import { state } from "../base/address.js";
import { button } from "../base/dom.js";
import { go, openTool } from "../frame/show.js";
import { currentTool } from "../frame/tools.js";
import { actions, chips, choices, hint } from "../frame/widgets.js";
import { NO_SCENARIO, changeScenario, hasScenario, listedChanges } from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { sectorNumber, worldAt } from "../map/galaxy.js";
import { keepForm } from "../runs/keep.js";
import { undoButtons } from "../what_if/undo_buttons.js";
import { keepWhatIf } from "../what_if/what_if.js";
import { bordersMode, paintAlong, showStroke } from "./borders.js";
import { chosenHex, labelsMode, namesMode, worldsMode } from "./places.js";
import { routesMode } from "./routes.js";
import { setUpStrokes } from "./stroke.js";

/**
 * @import { Tool } from "../frame/types.d.ts"
 * @import { MapChoice } from "../map/types.d.ts"
 * @import { MapmakerMode } from "./types.d.ts"
 */

/** @type {Map<string, MapmakerMode>} */
const MODES = new Map([
  ["", bordersMode],
  ["edit", worldsMode],
  ["names", namesMode],
  ["routes", routesMode],
  ["labels", labelsMode],
]);

const modeName = () => (MODES.has(state.click ?? "") ? (state.click ?? "") : "");
const mode = () => MODES.get(modeName()) ?? bordersMode;

/** @param {MapChoice} choice */
function pickWithinSectors(choice) {
  const hex = choice.world?.hex ?? choice.hex;
  if (hex && sectorNumber(hex) >= 0) mode().pick(choice);
}

function markOfChosenHex() {
  const hex = mode() === bordersMode ? undefined : chosenHex();
  const world = hex && worldAt(hex);
  return world ? { world } : { hex };
}

/** @param {string} run the one that the edits have been kept as */
const goOnWith = (run) => go({ ...NO_SCENARIO, run, since: "", date: "", known_at: "" });

const keepEditsForm = () =>
  hasScenario() &&
  keepForm(state.trial ?? "", {
    keep: (label, isPrivate) => keepWhatIf(label, isPrivate, goOnWith),
    open: goOnWith,
    discard: () => changeScenario(NO_SCENARIO),
  });

/** @type {Tool} */
export const mapmakerTool = {
  name: "mapmaker",
  title: "Edit the map",
  offered: isReferee,
  controls: () => [
    choices(
      "What to edit",
      [...MODES].map(([name, { title }]) => [name, title]),
      modeName(),
      (click) => go({ click, world: "", partner: "", link: "" }, { how: "replace" }),
    ),
    hint(mode().hint()),
    ...mode().controls(),
    undoButtons(),
    chips(listedChanges().map(({ text, takeOut }) => [text, takeOut])),
  ],
  preface: keepEditsForm,
  view: async () => ({
    overlay: mode().overlay?.() ?? markOfChosenHex(),
    nodes: [
      noteList(live.run.notes ?? []),
      hint("Nothing is stored unless you keep it, and your sector files are never changed."),
      actions(button("plain", () => openTool("export"), "Export the sectors…")),
    ],
  }),
  wants: () => mode().wants?.() ?? "hex",
  pick: pickWithinSectors,
};

export const setUpPainting = () =>
  setUpStrokes({
    isWanted: () =>
      currentTool() === mapmakerTool && mode() === bordersMode && !!state.brush && !!state.drag,
    show: showStroke,
    finish: paintAlong,
  });
