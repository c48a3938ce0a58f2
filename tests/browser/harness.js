// What the tests of both atlases share.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchBrowser } from "./browser.js";
import { freshPage, substitutePage } from "./fresh_page.js";
import { preparePortablePage } from "./portable_page.js";

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 380, height: 720 }, hasTouch: true, isMobile: true };
export const COLOURS = { route: "#d6187c", heaviest: "#32267f", gain: "#0b62b0", loss: "#d95700" };
export const HOSTILE_NAMES = ["</script>", "<img src=x onerror=alert(1)>", "A&B", '"\\u2028'];

export { answerTo, folder, starlane } from "./program.js";

/** Only a test that fails waits so long, however busy the machine is. */
const PATIENCE_MILLISECONDS = 90_000;

const usualBrowser = await launchBrowser();
after(() => usualBrowser.close());

/** Has `steps` tested with a mouse on a large screen, and with a finger on a small one. */
export function onBothDevices(name, steps) {
  test(`${name}, on a desktop`, () => steps(DESKTOP));
  test(`${name}, on a phone`, () => steps(PHONE));
}

/**
 * Runs `steps` on a page, which may ask for nothing outside `home` and `mayAsk`, and may log no error but those
 * that match `expected`. It is in a browser of its own, unless it is a tab `beside` another page.
 */
export async function withPage(options, steps) {
  const { home, address, device = DESKTOP, expected, beside, browser = usualBrowser } = options;
  const context = beside?.context() ?? (await browser.newContext(device));
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const faults = [];
  page.on("console", (message) => {
    if (message.type() === "error" && !expected?.test(message.text())) faults.push(message.text());
  });
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  const allowed = [home, "blob:", ...(options.mayAsk ?? [])];
  page.on("request", (request) => {
    if (!allowed.some((start) => request.url().startsWith(start))) faults.push(request.url());
  });
  page.isPhone = !!device.hasTouch;
  try {
    if (freshPage) await substitutePage(page, home);
    await preparePortablePage(page, home);
    await page.goto(home + address);
    await settled(page);
    await steps(page);
  } finally {
    // The page polls, so a routed request may be under way.
    if (!page.isClosed()) await page.unrouteAll({ behavior: "ignoreErrors" });
    await (beside ? page : context).close();
    assert.deepEqual(faults, []);
  }
}

/** Waits until the panel answers the address, and the map has been painted. */
export async function settled(page) {
  await page.locator('#answer[aria-busy="false"]').waitFor({ state: "attached" });
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Clicks or taps, as the device would. */
export const press = (locator) => (locator.page().isPhone ? locator.tap() : locator.click());

export async function pressButton(page, name) {
  await press(page.getByRole("button", { name, exact: true }));
  await settled(page);
}

export async function back(page) {
  await page.goBack();
  await settled(page);
}

export const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

/** Types into a field that finds places, and takes the first match. */
export async function find(page, label, words) {
  await page.getByRole("combobox", { name: label, exact: true }).fill(words);
  if (page.isPhone) await page.locator("#match-0").tap();
  else await page.keyboard.press("Enter");
  await settled(page);
}

export const search = (page, words) => find(page, "Find a world or sector", words);

/** Where a point of the map, in parsecs, is on the screen. */
export const onScreen = (page, point) =>
  page.evaluate((point) => {
    const { map, toLatLng } = testHook;
    const { left, top } = map.getContainer().getBoundingClientRect();
    const { x, y } = map.latLngToContainerPoint(toLatLng(point));
    return [left + x, top + y];
  }, point);

/** Brings the world of that name, or the middle of the link between two, into the clear. */
export async function aimAt(page, ...names) {
  // Two quick taps on one spot would be a double tap.
  page.aside = page.aside > 0 ? -30 : 30;
  const point = await page.evaluate(
    ([names, aside]) => {
      const { galaxy, linkBetween, map } = testHook;
      const [a, b] = names.map((name) => galaxy.worlds.find((world) => world.name === name));
      const [start, control, end] = b ? linkBetween(a.hex, b.hex).curve : [a, a, a];
      const middle = (axis) => (start[axis] + 2 * control[axis] + end[axis]) / 4;
      map.stop().setView([middle("y"), middle("x")], 12, { animate: false });
      map.panBy([aside, Math.round(map.getSize().y / 4)], { animate: false });
      return { x: middle("x"), y: middle("y") };
    },
    [names, page.aside],
  );
  return onScreen(page, point);
}

export async function clickMap(page, ...names) {
  const [x, y] = await aimAt(page, ...names);
  await (page.isPhone ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  await settled(page);
}

/** Goes to another address without loading the page again. */
export async function openAddress(page, fields) {
  await page.evaluate((hash) => {
    history.pushState({}, "", hash);
    dispatchEvent(new PopStateEvent("popstate"));
  }, `#${fields}`);
  await settled(page);
}

export const answerText = (page) => page.locator("#answer").innerText();

/** Waits until the map shows the colour, or until it does not. */
export const untilPainted = (page, colour, wanted = true) =>
  page.waitForFunction(
    ([rgb, wanted]) => {
      const [red, green, blue] = rgb.match(/\w\w/g).map((digits) => parseInt(digits, 16));
      const canvases = [...document.querySelectorAll("#map canvas")];
      const found = canvases.some((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        for (let i = 0; i < data.length; i += 4) {
          if (data[i] === red && data[i + 1] === green && data[i + 2] === blue) return true;
        }
        return false;
      });
      return canvases.length > 0 && found === wanted;
    },
    [colour, wanted],
    { polling: 100 },
  );

/** The texts that a repaint of the map writes. */
export const paintedTexts = (page) =>
  page.evaluate(async () => {
    const { prototype } = CanvasRenderingContext2D;
    const [texts, { fillText }] = [[], prototype];
    prototype.fillText = function (text, ...rest) {
      texts.push(text);
      fillText.call(this, text, ...rest);
    };
    testHook.tiles.show(testHook.tiles.picture);
    await new Promise(requestAnimationFrame);
    prototype.fillText = fillText;
    return texts;
  });
