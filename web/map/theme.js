import { state } from "../base/address.js";
import { byId } from "../base/dom.js";
import { recalled } from "../base/storage.js";
import { atlas } from "./galaxy.js";

/** @import { LegendEntry, Theme } from "../api/atlas.d.ts" */

/**
 * The colours in use: the atlas's own, or its other ones.
 * @type {Theme}
 */
export let theme;

const isSwitched = () => theme !== atlas.theme;

/** @param {Pick<LegendEntry, "colour" | "otherColour">} band */
export const bandColour = (band) => (isSwitched() ? band.otherColour : band.colour);

/**
 * A colour of the metadata's, which was made to show on the paper of the atlas's own theme.
 * @param {string} colour
 */
export const onPaper = (colour) =>
  isSwitched() ? `color-mix(in srgb, ${colour}, ${theme.ink} 35%)` : colour;

export const systemDarkMode = matchMedia("(prefers-color-scheme: dark)");

/** That of the address, else the one last chosen, else dark if the system is, else the atlas's own. */
export function applyTheme() {
  const asked = state.theme ?? recalled("theme") ?? (systemDarkMode.matches && "dark");
  const wanted = asked === atlas.otherTheme.name ? atlas.otherTheme : atlas.theme;
  if (wanted === theme) return;
  theme = wanted;
  const { style } = document.documentElement;
  const { name, ...colours } = theme;
  for (const [part, colour] of Object.entries(colours)) style.setProperty(`--${part}`, colour);
  style.setProperty("--font", atlas.font);
  style.colorScheme = name;
  byId("theme").setAttribute("aria-checked", `${name === "dark"}`);
}
