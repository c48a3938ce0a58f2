// The figures of worlds: one of them for all, to colour the map, or all of them for a card.

import { ask, askPage } from "../api/client.js";
import { state } from "../base/address.js";
import { shortAmount } from "../base/words.js";
import { go } from "../frame/show.js";
import { dropDown, labelled } from "../frame/widgets.js";
import { shadingOf } from "../map/paint_shading.js";
import { nameForServer } from "./names.js";
import { live } from "./session.js";

/**
 * @import { Figure } from "../api/answers.d.ts"
 * @import { Shading, World } from "../map/types.d.ts"
 */

export const chosenFigure = () =>
  Object.keys(live.session.figures).find((key) => key === state.colour);

/** @returns {[string, string][]} */
export const figureOptions = () => [["", "Nothing"], ...Object.entries(live.session.figures)];

export const figureChooser = () =>
  labelled(
    "Colour worlds by",
    dropDown(figureOptions(), chosenFigure(), (colour) => go({ colour })),
  );

/**
 * By the answer that each was made from, as every step of the user's asks again.
 * @type {WeakMap<Figure, Shading>}
 */
const shadings = new WeakMap();

/** @type {(signal: AbortSignal) => Promise<Shading | undefined>} */
export async function askShading(signal) {
  const key = chosenFigure();
  if (!key) return undefined;
  const { rows: figure, notes } = await askPage(live.run.id, `/figures/${key}`, {}, signal);
  if (!shadings.has(figure)) shadings.set(figure, shadingOf(figure, notes));
  return shadings.get(figure);
}

/** Those that a card does not have among its trade. */
const CARD_FIGURES = [
  "population",
  "gwp",
  "resource_units",
  "shipyard_tons",
  "naval_budget",
  "battalions",
  "habitability",
  "port_budget",
  "port_staff",
];

/** @type {(world: World, signal: AbortSignal) => Promise<[title: string, value: string][]>} */
export async function askFigures({ hex }, signal) {
  const values = await ask(live.run.id, "/figures", { name: nameForServer(hex) }, signal);
  return Object.entries(live.session.figures)
    .filter(([key]) => CARD_FIGURES.includes(key) || key === chosenFigure())
    .map(([key, title]) => [title, values[key] === null ? "absent" : shortAmount(values[key])]);
}
