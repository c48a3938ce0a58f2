// On a phone the panel is a drawer at the foot of the map, at one of three heights.

import { byId } from "../base/dom.js";

const phoneQuery = matchMedia("(max-width: 720px) and (orientation: portrait)");
export const isPhone = () => phoneQuery.matches;

/** @param {"low" | "half" | "full"} height */
export function setDrawer(height) {
  document.body.dataset.drawer = height;
  byId("grip").setAttribute("aria-expanded", `${height !== "low"}`);
}

export const raiseDrawer = () => setDrawer("half");
export const toggleDrawer = () =>
  setDrawer(document.body.dataset.drawer === "low" ? "half" : "low");

export function setUpDrawer() {
  const [grip, panel] = [byId("grip"), byId("panel")];
  /** @type {{y: number, height: number} | undefined} */
  let start;
  let dragged = false;
  grip.addEventListener("pointerdown", (event) => {
    start = { y: event.clientY, height: panel.offsetHeight };
    dragged = false;
    grip.setPointerCapture(event.pointerId);
  });
  grip.addEventListener("pointermove", ({ clientY }) => {
    if (!start) return;
    dragged ||= Math.abs(clientY - start.y) > 8;
    if (dragged) panel.style.height = `${start.height + start.y - clientY}px`;
  });
  grip.addEventListener("lostpointercapture", () => {
    const share = panel.offsetHeight / innerHeight;
    if (dragged) setDrawer(share < 0.25 ? "low" : share < 0.58 ? "half" : "full");
    panel.style.height = "";
    start = undefined;
  });
  grip.addEventListener("click", ({ detail: clicks }) => {
    if (dragged && clicks) return;
    const { drawer } = document.body.dataset;
    setDrawer(drawer === "low" ? "half" : drawer === "half" ? "full" : "low");
  });
}
