// Painting allegiance over hexes, and the polities to paint with.

import { ask } from "../api/client.js";
import { state } from "../base/address.js";
import { element, having } from "../base/dom.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { placeField } from "../frame/search.js";
import { currentSignal, go } from "../frame/show.js";
import { actions, checkBox, dropDown, fold, labelled } from "../frame/widgets.js";
import {
  NOBODY,
  editedPolities,
  editedPolityName,
  withChartEdits,
  withPaint,
} from "../live/chart_changes.js";
import { nameForServer } from "../live/names.js";
import { polityName } from "../live/polities.js";
import { changeScenario, editsUnderPaint } from "../live/scenario.js";
import { live } from "../live/session.js";
import { sectorNumber } from "../map/galaxy.js";
import { hexCentre } from "../map/geometry.js";
import { markPending } from "../map/pending_mark.js";
import { theme } from "../map/theme.js";
import { tiles } from "../map/tiles.js";
import { chartItem, colourFields, textField } from "./fields.js";

/**
 * @import { Pair } from "../base/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 * @import { MapmakerMode } from "./types.d.ts"
 */

/** @param {string} brush */
const takeBrush = (brush) => go({ brush }, { how: "replace" });

/** @type {(hex: Pair) => Pair[]} */
function hexesUnderBrush([x, y]) {
  const centre = hexCentre([x, y]);
  const reach = state.wide ? 1.1 : 0.1;
  const block = [-1, 0, 1].flatMap((dx) =>
    [-1, 0, 1].map((dy) => /** @type {Pair} */ ([x + dx, y + dy])),
  );
  return block.filter((hex) => {
    const other = hexCentre(hex);
    return sectorNumber(hex) >= 0 && Math.hypot(other.x - centre.x, other.y - centre.y) < reach;
  });
}

/** @param {Pair[]} path */
export function paintAlong(path) {
  const hexes = path.flatMap(hexesUnderBrush);
  const code = state.brush ?? NOBODY;
  const [paint, edit] = [withPaint(code, hexes), editsUnderPaint(code, hexes)];
  if (paint === (state.paint ?? "") && edit === (state.edit ?? "")) return;
  markPending(hexes);
  changeScenario({ paint, edit });
}

/** @param {Pair[]} path */
export function showStroke(path) {
  const colour = `color-mix(in srgb, ${theme.paper}, ${theme.route} 35%)`;
  const hexes = [...new Map(path.flatMap(hexesUnderBrush).map((hex) => [`${hex}`, hex])).values()];
  const band = { label: "", colour, otherColour: colour, width: 0, hexes };
  tiles.show({ ...tiles.picture, margins: hexes.length ? [band] : [] });
}

/** @param {World} world */
async function takeBrushOf({ hex }) {
  const signal = currentSignal();
  const { allegiance } = await ask(live.run.id, "/world", { name: nameForServer(hex), limit: 1 });
  if (!signal.aborted) takeBrush(allegiance === "--" ? NOBODY : allegiance);
}

/** @returns {[string, string][]} */
function brushOptions() {
  const { allegiances } = live.base;
  const families = allegiances.map(({ family }) => family);
  const codes = new Set([
    ...allegiances.map(({ code }) => code),
    ...editedPolities().filter((code) => !families.includes(code)),
    ...(state.brush ? [state.brush] : []),
  ]);
  codes.delete(NOBODY);
  codes.delete("--");
  const nameOf = (/** @type {string} */ code) =>
    live.run.allegiances.find((each) => each.code === code)?.name || editedPolityName(code);
  return [
    ["", "Click a world, or choose…"],
    [NOBODY, "Nobody"],
    ...[...codes].map((code) => {
      const text = nameOf(code) === code ? code : `${nameOf(code)} (${code})`;
      return /** @type {[string, string]} */ ([code, text]);
    }),
  ];
}

/**
 * Those of its family, which is what borders go by.
 * @param {string} code
 */
function polityFields(code) {
  const own = live.base.allegiances.find((each) => each.code === code);
  const polity = own?.family ?? code;
  const item = chartItem("polity_edit", polity);
  const name = own ? polityName(live.base, polity).split(",")[0] : "";
  return fold("Its name and colour", textField("Name", item, "name", name), colourFields(item));
}

function newPolityForm() {
  /** @type {(label: string, name: string, traits: object) => HTMLElement} */
  const box = (label, name, traits) =>
    labelled(
      label,
      having(element("input"), { name, required: true, autocomplete: "off", ...traits }),
    );
  const form = element(
    "form",
    element(
      "div.pair",
      box("Its name", "name", { placeholder: "Free League", pattern: ".*\\S.*" }),
      box("Its code", "code", {
        placeholder: "FrLe",
        pattern: "[A-Za-z0-9]{2,4}",
        title: "Two to four letters or digits",
      }),
    ),
    actions(element("button.plain", "Found it")),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      const typed = (/** @type {string} */ name) =>
        `${new FormData(event.target).get(name)}`.trim();
      const [code, name] = [typed("code"), typed("name")];
      const isTaken = live.base.allegiances.some((each) => [each.code, each.family].includes(code));
      if (isTaken || code === NOBODY) return notify(`The code ${code} is taken. Choose another.`);
      event.target.reset();
      event.target.closest("details").open = false;
      changeScenario({ brush: code, polity_edit: withChartEdits("polity_edit", code, { name }) });
    },
  });
}

/** @type {(field: string, label: string) => HTMLElement} */
const brushSwitch = (field, label) =>
  checkBox(label, !!state[field], (isOn) => go({ [field]: isOn ? "1" : "" }, { how: "replace" }));

/** @type {MapmakerMode} */
export const bordersMode = {
  title: "Borders",
  hint: () =>
    state.brush
      ? "Click the hexes that it is to have. Their worlds change sides, and the border follows."
      : "To move a border, click a world of the polity that is to grow.",
  wants: () => (state.brush ? "hex" : "world"),
  controls() {
    const { brush } = state;
    const paintAt = (/** @type {Pair} */ hex) => paintAlong([hex]);
    return [
      labelled("Give hexes to", dropDown(brushOptions(), brush ?? "", takeBrush)),
      !!brush &&
        element(
          "div",
          element(
            "div.pair",
            brushSwitch("wide", "A wide brush"),
            brushSwitch("drag", "Paint by dragging"),
          ),
          placeField("A world or hex", undefined, ({ hex }) => paintAt(hex), undefined, paintAt),
        ),
      !!brush && brush !== NOBODY && polityFields(brush),
      fold("A new polity", newPolityForm()),
    ];
  },
  pick({ world, hex = world?.hex }) {
    if (state.brush && hex) paintAlong([hex]);
    else if (world) notifyingErrors(() => takeBrushOf(world));
  },
};
