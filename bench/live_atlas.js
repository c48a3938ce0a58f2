// Prints, as JSON, what the live atlas takes in Chromium. live_atlas.py runs it, as
//   live_atlas.js PROGRAM DATABASE [CHANGES FRESH_RUNS]
// Both are JSON. Each change is made in turn with the fresh runs, which are lists of a program and
// its arguments. A change names a world or gives its hex. It closes that by a click or, if it has a
// starport, edits it through the address, as the form does.

import { execFileSync, spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { findWholeChromium, launchBrowser } from "../tests/browser/browser.js";

const [program, database, changes = "[]", freshRuns = "[]"] = process.argv.slice(2);
const server = spawn(program, ["serve", "--db", database, "--port", "0"], {
  stdio: ["ignore", "pipe", "inherit"],
});
process.on("exit", () => server.kill());
const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
const browser = await launchBrowser({ executablePath: findWholeChromium() });
const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
page.setDefaultTimeout(120_000);

/** So that what is timed next has the machine to itself. */
async function rest() {
  await page.locator('#answer[aria-busy="false"]').waitFor();
  await page.waitForTimeout(700);
}

/** The milliseconds from the click until the frame with the gains and losses has been drawn. */
async function change({ name, hex, starport }) {
  const { x, y } = await page.evaluate(
    ([name, hex]) => {
      const { galaxy, map, tiles, toLatLng } = testHook;
      const isIt = (world) => (hex ? `${world.hex}` === `${hex}` : world.name === name);
      map.setView(toLatLng(galaxy.busiest.find(isIt)), 9, { animate: false });
      const { left, top, width, height } = map.getContainer().getBoundingClientRect();
      window.redrawn = new Promise((done) => {
        addEventListener("click", ({ timeStamp }) => (window.began = timeStamp), {
          capture: true,
          once: true,
        });
        tiles.show = (overlay) => {
          Object.getPrototypeOf(tiles).show.call(tiles, overlay);
          if (!testHook.atlas.flows.comparison) return;
          delete tiles.show;
          // The tiles are painted in the next frame, which is over when the one after it begins.
          requestAnimationFrame(() =>
            requestAnimationFrame(() => done(performance.now() - window.began)),
          );
        };
      });
      return { x: left + width / 2, y: top + height / 2 };
    },
    [name, hex],
  );
  await rest();
  if (starport) {
    await page.evaluate((edit) => {
      window.began = performance.now();
      location.hash += `&edit=${edit}`;
    }, `${hex},starport,${starport}`);
  } else {
    await page.mouse.click(x, y);
  }
  const milliseconds = await page.evaluate(() => window.redrawn);
  await page.locator('#answer[aria-busy="false"]').waitFor();
  await page.getByRole("button", { name: "Discard" }).click();
  await rest();
  return milliseconds;
}

function runTrade([command, ...words]) {
  const file = `${database}.fresh`;
  const start = performance.now();
  execFileSync(command, [...words, "--db", file], { stdio: "ignore" });
  const milliseconds = performance.now() - start;
  rmSync(file);
  return milliseconds;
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
for (const each of JSON.parse(changes)) {
  turns.push({ fresh: JSON.parse(freshRuns).map(runTrade), click: await change(each) });
}
console.log(JSON.stringify({ firstView, turns }));
await browser.close();
process.exit();
