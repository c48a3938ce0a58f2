import { ask } from "../api/client.js";
import { listIn, state, toggled } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { shortAmount } from "../base/words.js";
import { notifyingErrors } from "../frame/notice.js";
import { go, showControls } from "../frame/show.js";
import {
  actions,
  checkBox,
  dropDown,
  fold,
  hint,
  labelled,
  removeButton,
} from "../frame/widgets.js";
import { paintAt } from "../live/chart_changes.js";
import { nameForServer } from "../live/names.js";
import {
  ZONE_WORDS,
  baseName,
  baseWorldAt,
  changeScenario,
  editsOf,
  toggleEntry,
  withEdit,
  withoutChangesAt,
} from "../live/scenario.js";
import { live } from "../live/session.js";
import { placeName } from "../map/galaxy.js";
import { markPending } from "../map/pending_mark.js";

/**
 * @import { WorldPage } from "../api/answers.d.ts"
 * @import { Child, Pair, State } from "../base/types.d.ts"
 */

/** @type {(digits: string, text: (digit: string, value: number) => string) => [string, string][]} */
const digitOptions = (digits, text) =>
  [...digits].map((digit, value) => [digit, text(digit, value)]);

const STARPORT_OPTIONS = digitOptions("ABCDEX", (digit) => digit);
const POPULATION_OPTIONS = digitOptions("0123456789ABC", (digit, value) =>
  value ? `${digit}: ${shortAmount(10 ** value)}` : "0: none",
);
const TECH_OPTIONS = digitOptions("0123456789ABCDEFGHJK", (digit, value) =>
  value > 9 ? `${digit}: ${value}` : digit,
);

/**
 * The digits of a UWP that are seldom changed, each with its place and its highest value.
 * @type {[label: string, field: string, place: number, last: string][]}
 */
const OTHER_DIGITS = [
  ["Size", "size", 1, "F"],
  ["Atmosphere", "atmosphere", 2, "F"],
  ["Hydrographics", "hydrographics", 3, "A"],
  ["Government", "government", 5, "F"],
  ["Law level", "law", 6, "J"],
];

/** @param {string} last */
const digitsUpTo = (last) =>
  digitOptions("0123456789ABCDEFGHJ".split(last)[0] + last, (digit) => digit);

/** @type {[label: string, field: string, example: string][]} */
const SYSTEM_FIELDS = [
  ["Stars", "stars", "G2 V M0 V"],
  ["Worlds in the system", "worlds", "8"],
  ["Importance", "ix", "{ 2 }"],
  ["Economic extension", "ex", "(D7E+5)"],
  ["Cultural extension", "cx", "[9C6D]"],
  ["Nobility", "nobility", "BcC"],
];

/** @param {(label: string, field: string, traits: {placeholder: string}) => HTMLElement} box */
const systemFields = (box) =>
  fold(
    "Stars and extensions",
    element(
      "div.pair",
      ...SYSTEM_FIELDS.map(([label, field, example]) =>
        box(label, field, { placeholder: `Such as ${example}` }),
      ),
    ),
  );

/** @type {(value: string, set: (value: string) => void) => HTMLElement} */
export const textBox = (value, set) =>
  having(element("input"), {
    value,
    autocomplete: "off",
    spellcheck: "false",
    onchange: ({ target }) => set(target.value.trim()),
  });

/** @returns {[string, string][]} */
function allegianceOptions() {
  // The what-if may have founded or renamed a polity.
  const all = [...live.base.allegiances, ...live.run.allegiances];
  return [...new Map(all.map(({ code, name }) => [code, name ? `${name} (${code})` : code]))];
}

/**
 * Once the world is there, a field takes effect as soon as it is left.
 * @param {Pair} hex an empty one
 */
function newWorldForm(hex) {
  /** @type {State} */
  const edits = { uwp: "C565555-9", ...editsOf(hex) };
  const isAdded = editsOf(hex).uwp !== undefined;
  const apply = (/** @type {HTMLFormElement} */ form) => {
    const fields = [...new FormData(form)].map(([field, value]) => [
      field,
      `${value}`.trim() || undefined,
    ]);
    const edit = withEdit(hex, Object.fromEntries(fields));
    if (!form.reportValidity() || edit === state.edit) return;
    markPending([hex]);
    changeScenario({ edit });
  };
  /** @type {(label: string, field: string, traits?: object) => HTMLElement} */
  const box = (label, field, traits) =>
    labelled(
      label,
      having(element("input"), {
        name: field,
        value: edits[field],
        autocomplete: "off",
        ...traits,
      }),
    );
  /** @type {(label: string, field: string, options: [string, string][]) => HTMLElement} */
  const list = (label, field, options) =>
    labelled(label, having(dropDown(options, edits[field] ?? ""), { name: field }));
  const form = element(
    "form",
    element(
      "div.pair",
      box("Name", "name"),
      box("UWP", "uwp", { required: true }),
      list("Zone", "zone", [
        ["", ZONE_WORDS.G],
        ["A", ZONE_WORDS.A],
        ["R", ZONE_WORDS.R],
      ]),
      list("Allegiance", "allegiance", [["", "None"], ...allegianceOptions()]),
      box("PBG", "pbg", { placeholder: "Such as 703" }),
      box("Bases", "bases"),
    ),
    box("Remarks", "remarks"),
    systemFields(box),
    actions(
      element("button.primary", isAdded ? "Change the world" : "Add the world"),
      isAdded && button("plain", () => changeScenario(withoutChangesAt(hex)), "Take it out"),
    ),
  );
  return having(form, {
    onchange: ({ currentTarget }) => isAdded && apply(currentTarget),
    onsubmit(event) {
      event.preventDefault();
      apply(event.target);
    },
  });
}

/** @type {(hex: Pair, page: WorldPage) => Child[]} */
function editForm(hex, page) {
  const { uwp, name, zone, allegiance, remarks, bases, pbg, stars, extensions } = page;
  const digits = { starport: uwp[0], population: uwp[4], tech_level: uwp[8] };
  /** @type {Record<string, string>} */
  const before = { ...digits, name, zone, allegiance, remarks, bases, pbg, stars };
  before.allegiance = paintAt(hex) ?? allegiance;
  for (const [, field, place] of OTHER_DIGITS) before[field] = uwp[place];
  for (const [field, value] of Object.entries(extensions)) before[field] = `${value ?? ""}`;
  const edits = editsOf(hex);
  const now = { ...before, ...edits };
  const set = (/** @type {string} */ field) => (/** @type {string} */ value) => {
    markPending([hex]);
    changeScenario({
      edit: withEdit(hex, {
        ...editsOf(hex),
        [field]: value === before[field] ? undefined : value,
      }),
    });
  };
  /** @type {(label: string, field: string, options: [string, string][]) => HTMLElement} */
  const list = (label, field, options) => {
    const isKnown = options.some(([value]) => value === now[field]);
    return labelled(
      label,
      dropDown(isKnown ? options : [[now[field], now[field]], ...options], now[field], set(field)),
    );
  };
  /** @type {(label: string, field: string, traits?: {placeholder?: string}) => HTMLElement} */
  const text = (label, field, traits = {}) =>
    labelled(label, having(textBox(now[field], set(field)), traits));
  return [
    element(
      "div.triple",
      list("Starport", "starport", STARPORT_OPTIONS),
      list("Population", "population", POPULATION_OPTIONS),
      list("Tech level", "tech_level", TECH_OPTIONS),
    ),
    element(
      "div.pair",
      list("Zone", "zone", Object.entries(ZONE_WORDS)),
      list("Allegiance", "allegiance", allegianceOptions()),
    ),
    fold(
      "Name, remarks and bases",
      text("Name", "name"),
      text("Remarks", "remarks"),
      element("div.pair", text("Bases", "bases"), text("PBG", "pbg")),
    ),
    fold(
      "The rest of the profile",
      element(
        "div.triple",
        ...OTHER_DIGITS.map(([label, field, , last]) => list(label, field, digitsUpTo(last))),
      ),
      checkBox("Trade codes follow the edited profiles", !!state.derive, (isOn) =>
        changeScenario({ derive: isOn ? "1" : "" }),
      ),
    ),
    systemFields(text),
    actions(button("plain", () => removeWorld(hex), "Remove the world")),
  ];
}

/**
 * Whatever else was said of it would contradict that.
 * @param {Pair} hex
 */
function removeWorld(hex) {
  const changes = withoutChangesAt(hex);
  markPending([hex]);
  changeScenario({
    ...changes,
    world: "",
    remove: toggled(changes.remove ?? state.remove, hex.join()),
  });
}

/**
 * The last world's line that the editor asked for. The form does not wait for a trial, so that the
 * user can go on changing it while one runs, and can mend a value that was refused.
 * @type {{key: string, page?: WorldPage} | undefined}
 */
let editedWorld;

/** @param {Pair} hex */
export function worldEditor(hex) {
  const close = removeButton("Close the editor", () => go({ world: "" }));
  const box = (/** @type {string} */ title, /** @type {Child[]} */ ...form) =>
    having(element("section.box", element("div.heading", element("h3", title), close), ...form), {
      id: `editor-${hex.join("_")}`,
    });
  if (!baseWorldAt(hex)) return box(`A new world at ${placeName(hex)}`, newWorldForm(hex));
  if (listIn(state.remove).includes(`${hex}`)) {
    const putBack = button("plain", () => toggleEntry("remove", `${hex}`), "Put it back");
    return box(baseName(hex), hint("This what-if removes it."), actions(putBack));
  }
  const key = `${live.base.id} ${hex}`;
  if (editedWorld?.key !== key) {
    /** @type {NonNullable<typeof editedWorld>} */
    const asked = (editedWorld = { key });
    notifyingErrors(async () => {
      asked.page = await ask(live.base.id, "/world", { name: nameForServer(hex), limit: 1 });
      showControls();
    });
  }
  return box(baseName(hex), ...(editedWorld.page ? editForm(hex, editedWorld.page) : []));
}
