import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import {
  aimAt,
  clickMap,
  find,
  onBothDevices,
  paintedTexts,
  pressButton,
  settled,
} from "../harness.js";
import { chipsShown, choose, downloaded, openTab, withLive } from "./server.js";

const bordersShown = (page) =>
  page.evaluate(() => testHook.atlas.sectors.map(({ territories }) => territories));

/** One file of the export of what the page shows. */
async function exported(page, name) {
  await pressButton(page, "Export the sectors…");
  const { file } = await downloaded(page, "Download the sectors");
  const script =
    "import sys, zipfile; sys.stdout.buffer.write(zipfile.ZipFile(sys.argv[1]).read(sys.argv[2]))";
  return execFileSync("python3", ["-c", script, file, name], { encoding: "utf8" });
}

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Tab");
  await settled(page);
}

onBothDevices("a newcomer moves a border with two clicks, undoes it and exports it", (device) =>
  withLive({ device }, async (page) => {
    await openTab(page, "Edit the map");
    const before = await bordersShown(page);
    await clickMap(page, "Ibula");
    await page.getByText("Click the hexes that it is to have.").waitFor();
    const brush = await page.getByLabel("Give hexes to").inputValue();
    await clickMap(page, "Talence");
    const after = await bordersShown(page);
    assert.notDeepEqual(after, before);

    await pressButton(page, "Undo");
    assert.deepEqual(await bordersShown(page), before);
    await pressButton(page, "Redo");
    assert.deepEqual(await bordersShown(page), after);
    assert.match(await exported(page, "Ishesh.sec"), new RegExp(`^2123 Talence .* ${brush} `, "m"));
  }),
);

test("a mapmaker founds a polity by dragging, and edits names, routes, labels and stars", () =>
  withLive({ hash: "#tool=mapmaker" }, async (page) => {
    await page.getByText("A new polity").click();
    await page.getByLabel("Its name", { exact: true }).fill("Free, League");
    await page.getByLabel("Its code").fill("FrLe");
    await pressButton(page, "Found it");
    await page.getByLabel("Paint by dragging").check();
    await settled(page);
    const [x, y] = await aimAt(page, "Talence");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y + 128, { steps: 2 });
    await page.mouse.up();
    await settled(page);
    assert.equal((await chipsShown(page))[0], "3 hexes to Free, League");
    await page.getByText("Its name and colour").click();
    await choose(page, "Colour", "teal");

    await pressButton(page, "Names");
    await clickMap(page, "Talence");
    await type(page, "Sector", "Far Reach");
    await pressButton(page, "Routes");
    await find(page, "One end", "Talence");
    await find(page, "From Talence to", "Ishe 2024");
    await choose(page, "Style", "dotted");
    await pressButton(page, "Labels");
    await find(page, "A label's place", "Ishe 2024");
    await type(page, "Text", "Dark veil");
    assert.ok((await paintedTexts(page)).some((text) => /dark veil/i.test(text)));
    await pressButton(page, "Worlds");
    await clickMap(page, "Talence");
    assert.equal(await page.getByLabel("Allegiance", { exact: true }).inputValue(), "FrLe");
    await page.getByText("Stars and extensions").click();
    await type(page, "Stars", "O5 Ia");
    assert.ok((await chipsShown(page)).includes("Talence: stars O5 Ia"));
    await page.locator("#map").focus();
    await page.keyboard.press("Control+z");
    await settled(page);
    assert.ok(!(await chipsShown(page)).includes("Talence: stars O5 Ia"));

    const xml = await exported(page, "Far Reach.xml");
    assert.match(xml, /<Border Allegiance="FrLe" Color="teal"/);
    assert.match(xml, /<Allegiance Code="FrLe">Free, League</);
    assert.match(xml, /<Route Start="2024" End="2123" Style="Dotted"/);
    assert.match(xml, /<Label Hex="2024" [^>]*>Dark veil</);
  }));
