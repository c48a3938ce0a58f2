import { button, element, having } from "../base/dom.js";
import { chips, hint } from "../frame/widgets.js";
import { sectorChart } from "./sector_chart.js";
import { patchUpload } from "./upload.js";

/**
 * @import { Upload } from "../api/answers.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 */

/** @type {(upload: Upload, name: string, position?: Pair) => void} */
function placeSector(upload, name, position) {
  const others = Object.entries(upload.positions).filter(([other]) => other !== name);
  const positions = Object.fromEntries(position ? [...others, [name, position]] : others);
  patchUpload(() => ({ positions }));
}

/**
 * The placed sectors, and around them the free places for the next one.
 * @type {(upload: Upload, next?: string) => Child}
 */
function placesChart(upload, next) {
  const placed = upload.placed.filter(({ name }) => !upload.unplaced.includes(name));
  if (!next) return sectorChart(placed);
  return sectorChart(placed, (position) =>
    having(
      button("free", () => placeSector(upload, next, position), `${position}`),
      { "aria-label": `Place it at ${position}` },
    ),
  );
}

/** @type {(upload: Upload, name: string) => HTMLElement} */
function positionForm(upload, name) {
  const box = (/** @type {string} */ axis) =>
    having(element("input"), {
      type: "number",
      name: axis,
      required: true,
      placeholder: axis,
      "aria-label": `Sector ${axis}`,
    });
  return having(
    element("form.keep", box("x"), box("y"), element("button.plain", "Place it there")),
    {
      onsubmit(event) {
        event.preventDefault();
        const fields = new FormData(event.target);
        placeSector(upload, name, [Number(fields.get("x")), Number(fields.get("y"))]);
      },
    },
  );
}

/**
 * A sector that is alone may stand anywhere.
 * @param {Upload} upload
 */
export const sectorsToPlace = ({ placed, unplaced }) =>
  unplaced.length === 1 && placed.length === 1 && placed[0].name === unplaced[0] ? [] : unplaced;

/** @param {Upload} upload */
export function placing(upload) {
  const [next, ...waiting] = sectorsToPlace(upload);
  if (!next && upload.placed.length < 2 && !Object.keys(upload.positions).length) return false;
  return element(
    "section",
    element("h3", next ? `Where is ${next}?` : "The region"),
    next &&
      hint(
        `Choose a free place. Coreward is up.${waiting.length ? ` Then: ${waiting.join(", ")}.` : ""}`,
      ),
    placesChart(upload, next),
    next && positionForm(upload, next),
    chips(
      Object.entries(upload.positions).map(([name, position]) => [
        `${name} at ${position}`,
        () => placeSector(upload, name),
      ]),
    ),
  );
}
