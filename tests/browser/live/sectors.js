import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import {
  HOSTILE_NAMES,
  answerTo,
  folder,
  heading,
  onBothDevices,
  press,
  pressButton,
  search,
  settled,
  withPage,
} from "../harness.js";
import { downloaded, openTab, serve, tally } from "./server.js";

const sectorFile = (name, position, rows) => ({
  name: `${name}.sec`,
  text: [`# ${name}`, ...(position ? [`# ${position}`] : []), "Hex\tName\tUWP", ...rows, ""].join(
    "\n",
  ),
});

const FILES = [
  sectorFile("Home", "0,0", [
    ...HOSTILE_NAMES.map((name, row) => `320${row + 1}\t${name}\tA867977-C`),
    "3205\tBroken\tnonsense",
  ]),
  sectorFile("Away", "", ["0101\tOutpost\tA867977-C"]),
];

/** A desktop drops them on the map, and a phone picks them. */
async function bringFiles(page) {
  if (page.isPhone) {
    await openTab(page, "Sectors");
    const files = FILES.map(({ name, text }) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    }));
    return page.getByLabel("Choose sector files").setInputFiles(files);
  }
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const { name, text } of files) transfer.items.add(new File([text], name));
    return transfer;
  }, FILES);
  await page.dispatchEvent("#map", "drop", { dataTransfer });
}

/** Until the returned function is called, the page is told that its trial is half done. */
async function stallTrials(page) {
  const stall = async (route) => {
    if (route.request().method() === "DELETE") return route.continue();
    const trial = await (await route.fetch()).json();
    await route.fulfill({
      json: { ...trial, state: "running", progress: { task: "Routing", done: 1, total: 2 } },
    });
  };
  await page.route(/\/trials/, stall);
  return () => page.unroute(/\/trials/, stall);
}

onBothDevices(
  "own sectors are checked, placed, run and printed, without a database",
  async (device) => {
    const database = `none${device.viewport.width}.db`;
    const server = await serve(database);
    await withPage({ ...server, device }, async (page) => {
      assert.match(await page.locator("#caption").textContent(), /^The sample/);
      await bringFiles(page);
      await heading(page, "Where is Away?");
      const run = page.getByRole("button", { name: "Run the trade" });
      assert.ok(await run.isDisabled());
      assert.match(
        await page.getByLabel("Faults").innerText(),
        /error · Home.sec · line 8\n.*nonsense/,
      );
      await pressButton(page, "Place it at 1,0");
      await press(page.getByLabel("Skip the lines that cannot be read"));
      await settled(page);
      assert.deepEqual(await tally(page), ["2", "5"]);

      const resume = await stallTrials(page);
      await press(run);
      await page.locator('progress[value="1"][max="2"]').waitFor();
      const deleted = page.waitForResponse((response) => response.request().method() === "DELETE");
      await pressButton(page, "Cancel");
      assert.equal((await deleted).status(), 204);
      await page.getByText("Cancelled.").waitFor();
      await resume();

      await press(run);
      await heading(page, "10 routes found");
      assert.match((await downloaded(page, "Download the sheets")).text, /^%PDF/);
      assert.ok(!existsSync(path.join(folder, database)));
      await pressButton(page, "Keep");
      await page.getByText("Kept as run 1.").waitFor();
      assert.deepEqual(answerTo("runs", "--db", database)[0].sectors.sort(), ["Away", "Home"]);

      await settled(page);
      await search(page, "Outpost");
      await pressButton(page, "All routes");
      assert.deepEqual(
        (await page.locator("td button").allInnerTexts()).sort(),
        [...HOSTILE_NAMES].sort(),
      );
    });
    await server.stop();
  },
);
