import { state } from "../base/address.js";

/** @import { Tool, ToolGroup } from "./types.d.ts" */

/**
 * In the order of their tabs.
 * @type {readonly ToolGroup[]}
 */
let groups = [];

/**
 * Those of all groups. The first is the one to begin with.
 * @type {readonly Tool[]}
 */
export let tools = [];

/** @param {ToolGroup[]} all */
export function setToolGroups(all) {
  groups = all;
  tools = all.flatMap((group) => group.tools);
}

/** @param {Tool} tool */
const isOffered = (tool) => tool.offered?.() ?? true;

export const offeredTools = () => tools.filter(isOffered);

/** Each has only the tools that are offered. */
export const offeredGroups = () =>
  groups
    .map((group) => ({ ...group, tools: group.tools.filter(isOffered) }))
    .filter((group) => group.tools.length);

export const currentTool = () => offeredTools().find(({ name }) => name === state.tool) ?? tools[0];
