import assert from "node:assert/strict";
import { test } from "node:test";
import { answerTo, back, find, heading, pressButton, settled } from "../harness.js";
import { chipsShown, choose, openTab, tally, withLive } from "./server.js";

const worldsShown = (page) =>
  page.evaluate(() => testHook.galaxy.worlds.map(({ hex, name, uwp }) => `${hex} ${name} ${uwp}`));

async function generate(page, seed) {
  await page.getByLabel("Seed", { exact: true }).fill(seed);
  await settled(page);
  await page.locator("#answer").getByRole("button", { name: "Generate" }).dblclick();
  await heading(page, `Made from the seed ${seed}`);
  await settled(page);
}

test("a newcomer generates a subsector, gets its trade, and fills a place beside it", () =>
  withLive({}, async (page) => {
    await openTab(page, "Generate");
    await choose(page, "Size", "A subsector");
    await generate(page, "7");
    const words = ["--out", "generated", "--seed", "7", "--subsector", "A"];
    const [{ worlds }] = answerTo("generate", ...words).sectors;
    const [sectors, shown, routes] = await tally(page);
    assert.deepEqual([sectors, shown], ["1", `${worlds}`]);
    assert.notEqual(routes, "0");

    const before = await worldsShown(page);
    await pressButton(page, "Beside this map");
    await pressButton(page, "Fill -1,0");
    await choose(page, "Density of worlds", "rift");
    await generate(page, "8");
    const after = await worldsShown(page);
    assert.equal((await tally(page))[0], "2");
    assert.ok(after.length > before.length);
    assert.deepEqual(after.slice(-before.length), before);
  }));

test("a subsector and a world are rolled again, and each roll is one change", () =>
  withLive({}, async (page) => {
    const before = await worldsShown(page);
    const rollButton = (name) => page.locator("#form .actions").getByRole("button", { name });
    const roll = async (name) => {
      const address = page.url();
      await rollButton(name).click();
      await page.waitForFunction((address) => location.href !== address, address);
      await settled(page);
      return worldsShown(page);
    };
    await openTab(page, "Roll again");
    await find(page, "A world, a hex or a subsector", "Azeen");
    const once = await roll("Roll Azeen");
    assert.deepEqual(
      once.filter((world) => !before.includes(world)).map((world) => world.split(" ")[1]),
      ["Azeen"],
    );
    assert.deepEqual(await chipsShown(page), ["Azeen rolled again"]);

    const twice = await roll("Roll Nova subsector");
    const thrice = await roll("Roll Nova subsector");
    assert.notDeepEqual(thrice, twice);
    assert.ok(thrice.filter((world) => !before.includes(world)).length > 10);
    assert.deepEqual(await chipsShown(page), ["Nova subsector rolled again"]);
    await back(page);
    assert.deepEqual(await worldsShown(page), twice);
    await pressButton(page, "Take out Nova subsector rolled again");
    assert.deepEqual(await worldsShown(page), before);
  }));
