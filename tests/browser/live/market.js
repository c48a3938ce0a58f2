import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  answerTo,
  clickMap,
  find,
  heading,
  press,
  pressButton,
  settled,
} from "../harness.js";
import { choose, downloaded, grouped, openTab, tally, withLive } from "./server.js";

const firstCells = (page) => page.locator("#answer tbody td:first-child").allInnerTexts();
const stopsShown = (page) => page.locator(".itinerary b").allInnerTexts();
const namesOf = (places) => places.map(({ name }) => name);

test("markets are shaded by margin, and lead to circuits", () =>
  withLive({}, async (page) => {
    await openTab(page, "Market");
    await clickMap(page, "Lumine");
    const markets = answerTo("market", "Lumine").filter(({ margin }) => margin !== null);
    assert.deepEqual(await tally(page), [`${markets.length}`, grouped(markets[0].cost)]);
    assert.deepEqual(await firstCells(page), namesOf(markets));
    const assertBanded = async (marginOf) => {
      const bands = await page.evaluate(() =>
        testHook.tiles.picture.margins.map(({ label, hexes }) => [
          label,
          hexes.map(testHook.hexName),
        ]),
      );
      for (const market of markets) {
        const isReached = ([label]) => Number(label.replaceAll(",", "")) <= marginOf(market);
        const [, names] = bands.findLast(isReached) ?? bands[0];
        assert.ok(names.includes(market.name), market.name);
      }
    };
    await assertBanded(({ margin }) => margin);
    await pressButton(page, "Buying");
    await assertBanded(({ in_margin: margin }) => margin);
    await heading(page, "Margin a ton, at least");

    await pressButton(page, "Circuits");
    await choose(page, "At most", "4");
    await press(page.locator("#answer tbody button").nth(1));
    await settled(page);
    const [, second] = answerTo("circuit", "Lumine", "--max-jumps", "4");
    assert.deepEqual(await stopsShown(page), namesOf(second.stops));
    assert.match((await downloaded(page, "Print as PDF")).text, /^%PDF/);
  }));

test("a journey by profit says how many jumps it needs, and can keep from shuttling", () =>
  withLive({ device: PHONE, hash: "#tool=journey&by=profit&max_jumps=0" }, async (page) => {
    await find(page, "From", "lumine");
    await find(page, "To", "alessis");
    await heading(page, "There is no such voyage");
    await pressButton(page, "Do that");
    assert.equal((await tally(page))[1], `${answerTo("route", "Lumine", "Alessis").jumps}`);

    await page.getByLabel("Most jumps", { exact: true }).fill("20");
    await settled(page);
    const voyage = ["route", "Lumine", "Alessis", "--by", "profit", "--max-jumps", "20"];
    assert.deepEqual(await stopsShown(page), namesOf(answerTo(...voyage).stops));
    await pressButton(page, "Show that");
    assert.deepEqual(await stopsShown(page), namesOf(answerTo(...voyage, "--no-backtrack").stops));
  }));
