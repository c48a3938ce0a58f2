import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answerText,
  answerTo,
  back,
  clickMap,
  find,
  onBothDevices,
  openAddress,
  press,
  pressButton,
  settled,
  starlane,
  withPage,
} from "../harness.js";
import { downloaded, hexOf, openTab, ownDatabase, serve } from "./server.js";

/** Runs `steps` in the tool, on a campaign of its own with the sample's timeline. */
async function withWar(options, steps) {
  const database = ownDatabase();
  starlane("timeline", "load", "--sample", "--db", database);
  const server = await serve(database);
  await withPage({ ...server, ...options }, async (page) => {
    await openTab(page, "Timeline");
    await steps(page, database);
  });
  await server.stop();
}

const dateShown = (page) => page.getByLabel("Date (day-year)").inputValue();
const hasChangedHands = (page) => page.evaluate(() => testHook.atlas.changes.land?.length > 0);

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Tab");
  await settled(page);
}

onBothDevices("the slider plays the war, as it is and as a world has heard of it", (device) =>
  withWar({ device }, async (page, database) => {
    await pressButton(page, "Later");
    assert.equal(await hasChangedHands(page), false);
    await pressButton(page, "Later");
    assert.equal(await dateShown(page), "131-1106");
    assert.equal(await page.locator(".slider b").innerText(), "The border worlds fall");
    assert.equal(await hasChangedHands(page), true);

    await find(page, "As known at", "Lumine");
    assert.equal(await hasChangedHands(page), false);
    await pressButton(page, "Later");
    const tidings = answerTo("gazette", "Lumine", "--date", "131-1106", "--db", database);
    assert.equal(await dateShown(page), tidings[1].heard);
    assert.equal(await hasChangedHands(page), true);
    await back(page);
    await press(page.locator("#answer").getByText("Gazette", { exact: true }));
    await settled(page);
    assert.match(await answerText(page), /Heard\s+The Concord[^]*On its way\s+The border worlds/);

    await type(page, "Date (day-year)", "400-1106");
    await page.getByText("Not used: give a day from 1 to 365").waitFor();
    await type(page, "Date (day-year)", "200-1106");
    await pressButton(page, "Make this day today");
    await page.getByText("Today is 200-1106. To place").waitFor();
    await pressButton(page, "Put the party here");
    await page.getByText("Today is 200-1106. The party is at Lumine").waitFor();

    const [from, to] = [await hexOf(page, "Lumine"), await hexOf(page, "Ruamai Rock")];
    await openAddress(page, `run=1&tool=journey&from=${from}&to=${to}&known_at=${from}`);
    assert.match(await answerText(page), /Ruamai Rock .* is closed to trade .* crew could know/);
  }),
);

test("a what-if is kept as an event, which is then edited, ended and saved", () =>
  withWar({ expected: /status of 4/ }, async (page, database) => {
    const stored = () => answerTo("timeline", "--db", database).events;
    const done = async (words) => {
      await page.locator("#notice").getByText(words).waitFor();
      await settled(page);
    };
    await pressButton(page, "Make an event on the map");
    await clickMap(page, "Lumine");
    await page.getByLabel("Headline").fill("Plague <b>");
    await page.getByLabel("Happens on (day-year)").fill("1106-10");
    await pressButton(page, "Keep as an event");
    await page.getByText("Nothing was changed").waitFor();
    await page.getByLabel("Happens on (day-year)").fill("10-1106");
    await page.getByRole("button", { name: "Keep as an event" }).dblclick();
    await done("Kept as an event");
    assert.equal(stored().length, 7);
    assert.deepEqual([stored()[0].title, stored()[0].date], ["Plague <b>", "010-1106"]);

    await press(page.locator(".editor .chips button"));
    await done("Taken out");
    await press(page.getByRole("button", { name: /^Put back/ }));
    await done("Put back");
    await page.getByLabel("Happens on (day-year)").fill("100-1106");
    await pressButton(page, "Save");
    await done("Saved");
    await pressButton(page, "End it later");
    await pressButton(page, "Add");
    await done("Added");
    assert.deepEqual(
      stored()
        .slice(1, 3)
        .map(({ date, summary }) => `${date} ${summary}`),
      ["100-1106 Lumine (Ishe 2023) closed", "128-1106 Lumine (Ishe 2023) reopened"],
    );
    const { text } = await downloaded(page, "Save as a file");
    assert.equal(text, `${starlane("timeline", "file", "--db", database)}`);
  }));
