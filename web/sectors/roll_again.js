// Roll one world or subsector again. The result is a what-if, so Back undoes it.

import { ask, askPage } from "../api/client.js";
import { hexIn, listIn, state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { sentence } from "../base/words.js";
import { lookAt } from "../frame/camera.js";
import { raiseDrawer } from "../frame/drawer.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { placeField } from "../frame/search.js";
import { go, untilShown } from "../frame/show.js";
import { actions, chips, dropDown, hint, labelled } from "../frame/widgets.js";
import { entryOf } from "../live/entries.js";
import { areaIn, nameForServer, nameOrPlace } from "../live/names.js";
import { BARRIER_FIELDS, ROLL_FIELDS, isRolled, isWithin, subsectorEntry } from "../live/rolled.js";
import { baseWorldAt, changeScenario, listedChanges, scenarioEntries } from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";
import { table } from "../live/table.js";
import { hexName, placeName, sectorNumber, worldAt } from "../map/galaxy.js";
import { boxOfHexes, firstHex } from "../map/geometry.js";
import { markPending } from "../map/pending_mark.js";
import { whatIfTool } from "../what_if/what_if.js";
import { askGenerator, densityOptions } from "./generator.js";

/**
 * @import { FoundWorld, Reroll } from "../api/answers.d.ts"
 * @import { Pair, State } from "../base/types.d.ts"
 * @import { CameraMove, Place, Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

const SEEDS = 1e9;

function chosenHex() {
  const hex = hexIn(state.world);
  return hex && sectorNumber(hex) >= 0 ? hex : undefined;
}

/** @type {(hex: Pair | undefined, look?: CameraMove) => void} */
function chooseHex(hex, look) {
  if (!hex || sectorNumber(hex) < 0) return;
  raiseDrawer();
  go({ world: hex.join(), link: "", partner: "" });
  lookAt(boxOfHexes([hex]), look);
}

/**
 * A subsector is chosen by a hex in its middle.
 * @param {Place} place
 */
function chooseArea({ part: [x, y, index] = [] }) {
  if (index === undefined) return notify("Choose one of its subsectors or worlds.");
  const [left, top] = firstHex([x, y]);
  chooseHex([left + 8 * (index % 4) + 4, top + 10 * Math.floor(index / 4) + 4], "frame");
}

/**
 * The address's scenario with the roll on top. Nothing else may name a world that is gone.
 * @type {(place: string, roll: Reroll) => State}
 */
function withRoll(place, { worlds, removed }) {
  const gone = new Set(removed.map(String));
  const replaced = new Set([...gone, ...worlds.map(({ hex }) => `${hex}`)]);
  /** @type {Record<string, string[]>} */
  const lists = Object.fromEntries([...ROLL_FIELDS, ...BARRIER_FIELDS].map((field) => [field, []]));
  for (const { field, entry, hexes } of scenarioEntries()) {
    const outdated = ROLL_FIELDS.includes(field) ? replaced : gone;
    const isOutdated =
      field === "rolled"
        ? entry === place || hexes.some((hex) => isWithin(place, hex))
        : hexes.some((hex) => outdated.has(`${hex}`));
    if (!isOutdated) lists[field]?.push(entry);
  }
  for (const { hex, edits } of worlds)
    lists.edit.push(...Object.entries(edits).map((edit) => entryOf(...hex, ...edit)));
  lists.remove.push(...removed.filter((hex) => baseWorldAt(hex)).map(String));
  const hex = hexIn(place);
  if (!hex || !isRolled(hex) || listIn(state.rolled).includes(place)) lists.rolled.push(place);
  return Object.fromEntries(Object.entries(lists).map(([field, list]) => [field, list.join(";")]));
}

/** @param {string} place an entry of the field `rolled` */
async function roll(place) {
  // It goes on top of the last change, which may still be running.
  await untilShown();
  const [hex, asked] = [hexIn(place), live.run.id];
  const { rows, notes } = await askPage(asked, "/reroll", {
    place: hex ? nameForServer(hex) : `${areaIn(place)?.key} subsector`,
    density: state.roll_density,
    seed: Math.floor(Math.random() * SEEDS),
  });
  await untilShown();
  if (live.run.id !== asked) return;
  markPending(rows.worlds.map((world) => world.hex));
  changeScenario(withRoll(place, rows));
  notify(notes.map(sentence).join(" "));
}

function rollControls() {
  const hex = chosenHex();
  const world = hex && worldAt(hex);
  /** @type {(place: string, text: string) => HTMLElement} */
  const rollButton = (place, text) =>
    button("primary", () => notifyingErrors(() => roll(place)), text);
  return [
    placeField(
      "A world, a hex or a subsector",
      world,
      (found) => chooseHex(found.hex, "frame"),
      chooseArea,
      (empty) => chooseHex(empty, "frame"),
    ),
    hex &&
      actions(
        // First, as the other changes its width with each roll.
        rollButton(subsectorEntry(hex), `Roll ${areaIn(subsectorEntry(hex))?.name}`),
        rollButton(`${hex}`, world ? `Roll ${hexName(hex)}` : `Roll a world at ${placeName(hex)}`),
      ),
    chips(listedChanges().map(({ text, takeOut }) => [text, takeOut])),
  ];
}

/** @type {Column<FoundWorld>[]} */
const COLUMNS = [
  { heading: "World", text: true, cell: (row) => nameOrPlace(row.name, row.sector, row.hex) },
  { heading: "Hex", text: true, cell: (row) => row.hex },
  { heading: "UWP", text: true, cell: (row) => row.uwp },
  { heading: "Remarks", text: true, cell: (row) => row.remarks },
];

/** @type {(signal: AbortSignal) => Promise<View>} */
async function rollView(signal) {
  const hex = chosenHex();
  const words =
    "A world keeps its name and allegiance. A subsector gets new worlds, and keeps its capitals. Back undoes a roll.";
  if (!hex) return { nodes: [hint("Click a world or an empty hex."), hint(words)] };
  const area = areaIn(subsectorEntry(hex));
  const query = { subsector: area?.key, sort: "hex", limit: 80 };
  const rows = await ask(live.run.id, "/worlds", query, signal);
  const chosen = rows.filter((row) => nameForServer(hex).endsWith(row.hex));
  const world = worldAt(hex);
  const densities = dropDown(
    [["", "About as now"], ...densityOptions(await askGenerator())],
    state.roll_density,
    (density) => go({ roll_density: density }, { how: "replace" }),
  );
  return {
    overlay: world ? { world } : { hex },
    box: boxOfHexes([hex]),
    nodes: [
      chosen.length > 0 &&
        having(table(COLUMNS, chosen, { unwrapped: true }), {
          role: "group",
          "aria-label": "The chosen world",
        }),
      hint(words),
      element("h3", area?.name),
      labelled("Its density when rolled", densities),
      rows.length ? table(COLUMNS, rows, { unwrapped: true }) : hint("It has no worlds."),
    ],
  };
}

/** @type {Tool} */
export const rollAgainTool = {
  name: "roll",
  title: "Roll again",
  offered: isReferee,
  controls: rollControls,
  preface: whatIfTool.preface,
  view: rollView,
  wants: () => "hex",
  pick: ({ world, hex }) => chooseHex(world?.hex ?? hex),
  find: (world) => chooseHex(world.hex, "frame"),
  findHex: (hex) => chooseHex(hex, "frame"),
};
