import { state } from "../base/address.js";

/** @import { Tool } from "./types.d.ts" */

/**
 * In the order of their tabs. The first is the one to begin with.
 * @type {readonly Tool[]}
 */
export let tools = [];

/** @param {Tool[]} all */
export function setTools(all) {
  tools = all;
}

export const offeredTools = () => tools.filter((tool) => tool.offered?.() ?? true);

export const currentTool = () => offeredTools().find(({ name }) => name === state.tool) ?? tools[0];
