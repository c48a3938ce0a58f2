// Prints, as JSON, what the live atlas takes in Chromium. live_atlas.py runs it, as
//   live_atlas.js PROGRAM DATABASE [WORLD,WORLD,… TRADE_ARGUMENT…]
// Each world is closed by a click, in turn with a run of the program that has those arguments.

import { execFileSync, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { launchBrowser } from "../tests/browser/browser.js";

const [program, database, worlds, ...trade] = process.argv.slice(2);
const server = spawn(program, ["serve", "--db", database, "--port", "0"], {
  stdio: ["ignore", "pipe", "inherit"],
});
process.on("exit", () => server.kill());
const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
page.setDefaultTimeout(120_000);

/** So that what is timed next has the machine to itself. */
async function rest() {
  await page.locator('#answer[aria-busy="false"]').waitFor();
  await page.waitForTimeout(700);
}

/** The milliseconds from the click until the frame with the gains and losses has been drawn. */
async function closeByClick(name) {
  const { x, y } = await page.evaluate((name) => {
    const { galaxy, map, tiles, toLatLng } = testHook;
    map.setView(toLatLng(galaxy.busiest.find((world) => world.name === name)), 9, {
      animate: false,
    });
    const { left, top, width, height } = map.getContainer().getBoundingClientRect();
    window.redrawn = new Promise((done) => {
      let clicked;
      addEventListener("click", ({ timeStamp }) => (clicked = timeStamp), {
        capture: true,
        once: true,
      });
      tiles.show = (overlay) => {
        Object.getPrototypeOf(tiles).show.call(tiles, overlay);
        if (!testHook.atlas.flows.comparison) return;
        delete tiles.show;
        // The tiles are painted in the next frame, which is over when the one after it begins.
        requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now() - clicked)));
      };
    });
    return { x: left + width / 2, y: top + height / 2 };
  }, name);
  await rest();
  await page.mouse.click(x, y);
  const milliseconds = await page.evaluate(() => window.redrawn);
  await page.getByRole("region", { name: "Losses" }).waitFor();
  await page.getByRole("button", { name: "Discard" }).click();
  await rest();
  return milliseconds;
}

function runTrade() {
  const start = performance.now();
  execFileSync(program, [...trade, "--db", `${database}.${Math.round(start)}`], {
    stdio: "ignore",
  });
  return performance.now() - start;
}

// The browser is still starting up, which is no part of what is measured.
await page.waitForTimeout(2000);
await page.goto(`${line.match(/http:\S+/)[0]}#tool=what-if`);
await page.locator('#answer[aria-busy="false"]').waitFor();
const firstView = await page.evaluate(async () => {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const loads = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
  const bytes = loads.reduce((sum, { transferSize }) => sum + transferSize, 0);
  return { bytes, milliseconds: performance.now() };
});
await rest();
const turns = [];
for (const world of worlds?.split(",") ?? []) {
  turns.push({ world, trade: runTrade(), click: await closeByClick(world) });
}
console.log(JSON.stringify({ firstView, turns }));
await browser.close();
process.exit();
