// Make a setting: new sectors, more beside those on the map, or one place rolled again.

import { post, request } from "../api/client.js";
import { listIn, state, toggled, wholeIn } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { capitalised, counted, sentence, tallied } from "../base/words.js";
import { exploreTool } from "../explore/explore.js";
import { raiseDrawer } from "../frame/drawer.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { scrollToTop } from "../frame/panel.js";
import { go, openTool, show, untilShown } from "../frame/show.js";
import {
  actions,
  choices,
  dropDown,
  hint,
  labelled,
  numberField,
  tally,
} from "../frame/widgets.js";
import { refreshRuns } from "../live/runs.js";
import { NO_SCENARIO, hasScenario } from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";
import { TrialJob } from "../live/trials.js";
import { atlas, galaxy } from "../map/galaxy.js";
import { keepBaseForm } from "../runs/keep.js";
import { askGenerator, densityOptions } from "./generator.js";
import { rollAgainTool } from "./roll_again.js";
import { sectorChart } from "./sector_chart.js";

/**
 * @import { Generation, Generator } from "../api/answers.d.ts"
 * @import { Query } from "../api/types.d.ts"
 * @import { Child } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 */

/** @type {[string, string][]} */
const MODES = [
  ["", "A new map"],
  ["beside", "Beside this map"],
];

/** @type {[string, string][]} */
const SIZES = [
  ["", "A sector"],
  ["subsector", "A subsector"],
  ["quadrant", "Four subsectors"],
  ["2x1", "2 × 1 sectors"],
  ["2x2", "2 × 2 sectors"],
  ["3x3", "3 × 3 sectors"],
  ["4x4", "4 × 4 sectors"],
];

/** @type {Record<string, string>} */
const SUBSECTORS = { subsector: "A", quadrant: "A,B,E,F" };

/** @type {[string, string][]} */
const SIDES = [
  ["", "The places that I choose"],
  ["around", "All around"],
  ["gaps", "The gaps between them"],
  ["coreward", "To coreward"],
  ["rimward", "To rimward"],
  ["spinward", "To spinward"],
  ["trailing", "To trailing"],
];

/** @type {Record<string, [label: string, least: number, most: number]>} */
const NUMBERS = {
  rifts: ["Rifts", 0, 100],
  polities: ["Polities a sector", 0, 32],
  make_seed: ["Seed", 0, 999_999_999],
};

/** @type {(options: [string, string][], field: string) => string} */
const chosenOf = (options, field) => options.find(([value]) => value === state[field])?.[0] ?? "";

const isBeside = () => chosenOf(MODES, "make") === "beside";

/** Those of the address that are empty on this map. */
const chosenPlaces = () =>
  listIn(state.places).filter(
    (place) => /^-?\d+,-?\d+$/.test(place) && !galaxy.sectorNumbers.has(place),
  );

/** @returns {Query} */
function wherePlaced() {
  const [fill, size] = [chosenOf(SIDES, "fill"), chosenOf(SIZES, "size")];
  if (isBeside()) return { beside: live.run.id, ...(fill ? { fill } : { at: chosenPlaces() }) };
  return SUBSECTORS[size] ? { subsector: SUBSECTORS[size] } : { size: size || undefined };
}

/** @type {(field: string) => number | undefined} */
const numberIn = (field) => wholeIn(field, NUMBERS[field][1], NUMBERS[field][2]);

let isMaking = false;

/** Makes the sectors, and goes on to their trade. */
async function makeAndRun() {
  await untilShown();
  const [beside, asked] = [isBeside(), live.base];
  const query = {
    ...wherePlaced(),
    name: state.make_name?.trim() || undefined,
    seed: numberIn("make_seed"),
    density: state.density,
    style: state.style,
    rifts: numberIn("rifts"),
    polities: numberIn("polities"),
  };
  notify("Making the worlds…");
  const { rows, notes } = await post("generate", { query });
  const { upload, seed, sectors } = /** @type {Generation} */ (rows);
  notify("");
  const made = sectors.length === 1 ? sectors[0].sector : counted(sectors.length, "new sector");
  const label = beside ? `${asked.label || atlas.title} and ${made}` : made;
  const begin = async () => {
    try {
      return await request("POST", "trials", { body: { upload, label } });
    } finally {
      // The trial has read the files, and they would take the place of some of the user's own.
      await request("DELETE", `uploads/${upload}`);
    }
  };
  const { id: run } = await new TrialJob("Finding the trade routes", begin, () => {}).finished;
  await refreshRuns();
  raiseDrawer();
  scrollToTop();
  const oldView = { since: "", at: "", volume: "", sector: "", world: "", link: "", date: "" };
  go({ ...NO_SCENARIO, ...oldView, run, ran: run, made: `${seed}`, places: "", make_name: "" });
  notify(notes.map(sentence).join(" "));
}

async function generate() {
  if (isMaking) return;
  isMaking = true;
  show();
  try {
    await notifyingErrors(makeAndRun);
  } finally {
    isMaking = false;
    show();
  }
}

/** @type {(label: string, field: string, options: [string, string][], usual?: string) => HTMLElement} */
const list = (label, field, options, usual = "") =>
  labelled(
    label,
    dropDown(options, state[field] ?? usual, (value) => go({ [field]: value }, { how: "replace" })),
  );

/** @returns {Child[]} */
function placesForm() {
  const chosen = chosenPlaces();
  const freePlace = (/** @type {string} */ place) =>
    having(
      button("free", () => go({ places: toggled(state.places, place) }, { how: "replace" }), place),
      { "aria-label": `Fill ${place}`, "aria-pressed": `${chosen.includes(place)}` },
    );
  const sectors = atlas.sectors.map(({ name, position: [x, y] }) => ({ name, x, y }));
  return [
    list("Fill", "fill", SIDES),
    !chosenOf(SIDES, "fill") &&
      (sectorChart(sectors, (position) => freePlace(`${position}`)) ||
        hint("This map is too large for a chart. Choose one of its sides.")),
    hasScenario() && hint("The what-if's worlds come along, but not what it closes or cuts."),
  ];
}

function obstacle() {
  const refused = Object.keys(NUMBERS).find(
    (field) => state[field] && numberIn(field) === undefined,
  );
  if (refused) return `“${NUMBERS[refused][0]}” needs a whole number within its limits.`;
  const lacksPlaces = isBeside() && !chosenOf(SIDES, "fill") && !chosenPlaces().length;
  return lacksPlaces && "Choose the empty places to fill. Coreward is up.";
}

/** @param {Generator} usual */
function generateForm(usual) {
  /** @type {(field: string, placeholder: string | number) => HTMLElement} */
  const box = (field, placeholder) => {
    const [label, least, most] = NUMBERS[field];
    return numberField(label, field, [least, most], `${placeholder}`, (value) =>
      go({ [field]: value }, { how: "replace" }),
    );
  };
  const name = having(element("input"), {
    value: state.make_name,
    placeholder: "Any",
    autocomplete: "off",
    oninput: ({ target }) => go({ make_name: target.value }, { how: "replace" }),
  });
  const densities = densityOptions(usual);
  if (!densities.some(([value]) => value === usual.density)) densities.unshift(["", "As set"]);
  /** @type {[string, string][]} */
  const styles = usual.styles.map((style) => [style, capitalised(style)]);
  const form = element(
    "form",
    isBeside() ? element("div", ...placesForm()) : list("Size", "size", SIZES),
    element(
      "div.pair",
      list("Density of worlds", "density", densities, usual.density),
      list("Style of names", "style", styles, usual.style),
    ),
    element("div.pair", box("rifts", usual.rifts), box("polities", usual.polities)),
    element("div.pair", labelled("Sector's name", name), box("make_seed", "Any")),
    actions(
      having(element("button.primary", isMaking ? "Generating…" : "Generate"), {
        disabled: isMaking || !!obstacle(),
      }),
    ),
    hint(obstacle() || "The trade is run at once. Nothing is stored unless you keep the run."),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      generate();
    },
  });
}

const madeBox = () =>
  !!state.made &&
  state.ran === live.base.id &&
  element(
    "section.box",
    element("h3", `Made from the seed ${state.made}`),
    tally([
      tallied(atlas.sectors.length, "sector"),
      tallied(galaxy.worlds.length, "world"),
      tallied(live.run.routes, "route"),
    ]),
    keepBaseForm(),
    actions(
      button("plain", () => openTool(exploreTool.name), "Explore it"),
      button("plain", () => openTool("sheets"), "Print it"),
      button("plain", () => openTool(rollAgainTool.name), "Roll a part again"),
    ),
  );

/** @returns {Promise<View>} */
async function generateView() {
  const usual = await askGenerator();
  const mode = choices("What to generate", MODES, chosenOf(MODES, "make"), (make) =>
    go({ make }, { how: "replace" }),
  );
  return { nodes: [madeBox(), mode, generateForm(usual)] };
}

/** @type {Tool} */
export const generateTool = {
  name: "generate",
  title: "Generate",
  tall: true,
  offered: isReferee,
  view: generateView,
};
