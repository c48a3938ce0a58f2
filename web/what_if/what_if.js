// Close, edit, cut and embargo by clicking, and see where trade goes then.

import { ask } from "../api/client.js";
import { hexIn, listIn, state, toggled } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { exploreTool, visit } from "../explore/explore.js";
import { frame, lookAt } from "../frame/camera.js";
import { raiseDrawer } from "../frame/drawer.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { placeField } from "../frame/search.js";
import { currentSignal, go, openTool, untilShown } from "../frame/show.js";
import {
  actions,
  chips,
  choices,
  dropDown,
  hint,
  labelled,
  listWithButton,
} from "../frame/widgets.js";
import { entryOf } from "../live/entries.js";
import { nameForServer } from "../live/names.js";
import { polityOptions } from "../live/polities.js";
import {
  NO_SCENARIO,
  baseWorldAt,
  changeScenario,
  hasScenario,
  listedChanges,
  scenarioEntries,
  scenarioStep,
  scenarioSummary,
  toggleEntry,
} from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { BOW_SCALE } from "../map/drawing.js";
import { galaxyOf, hexName, linksAt, sectorNumber, worldIn } from "../map/galaxy.js";
import { boxOfHexes, sameHex } from "../map/geometry.js";
import { map, scaleAt } from "../map/map.js";
import { markPending } from "../map/pending_mark.js";
import { changesView } from "../runs/changes.js";
import { keepForm, keepTrial } from "../runs/keep.js";
import { staleMark } from "../runs/provenance.js";
import { keepAsEventForm } from "../timeline/keep_event.js";
import { worldEditor } from "./editor.js";
import { undoButtons } from "./undo_buttons.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { CameraMove, Place, Tool, View } from "../frame/types.d.ts"
 * @import { ClickTarget, Link, MapChoice, World } from "../map/types.d.ts"
 */

/** @type {[string, string][]} */
const WHAT_IF_CLICKS = [
  ["", "Close"],
  ["edit", "Edit"],
  ["cut", "Cut"],
  ["embargo", "Embargo"],
];

const whatIfClick = () => WHAT_IF_CLICKS.find(([click]) => click === state.click)?.[0] ?? "";

/**
 * Whether an event or a kept what-if has closed it.
 * @param {Pair} hex
 */
const wasClosed = (hex) =>
  live.baseAtlas.changes.marks.some(
    ({ name, hexes }) => name === "closed" && hexes.some((each) => sameHex(each, hex)),
  );

/**
 * Or reopens it.
 * @type {(world: World, look?: CameraMove) => void}
 */
function closeWorld({ hex }, look) {
  markPending([hex]);
  toggleEntry(wasClosed(hex) ? "reopen" : "close", hex.join());
  lookAt(boxOfHexes([hex]), look);
}

/** @param {[Pair, Pair]} ends */
function cutLink(ends) {
  markPending(ends);
  toggleEntry("cut", ends.join());
}

/**
 * The first side waits in the address for the second.
 * @param {string} code
 */
function takeSide(code) {
  if (!state.side || !code) go({ side: code });
  else if (code === state.side) notify("That is the same side. Choose another.");
  else
    changeScenario({
      side: "",
      embargo: toggled(state.embargo, entryOf(...[state.side, code].sort())),
    });
}

/** @param {World} world */
async function takeSideOf({ hex }) {
  const signal = currentSignal();
  const { allegiance } = await ask(live.run.id, "/world", { name: nameForServer(hex), limit: 1 });
  const family = live.base.allegiances.find(({ code }) => code === allegiance)?.family;
  const isListed = polityOptions(live.base).some(([code]) => code === family);
  if (!signal.aborted) takeSide(family && isListed ? family : allegiance);
}

/** @type {(hex: Pair, look?: CameraMove) => void} */
export function chooseHex(hex, look) {
  raiseDrawer();
  go({ world: hex.join(), link: "", partner: "" });
  lookAt(boxOfHexes([hex]), look);
}

/** @param {MapChoice} choice */
function changeByClick({ world, link, hex }) {
  const click = whatIfClick();
  const at = world?.hex ?? (click === "edit" && hex && sectorNumber(hex) >= 0 ? hex : undefined);
  if (click === "" && world) closeWorld(world);
  else if (click === "embargo" && world) notifyingErrors(() => takeSideOf(world));
  else if (click === "cut" && link) cutLink(link.ends);
  // From afar, the user could not tell which hex the click has hit.
  else if (at) chooseHex(at, world || scaleAt(map.getZoom()) >= BOW_SCALE ? undefined : "frame");
}

/**
 * For what is chosen by name: a second choice does not undo the first, as a second click does.
 * @type {(field: string, entry: string, add: () => void) => void}
 */
const addOnce = (field, entry, add) =>
  listIn(state[field]).includes(entry) ? notify("This what-if has that already.") : add();

function closeControls() {
  const closeArea = (/** @type {Place} */ { part, area }) => {
    addOnce("areas", `${part}`, () => toggleEntry("areas", `${part}`));
    if (area) frame(area);
  };
  const closePolity = (/** @type {string} */ code) =>
    addOnce("polities", entryOf(code), () => toggleEntry("polities", entryOf(code)));
  return element(
    "div",
    placeField(
      "Close a world or an area",
      undefined,
      (world) =>
        wasClosed(world.hex) && !listIn(state.reopen).includes(`${world.hex}`)
          ? notify("That world is closed already. A click on the map reopens it.")
          : addOnce("close", `${world.hex}`, () => closeWorld(world, "frame")),
      closeArea,
    ),
    listWithButton("A polity", polityOptions(live.base, "Choose…"), "Close", closePolity),
  );
}

export function editControls() {
  const hex = hexIn(state.world);
  if (hex && sectorNumber(hex) >= 0) return worldEditor(hex);
  const edit = (/** @type {Pair} */ at) => chooseHex(at, "frame");
  return placeField(
    "Edit a world or an empty hex",
    undefined,
    (world) => edit(world.hex),
    undefined,
    edit,
  );
}

function cutControls() {
  const world = worldIn(state.world);
  const links = world ? linksAt(world.hex, baseWorldAt(world.hex) && galaxyOf(live.baseAtlas)) : [];
  const choice = (/** @type {Link} */ { ends }) => {
    const other = ends[world && sameHex(ends[0], world.hex) ? 1 : 0];
    const isCut = listIn(state.cut).includes(ends.join());
    return having(
      button("plain", () => cutLink(ends), hexName(other)),
      { "aria-pressed": `${isCut}` },
    );
  };
  return element(
    "div",
    placeField("Cut a link of", world, (chosen) => chooseHex(chosen.hex, "frame")),
    actions(...links.map(choice)),
  );
}

function embargoControls() {
  const options = polityOptions(live.base, "Click a world, or choose…");
  return element(
    "div",
    labelled(
      "One side",
      dropDown(options, state.side, (side) => go({ side })),
    ),
    !!state.side && listWithButton("The other side", options, "Embargo", takeSide),
  );
}

/** @type {Record<string, {controls: () => HTMLElement, hint: string, wants?: ClickTarget}>} */
const WHAT_IF_PANELS = {
  "": {
    controls: closeControls,
    hint: "Click a world to blockade it, and watch trade find another way.",
    wants: "world",
  },
  edit: {
    controls: editControls,
    hint: "Click a world to change it, or an empty hex to put one there.",
    wants: "hex",
  },
  cut: { controls: cutControls, hint: "Click a link to cut it." },
  embargo: {
    controls: embargoControls,
    hint: "Click a world of each side. No ship will then jump between the two.",
    wants: "world",
  },
};

/** @param {string} run the one that the what-if has been kept as */
const openKept = (run) => openTool("runs", { ...NO_SCENARIO, run, since: live.undated.id });

/** @type {(label: string, isPrivate: boolean, open?: (run: string) => void) => Promise<void>} */
export async function keepWhatIf(label, isPrivate, open = openKept) {
  // The last change may still be running.
  await untilShown();
  const { run, base } = live;
  if (run === base) throw new UserError("not kept, as this what-if has no result");
  const kept = await keepTrial(
    run.id,
    (label || scenarioSummary()) + staleMark(base.id),
    isPrivate,
  );
  // The user may have gone on to another what-if meanwhile.
  if (state.trial === run.id) open(kept);
}

function whatIfControls() {
  if (!isReferee()) {
    const items = listedChanges().map(({ text }) => element("li", text));
    return [element("h3", "The referee's changes"), element("ul", ...items)];
  }
  return [
    choices("A click on the map will", WHAT_IF_CLICKS, whatIfClick(), (click) =>
      go({ click, side: "" }, { how: "replace" }),
    ),
    WHAT_IF_PANELS[whatIfClick()].controls(),
    chips(listedChanges().map(({ text, takeOut }) => [text, takeOut])),
    !!(scenarioStep(-1) || scenarioStep(1)) && undoButtons(),
  ];
}

const whatIfKeepForm = () =>
  isReferee() &&
  hasScenario() &&
  element(
    "div",
    // Who has come from the timeline wants an event, and not a run.
    !state.adding &&
      keepForm(state.trial ?? "", {
        keep: keepWhatIf,
        open: openKept,
        discard: () => go(NO_SCENARIO),
      }),
    keepAsEventForm(),
  );

function whatIfQuestion() {
  const isHalfMade = state.side || (["edit", "cut"].includes(whatIfClick()) && state.world);
  return hasScenario() && !isHalfMade ? scenarioSummary() : undefined;
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function whatIfView(signal) {
  const marked = ["edit", "cut"].includes(whatIfClick()) ? worldIn(state.world) : undefined;
  const hex = whatIfClick() === "edit" && !marked ? hexIn(state.world) : undefined;
  if (live.run === live.base) {
    const words = "Nothing is stored unless you keep it, and Back undoes a change.";
    return {
      overlay: { world: marked, hex },
      box: boxOfHexes([marked?.hex, hex].filter((each) => !!each)),
      nodes: [hint(WHAT_IF_PANELS[whatIfClick()].hint), hint(words)],
    };
  }
  const view = await changesView(signal);
  return {
    overlay: { ...view.overlay, world: view.overlay?.world ?? marked, hex },
    box: view.box ?? boxOfHexes(scenarioEntries().flatMap(({ hexes }) => hexes)),
    nodes: [noteList(live.run.notes ?? []), ...view.nodes],
  };
}

/** @type {(text: string, click: string, then?: () => void) => HTMLElement} */
const whatIfOffer = (text, click, then) =>
  button(
    click === "edit" ? "plain" : "primary",
    () => {
      openTool("what-if", { click });
      then?.();
    },
    text,
  );

/** @type {Tool} */
export const whatIfTool = {
  name: "what-if",
  title: "What if",
  offered: () => isReferee() || hasScenario(),
  controls: whatIfControls,
  question: whatIfQuestion,
  preface: whatIfKeepForm,
  view: whatIfView,
  wants: () => WHAT_IF_PANELS[whatIfClick()].wants,
  pick: (choice) => (isReferee() ? changeByClick(choice) : exploreTool.pick?.(choice)),
  // To look for a world is not yet to close it.
  find: (world) => (isReferee() ? chooseHex(world.hex, "frame") : visit(world)),
  findHex: (hex) =>
    whatIfClick() === "edit" ? chooseHex(hex, "frame") : lookAt(boxOfHexes([hex]), "frame"),
  offers({ world, link, closed }) {
    if (!isReferee()) return [];
    if (link)
      return [
        whatIfOffer(listIn(state.cut).includes(link.ends.join()) ? "Rejoin" : "Cut it", "cut", () =>
          cutLink(link.ends),
        ),
      ];
    if (!world) return [whatIfOffer("Try a what-if", "")];
    const canReopen = wasClosed(world.hex)
      ? !listIn(state.reopen).includes(world.hex.join())
      : listIn(state.close).includes(world.hex.join());
    const toggle = whatIfOffer(canReopen ? "Reopen" : "Blockade", "", () => closeWorld(world));
    return [...(canReopen || !closed ? [toggle] : []), whatIfOffer("Edit", "edit")];
  },
};
