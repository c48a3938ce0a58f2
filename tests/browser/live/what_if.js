import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { shortAmount, signedAmount } from "../../../web/base/words.js";
import {
  COLOURS,
  answerTo,
  back,
  clickMap,
  folder,
  heading,
  onBothDevices,
  press,
  pressButton,
  search,
  settled,
  starlane,
  untilPainted,
  withPage,
} from "../harness.js";
import { changesBy, choose, openTab, ownDatabase, serve, tally, withLive } from "./server.js";

/** The first of each list, and the totals, must be those that the command line gives. */
async function expectChanges(page, { before, after, worlds }) {
  const first = (list) =>
    page.getByRole("region", { name: list }).getByRole("button").first().innerText();
  const byChange = [...worlds].sort((a, b) => a.change - b.change);
  for (const [list, { name, change }] of [
    ["Losses", byChange[0]],
    ["Gains", byChange.at(-1)],
  ]) {
    const text = await first(list);
    assert.ok(text.startsWith(name) && text.endsWith(shortAmount(Math.abs(change))), text);
  }
  const credits = signedAmount(after.credits - before.credits);
  assert.equal((await tally(page))[0], credits);
}

const closingLumine = changesBy("--close", "Lumine");

writeFileSync(
  path.join(folder, "war.toml"),
  `cut = [["Lumine", "Talence"]]
   embargo = [["EsCo", "TeUn"]]
   worlds.Haldola.starport = "D"`,
);
const war = changesBy("--scenario", "war.toml");

onBothDevices("a click closes a world, and nothing is stored unless it is kept", async (device) => {
  const database = ownDatabase();
  const storedRuns = () => answerTo("runs", "--db", database);
  const server = await serve(database);
  await withPage({ ...server, device }, async (page) => {
    await openTab(page, "What if");
    await clickMap(page, "Lumine");
    await expectChanges(page, closingLumine);
    await untilPainted(page, COLOURS.loss);
    await untilPainted(page, COLOURS.gain);
    await pressButton(page, "Trade after");
    await untilPainted(page, COLOURS.loss, false);
    await back(page);

    await pressButton(page, "Discard");
    await untilPainted(page, COLOURS.loss, false);
    await back(page);
    await page.reload();
    await settled(page);
    await expectChanges(page, closingLumine);
    assert.equal(storedRuns().length, 1);

    await page.getByLabel("Name of the run").fill("Blockade");
    await pressButton(page, "Keep");
    await page.getByText("Closed: Lumine").waitFor();
    await settled(page);
    await expectChanges(page, closingLumine);
    const { label, credits } = storedRuns()[1];
    assert.deepEqual([label, credits], ["Blockade", closingLumine.after.credits]);
  });
  await server.stop();
});

onBothDevices("clicks cut a link, lay an embargo and edit a world", (device) =>
  withLive({ device, hash: "#tool=what-if" }, async (page) => {
    await pressButton(page, "Cut");
    await clickMap(page, "Lumine", "Talence");
    await pressButton(page, "Embargo");
    await clickMap(page, "Lumine");
    await page.waitForURL(/side=/);
    await clickMap(page, "Ioli");
    await page
      .getByRole("button", { name: "Take out Embargo between Espa Concord and Telea Union" })
      .waitFor();
    await pressButton(page, "Edit");
    await clickMap(page, "Haldola");
    await choose(page, "Starport", "D");
    await expectChanges(page, war);
    await untilPainted(page, COLOURS.loss);

    await openTab(page, "Explore");
    assert.match(await page.locator("#answer").innerText(), /D976AEH-F[^]*edited/);
  }),
);

test("a world can be added and another removed, and a refused value is explained", () =>
  withLive(
    { hash: "#tool=what-if&click=edit&world=51,-16", expected: /status of 400/ },
    async (page) => {
      await page.getByLabel("Name", { exact: true }).fill("New; hope, 100%");
      await page.getByLabel("UWP").fill("nonsense");
      await pressButton(page, "Add the world");
      assert.match(await page.locator("#answer .warning").innerText(), /nonsense/);
      await page.getByLabel("UWP").fill("A867A77-F");
      await pressButton(page, "Change the world");
      await page.getByRole("region", { name: "Gains" }).getByText("New; hope, 100%").waitFor();
      await search(page, "Talence");
      await pressButton(page, "Remove the world");
      assert.match(
        await page.getByRole("region", { name: "Losses" }).innerText(),
        /Talence −100 %/,
      );
    },
  ));

onBothDevices("runs from the command line show up, and two can be compared", async (device) => {
  const database = ownDatabase();
  const server = await serve(database);
  // The page may ask for the notes of the run just after it is deleted.
  const expected = /status of 404/;
  await withPage({ ...server, address: "#tool=runs", device, expected }, async (page) => {
    starlane("trade", "--run", "1", "--close", "Lumine", "--label", "Siege", "--db", database);
    await press(page.getByRole("button", { name: /^Run 2: Siege(?!.*running)/ }));
    await settled(page);
    await untilPainted(page, COLOURS.heaviest);
    await choose(page, "Compare with", "1");
    await expectChanges(page, closingLumine);
    await untilPainted(page, COLOURS.loss);

    await clickMap(page, "Lumine", "Talence");
    const { change } = closingLumine.links.find(({ a, b }) => a === "Lumine" && b === "Talence");
    assert.equal(
      await page.locator('dt:text-is("Change") + dd').innerText(),
      `−${shortAmount(-change)} credits`,
    );
    if (page.isPhone) return;
    starlane("runs", "delete", "2", "--db", database);
    await page.getByText("The server has no run “2” now, so this is run 1.").waitFor();
    await untilPainted(page, COLOURS.loss, false);
  });
  await server.stop();
});

onBothDevices(
  "a player sees the referee's what-if, and nothing that would change it",
  async (device) => {
    const server = await serve("starlane.db", { shared: true });
    let link;
    await withPage({ ...server, device }, async (page) => {
      await search(page, "Lumine");
      await pressButton(page, "Blockade");
      await page.reload();
      await settled(page);
      await heading(page, "Losses, in credits a year");
      link = new URL(page.url());
      assert.equal(link.search, "");
    });
    // An address without a permit works for as long as its trial is held.
    const address = link.hash.replace(/&permit=\w+/, "");
    await withPage({ home: server.home, address, device }, async (page) => {
      await untilPainted(page, COLOURS.loss);
      const tabs = await page.locator("#groups button").allInnerTexts();
      assert.deepEqual(tabs, ["World", "Ship", "Port", "Campaign", "Reports"]);
      await openTab(page, "Runs");
      await expectChanges(page, closingLumine);
      await search(page, "Ioli");
      assert.equal(await page.getByRole("button", { name: /Blockade|Edit|Keep/ }).count(), 0);
    });
    await server.stop();
  },
);
