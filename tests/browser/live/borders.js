import assert from "node:assert/strict";
import { answerText, back, onBothDevices, openAddress, press, settled } from "../harness.js";
import { changesBy, downloaded, hexOf, withLive } from "./server.js";

const { handovers } = changesBy("--edit", "Talence", "allegiance=TeUn");

const bordersShown = (page) =>
  page.evaluate(() => testHook.atlas.sectors.map(({ territories }) => territories));

onBothDevices("borders follow a what-if, which lists what changed hands", (device) =>
  withLive({ device }, async (page) => {
    const before = await bordersShown(page);
    const edit = `${await hexOf(page, "Talence")},allegiance,TeUn`;
    await openAddress(page, `run=1&tool=what-if&edit=${edit}`);
    await page.getByText("1 world changed hands, from Espa Concord to Telea Union.").waitFor();
    const after = await bordersShown(page);
    assert.notDeepEqual(after, before);
    const tinted = await page.evaluate(() => testHook.atlas.changes.land.map(({ label }) => label));
    assert.deepEqual(tinted, ["to Telea Union"]);

    await press(page.locator("#answer").getByText("Polities", { exact: true }));
    await settled(page);
    assert.match(await answerText(page), /Talence\s*Ishesh 2123\s*EsCo → TeUn/);
    const { text } = await downloaded(page, "CSV");
    assert.equal(text.trim().split(/\r?\n/)[1], Object.values(handovers[0]).join());

    await openAddress(page, `run=1&tool=what-if&edit=${edit}&show=trade`);
    assert.deepEqual(await bordersShown(page), after, "the whole atlas has the same borders");
    await openAddress(page, "run=1&tool=what-if&changes=handovers");
    assert.deepEqual(await bordersShown(page), before);
    await back(page);
    assert.deepEqual(await bordersShown(page), after);
  }),
);
