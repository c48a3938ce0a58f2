// Prints, as JSON, the milliseconds that an atlas takes to open and to answer. maps.py runs it.

import { pathToFileURL } from "node:url";
import { findWholeChromium, launchBrowser } from "../tests/browser/browser.js";

const [file, world] = process.argv.slice(2);
const browser = await launchBrowser({ executablePath: findWholeChromium() });
const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
// The browser is still starting up, which is no part of what is measured.
await page.waitForTimeout(2000);

/** From the start of `action` until its result is on the screen. */
async function timed(action) {
  const start = performance.now();
  await action();
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  return performance.now() - start;
}

const open = await timed(() => page.goto(pathToFileURL(file).href));
await page.getByRole("button", { name: "Key and layers" }).click();
const slider = await timed(() => page.locator("#volume").press("ArrowRight"));
const search = await timed(async () => {
  await page.locator("#search").fill(world);
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "Main partners" }).waitFor();
});
console.log(JSON.stringify({ open, slider, search }));
await browser.close();
