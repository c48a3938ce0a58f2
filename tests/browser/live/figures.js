import assert from "node:assert/strict";
import { shortAmount } from "../../../web/base/words.js";
import { answerTo, back, clickMap, onBothDevices, pressButton, untilPainted } from "../harness.js";
import { choose, openTab, withLive } from "./server.js";

const STRONGEST_SHADE = "#7566b8";

onBothDevices("worlds are coloured by a figure, which their cards and reports have", (device) =>
  withLive({ device }, async (page) => {
    const [first] = answerTo("report", "worlds", "--sort", "naval_budget", "--limit", "1");
    await pressButton(page, "Key and layers");
    await choose(page, "Colour worlds by", "naval_budget");
    await untilPainted(page, STRONGEST_SHADE);
    assert.match(await page.locator("#shades").innerText(), /^Naval budget/);
    const [band, bands] = await page.evaluate((name) => {
      const { galaxy, tiles } = testHook;
      const { bands, starts } = tiles.picture.shading;
      return [bands[galaxy.worlds.find((world) => world.name === name).id], starts.length];
    }, first.name);
    assert.equal(band, bands - 1);
    await back(page);
    await untilPainted(page, STRONGEST_SHADE, false);
    await pressButton(page, "Key and layers");

    await clickMap(page, first.name);
    const onCard = page.locator("dt:text-is('Naval budget') + dd");
    assert.equal(await onCard.innerText(), shortAmount(first.naval_budget));

    await openTab(page, "Rankings");
    const firstCell = () => page.locator("td").first().innerText();
    await choose(page, "Columns", "figures");
    await pressButton(page, "Navy");
    assert.ok((await firstCell()).startsWith(first.name));
    await choose(page, "Report", "owners");
    assert.ok((await firstCell()).startsWith(answerTo("report", "owners")[0].name));
    await choose(page, "Report", "profiles");
    assert.ok((await firstCell()).startsWith("Starport A"));
  }),
);
