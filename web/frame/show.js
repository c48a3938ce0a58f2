// The page is a function of `state`. An action only changes that, by `go`; `show` then brings the
// map and the panel into line.

import { changesBackTo, state, writeAddress } from "../base/address.js";
import { byId, patch } from "../base/dom.js";
import { atlas, setAtlas } from "../map/galaxy.js";
import { applyTheme } from "../map/theme.js";
import { tiles } from "../map/tiles.js";
import { enterRegion, lookAtSubject } from "./camera.js";
import { raiseDrawer, setDrawer } from "./drawer.js";
import { failureView } from "./failure.js";
import { showBandKey, showShadeKey } from "./key.js";
import { showKey } from "./layers.js";
import { lowerForm, scrollToTop, showAnswer, showQuestion } from "./panel.js";
import { source } from "./source.js";
import { showTabs } from "./tabs.js";
import { currentTool, tools } from "./tools.js";

/**
 * @import { AtlasData } from "../api/atlas.d.ts"
 * @import { State } from "../base/types.d.ts"
 * @import { Shading } from "../map/types.d.ts"
 * @import { CameraMove, Tool, View } from "./types.d.ts"
 */

/** Aborted as soon as the state changes again, so that a late answer is never shown. */
let showing = new AbortController();
export const currentSignal = () => showing.signal;

/**
 * It waits for the next view to be shown, even if that is a later state's.
 * @type {CameraMove | undefined}
 */
let wantedLook;

/** @type {(changes: State, options?: {how?: "push" | "replace", look?: CameraMove}) => void} */
export function go(changes, { how = "push", look } = {}) {
  writeAddress(changes, how);
  show(look);
}

/**
 * By tool, the order and the page that it was left with, and what it had been asked then.
 * @type {Map<string, {fields: State, question?: string}>}
 */
const leftAs = new Map();

/**
 * The fields that every tool has for its own use are cleared.
 * @type {(name: string, changes?: State, look?: CameraMove) => void}
 */
export function openTool(name, changes = {}, look = "reveal") {
  const cleared = { click: "", sort: "", reverse: "", page: "", row: "", adding: "" };
  const { sort, reverse, page } = state;
  const left = currentTool();
  leftAs.set(left.name, { fields: { sort, reverse, page }, question: left.question?.() });
  lowerForm();
  setDrawer(tools.find((tool) => tool.name === name)?.tall ? "full" : "half");
  go({ ...cleared, tool: name === tools[0].name ? "" : name, ...changes }, { look });
}

/**
 * Makes `data` what the map draws.
 * @param {AtlasData} data
 */
export function showAtlas(data) {
  if (data === atlas) return;
  const region = (/** @type {AtlasData} */ { sectors }) => `${sectors.map((s) => s.position)}`;
  const moved = !atlas || region(atlas) !== region(data);
  setAtlas(data);
  applyTheme();
  if (moved) enterRegion();
  tiles.show({});
}

/**
 * A tab leads back to a table as it was left, but to its first page if the question is another.
 * @param {Tool} tool
 */
function returnTo(tool) {
  const { fields, question } = leftAs.get(tool.name) ?? {};
  openTool(tool.name, { ...fields, ...(question !== tool.question?.() && { page: "" }) });
}

export const showStatus = () => patch(byId("status"), source.status?.() ?? []);

/** Shows all that needs no answer from anywhere. */
export function showControls() {
  if (!atlas) return;
  const tool = currentTool();
  if (document.body.dataset.tool !== tool.name) {
    document.body.dataset.tool = tool.name;
    for (const id of ["form", "answer"]) byId(id).replaceChildren();
    scrollToTop();
  }
  document.body.classList.toggle("wide", !!tool.wide);
  document.title = byId("title").textContent = atlas.title;
  byId("caption").textContent = source.caption();
  byId("panel").setAttribute("aria-label", tool.title);
  applyTheme();
  showTabs(returnTo);
  showQuestion();
  patch(byId("form"), tool.controls?.() ?? []);
  showStatus();
  showKey();
}

/**
 * The last state that had an answer.
 * @type {State | undefined}
 */
let answered;

/** Nothing if the user has changed nothing since. */
function undoing() {
  const earlier = { ...answered, at: state.at };
  const isSame = (/** @type {string} */ field) => state[field] === answered?.[field];
  const fields = Object.keys({ ...state, ...answered }).filter((field) => field !== "at");
  return answered && !fields.every(isSame) ? () => go(changesBackTo(earlier)) : undefined;
}

/**
 * Those who wait for the panel to answer the state, while it does not.
 * @type {(() => void)[] | undefined}
 */
let waiters;

/** @param {boolean} busy */
function setBusy(busy) {
  byId("answer").setAttribute("aria-busy", `${busy}`);
  if (!busy) for (const wake of waiters ?? []) wake();
  waiters = busy ? (waiters ?? []) : undefined;
}

/**
 * Settles once the panel answers the state, whatever that has become by then.
 * @returns {Promise<void>}
 */
export const untilShown = () => new Promise((done) => (waiters ? waiters.push(done) : done()));

/** @param {CameraMove | null} [look] null drops any that is waiting */
export async function show(look) {
  showing.abort();
  const { signal } = (showing = new AbortController());
  if (look !== undefined) wantedLook = look ?? undefined;
  setBusy(true);
  showControls();
  /** @type {View} */
  let view;
  /** @type {Shading | undefined} */
  let shading;
  try {
    await source.prepare(signal);
    signal.throwIfAborted();
    showControls();
    shading = await source.shading?.(signal);
    view = (await currentTool().view?.(signal)) ?? { nodes: [] };
    if (!signal.aborted) answered = state;
  } catch (error) {
    if (signal.aborted) return;
    view = failureView(error, undoing());
    showControls();
    raiseDrawer();
  }
  if (signal.aborted) return;
  showAnswer([atlas && currentTool().preface?.(), ...view.nodes], view.subject);
  if (atlas) {
    // Two kinds of fill could not be told apart.
    tiles.show({ ...view.overlay, shading: view.overlay?.margins?.length ? undefined : shading });
    showShadeKey(shading);
    showBandKey();
    lookAtSubject(view.box, wantedLook);
  }
  wantedLook = undefined;
  setBusy(false);
}
