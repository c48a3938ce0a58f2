/* exported tools, currentTool, go, openTool, show, showControls, adopt */

// The page is a function of `state`. An action only changes that, by `go`; `show` then brings the
// map and the panel into line.

/**
 * Each tool's script adds it. The first is the one to begin with.
 * @type {Tool[]}
 */
const tools = [];

const offeredTools = () => tools.filter((tool) => tool.offered?.() ?? true);
const currentTool = () => offeredTools().find(({ name }) => name === state.tool) ?? tools[0];

/** Aborted as soon as the state changes again, so that a late answer is never shown. */
let showing = new AbortController();

/**
 * It waits for the next view to be shown, even if that is a later state's.
 * @type {Look | undefined}
 */
let wantedLook;

/** @type {(changes: State, options?: {how?: "push" | "replace", look?: Look}) => void} */
function go(changes, { how = "push", look } = {}) {
  writeAddress(changes, how);
  show(look);
}

/**
 * The fields that every tool has for its own use are cleared.
 * @type {(name: string, changes?: State, look?: Look) => void}
 */
function openTool(name, changes = {}, look = "reveal") {
  const cleared = { click: "", sort: "", reverse: "", page: "", row: "" };
  setDrawer(tools.find((tool) => tool.name === name)?.tall ? "full" : "half");
  go({ ...cleared, tool: name === tools[0].name ? "" : name, ...changes }, { look });
}

/**
 * Makes `data` what the map draws.
 * @param {AtlasData} data
 */
function adopt(data) {
  if (data === atlas) return;
  const region = (/** @type {AtlasData} */ { sectors }) => `${sectors.map((s) => s.position)}`;
  const moved = !atlas || region(atlas) !== region(data);
  atlas = data;
  galaxy = galaxyOf(data);
  applyTheme();
  if (moved) enterRegion();
  tiles.show({});
}

/** @param {Tool} tool */
function tab(tool) {
  const isCurrent = tool === currentTool();
  const action = () => (isCurrent ? toggleDrawer() : openTool(tool.name));
  return having(button("tab", action, icon(tool.icon), tool.title), {
    "aria-current": isCurrent && "page",
  });
}

/** Shows all that needs no answer from anywhere. */
function showControls() {
  if (!atlas) return;
  const tool = currentTool();
  if (document.body.dataset.tool !== tool.name) {
    document.body.dataset.tool = tool.name;
    for (const id of ["form", "answer"]) byId(id).replaceChildren();
    byId("contents").scrollTop = 0;
  }
  document.body.classList.toggle("wide", !!tool.wide);
  document.title = byId("title").textContent = atlas.title;
  byId("caption").textContent = source.caption();
  byId("panel").setAttribute("aria-label", tool.title);
  applyTheme();
  patch(byId("tools"), offeredTools().map(tab));
  patch(byId("form"), tool.controls?.() ?? []);
  patch(byId("status"), source.status?.() ?? []);
  showKey();
}

/**
 * @param {unknown} error
 * @returns {View}
 */
function failureView(error) {
  if (!(error instanceof Refusal)) reportError(error);
  const faults = error instanceof Refusal && error.faults.length > 1 ? error.faults : [];
  const message = error instanceof Refusal ? error.message : "the page has met a fault of its own";
  const lines = faults.length ? faults : [message];
  return {
    nodes: [
      warning(
        ...lines.map((line) => element("p", sentence(line))),
        actions(button("plain", () => source.retry(), "Try again")),
      ),
    ],
  };
}

/** @param {boolean} busy */
function setBusy(busy) {
  byId("answer").setAttribute("aria-busy", `${busy}`);
}

/** @param {Look | null} [look] null drops any that is waiting */
async function show(look) {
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
  } catch (error) {
    if (signal.aborted) return;
    view = failureView(error);
    showControls();
    raiseDrawer();
  }
  if (signal.aborted) return;
  patch(byId("answer"), view.nodes);
  if (atlas) {
    // Two kinds of fill could not be told apart.
    tiles.show({ ...view.overlay, shading: view.overlay?.margins?.length ? undefined : shading });
    showShadeKey();
    showBandKey();
    lookAt(view.box, wantedLook);
  }
  wantedLook = undefined;
  setBusy(false);
}
