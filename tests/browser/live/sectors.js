import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import {
  HOSTILE_NAMES,
  answerText,
  answerTo,
  back,
  folder,
  heading,
  onBothDevices,
  openAddress,
  press,
  pressButton,
  search,
  settled,
  withPage,
} from "../harness.js";
import { downloaded, openTab, pickFile, serve, tally } from "./server.js";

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
    const isOfList = route.request().method() === "GET" && route.request().url().endsWith("trials");
    if (isOfList || route.request().method() === "DELETE") return route.continue();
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

const pair = (name, position) =>
  sectorFile(name, position, [`0101\t${name} One\tA867977-C`, `0102\t${name} Two\tA867977-C`]);

const filesShown = (page) => page.locator("#answer .chips span").allInnerTexts();

test("a run of sectors is of the rules shown, stays listed, and says when its files have changed", async () => {
  const server = await serve("stale.db");
  await withPage({ ...server, address: "#tool=sectors", expected: /404/ }, async (page) => {
    const run = async () => {
      const before = new URL(page.url()).hash.match(/ran=\w+/)?.[0];
      await pressButton(page, "Run the trade");
      await page.waitForURL(({ hash }) => hash.includes("ran=") && !hash.includes(before));
      await settled(page);
    };
    await pickFile(page, pair("Home", "0,0"));
    await page.getByText("Rules", { exact: true }).click();
    await page.getByLabel("Longest jump").pressSequentially("15");
    await page.getByText("Not used: give a whole number from 1 to 12.").waitFor();
    assert.ok(await page.getByRole("button", { name: "Run the trade" }).isDisabled());
    await page.getByLabel("Longest jump").fill("");
    await run();

    await pickFile(page, pair("Home", "1,0"));
    await page.getByText("The files have changed since this run.").waitFor();
    const stale = new URL(page.url()).hash.slice(1);
    await openAddress(page, `${stale}&tool=what-if&close=0,-39`);
    await pressButton(page, "Keep");
    await page.waitForURL(/run=1\b/);
    await openAddress(page, stale);
    await pressButton(page, "Keep");
    await page.waitForURL(/run=2\b/);
    assert.deepEqual(
      answerTo("runs", "--db", "stale.db").map(({ label }) => label),
      ["Home One closed (earlier files)", "Home (earlier files)"],
    );

    await run();
    await openTab(page, "Runs");
    await page.getByRole("button", { name: /^The sample/ }).click();
    await settled(page);
    await page.getByRole("button", { name: "Home Not stored" }).click();
    await pressButton(page, "Discard");
    await page.getByRole("button", { name: "Home Not stored" }).waitFor({ state: "detached" });
    await back(page);
    await page.getByText(/The server has no run “t\w+” now/).waitFor();
    assert.equal(await page.getByRole("button", { name: "Keep" }).count(), 0);
  });
  await server.stop();
});

test("a dropped folder loses no file, and a restart does not lose the next drop", async () => {
  for (const [name, position] of [
    ["A", "0,0"],
    ["B", "1,0"],
  ]) {
    mkdirSync(path.join(folder, "dropped", name), { recursive: true });
    writeFileSync(path.join(folder, "dropped", name, "sector.tab"), pair(name, position).text);
  }
  const first = await serve("dropped.db");
  const expected = /net::ERR_|404/;
  await withPage({ ...first, expected }, async (page) => {
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [path.join(folder, "dropped")], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await browser.send("Input.dispatchDragEvent", { type, x: 800, y: 400, data });
    }
    await page.getByRole("button", { name: "Take out B sector.tab" }).waitFor();
    assert.deepEqual(await filesShown(page), ["A sector.tab", "B sector.tab"]);
    assert.deepEqual(await tally(page), ["2", "4"]);

    await first.stop();
    const second = await serve("dropped.db", { port: first.port });
    await openTab(page, "Runs");
    await openTab(page, "Sectors");
    assert.match(await answerText(page), /no longer holds those files/);
    await pickFile(page, pair("Home", "0,0"));
    await page.getByRole("button", { name: "Take out Home.sec" }).waitFor();
    await page.close();
    await second.stop();
  });
});
