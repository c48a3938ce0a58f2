import { state, toggled } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { keepFormRaised, lowerForm } from "../frame/panel.js";
import { placeField } from "../frame/search.js";
import { go } from "../frame/show.js";
import {
  actions,
  checkBox,
  chips,
  dropDown,
  fold,
  hint,
  labelled,
  numberField,
} from "../frame/widgets.js";
import { polityOptions } from "../live/polities.js";
import { live } from "../live/session.js";
import { FIRST_PAGE } from "../live/table.js";
import { hexName } from "../map/galaxy.js";
import {
  MOST_PARSECS,
  TYPED_CONDITIONS,
  ZONES,
  centre,
  chosenArea,
  chosenPolity,
  chosenZones,
  noConditions,
} from "./conditions.js";

/** @import { Pair, State } from "../base/types.d.ts" */

/** @type {(changes: State, how?: "push" | "replace") => void} */
function setConditions(changes, how) {
  keepFormRaised();
  go({ ...changes, ...FIRST_PAGE }, { how });
}

/** @param {Pair} hex */
export const measureFrom = (hex) =>
  go({ find_near: `${hex}`, sort: "", reverse: "", ...FIRST_PAGE }, { look: "frame" });

/**
 * It takes effect when it is left, as half a range would be refused.
 * @param {string} parameter
 */
function typedField(parameter) {
  const { label, example } = TYPED_CONDITIONS[parameter];
  const input = having(element("input"), {
    value: state[`find_${parameter}`],
    placeholder: example,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    onchange: ({ target }) => setConditions({ [`find_${parameter}`]: target.value.trim() }),
  });
  return labelled(label, input);
}

function placeFields() {
  const [hex, area] = [centre(), chosenArea()];
  /** @type {[string, () => void][]} */
  const bounds = [];
  if (area) bounds.push([`In ${area.name}`, () => setConditions({ find_area: "" })]);
  if (hex) bounds.push([`Near ${hexName(hex)}`, () => setConditions({ find_near: "" })]);
  return [
    element(
      hex ? "div.pair" : "div",
      placeField(
        "Near a world, or in an area",
        undefined,
        (world) => measureFrom(world.hex),
        ({ part }) => go({ find_area: `${part}`, ...FIRST_PAGE }, { look: "frame" }),
        measureFrom,
      ),
      hex &&
        numberField("Within parsecs", "find_within", [0, MOST_PARSECS], "Any", (find_within) =>
          setConditions({ find_within }, "replace"),
        ),
    ),
    chips(bounds),
  ];
}

const moreFields = () =>
  fold(
    "More conditions",
    element(
      "div.triple",
      ...["size", "atmosphere", "hydrographics", "government", "law", "uwp"].map(typedField),
    ),
    hint("A digit, a range as 9-C or 9+, or a list as 5,6,8. In the UWP, ? is any digit."),
    element("div.pair", typedField("without_code"), typedField("base")),
    labelled(
      "Polity",
      dropDown(polityOptions(live.run, "Any"), chosenPolity(), (find_allegiance) =>
        setConditions({ find_allegiance }),
      ),
    ),
    element(
      "fieldset.boxes",
      element("legend", "Zone"),
      ...ZONES.map((zone) =>
        checkBox(zone, chosenZones().includes(zone), () =>
          setConditions({ find_zone: toggled(state.find_zone, zone) }),
        ),
      ),
    ),
  );

export function conditionsForm() {
  const form = element(
    "form",
    element("div.pair", typedField("name"), typedField("code")),
    element("div.triple", ...["starport", "population", "tech_level"].map(typedField)),
    ...placeFields(),
    moreFields(),
    actions(
      element("button.primary", "Find"),
      button("plain", () => setConditions(noConditions()), "Clear"),
    ),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      lowerForm();
      go({}, { how: "replace", look: "frame" });
    },
  });
}
