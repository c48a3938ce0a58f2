// The two rows of tabs: the groups, and the tools of the current group.

import { button, byId, having, icon, patch } from "../base/dom.js";
import { toggleDrawer } from "./drawer.js";
import { currentTool, offeredGroups } from "./tools.js";

/** @import { Tool, ToolGroup } from "./types.d.ts" */

/**
 * By a group's title, the tool that its tab goes back to.
 * @type {Map<string, Tool>}
 */
const lastUsed = new Map();

/** @param {(tool: Tool) => void} open */
export function showTabs(open) {
  const current = currentTool();
  const groups = offeredGroups();
  const here = groups.find(({ tools }) => tools.includes(current)) ?? groups[0];
  lastUsed.set(here.title, current);

  const groupTab = (/** @type {ToolGroup} */ group) => {
    const tool = group.tools.find((each) => each === lastUsed.get(group.title)) ?? group.tools[0];
    const action = () => (group === here ? toggleDrawer() : open(tool));
    return having(button("tab", action, icon(group.icon), group.title), {
      "aria-current": group === here && "page",
    });
  };
  const toolTab = (/** @type {Tool} */ tool) =>
    having(
      button("tool", () => tool !== current && open(tool), tool.title),
      { "aria-current": tool === current && "page" },
    );
  patch(byId("groups"), groups.map(groupTab));
  patch(byId("tools"), here.tools.length > 1 ? here.tools.map(toolTab) : []);
}
