import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  answerText,
  answerTo,
  openAddress,
  clickMap,
  find,
  heading,
  press,
  pressButton,
  settled,
} from "../harness.js";
import { choose, downloaded, firstColumn, grouped, openTab, tally, withLive } from "./server.js";

const stopsShown = (page) => page.locator(".itinerary b").allInnerTexts();
const namesOf = (places) => places.map(({ name }) => name);

test("markets are shaded by margin, and lead to circuits", () =>
  withLive({}, async (page) => {
    await openTab(page, "Market");
    await clickMap(page, "Lumine");
    const markets = answerTo("market", "Lumine").filter(({ margin }) => margin !== null);
    assert.deepEqual(await tally(page), [`${markets.length}`, grouped(markets[0].cost)]);
    assert.deepEqual(await firstColumn(page), namesOf(markets));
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
    const lines = (await downloaded(page, "CSV")).text.trim().split("\n");
    assert.deepEqual(
      lines.map((line) => line.split(",")[0]),
      ["name", ...(await firstColumn(page))],
    );

    await pressButton(page, "Circuits");
    await choose(page, "At most", "4");
    await press(page.locator("#answer tbody button").nth(1));
    await settled(page);
    const [, second] = answerTo("circuit", "Lumine", "--max-jumps", "4");
    assert.deepEqual(await stopsShown(page), namesOf(second.stops));
    assert.match((await downloaded(page, "Print as PDF")).text, /^%PDF/);

    const [{ fuel, berthing, running, profit }] = second.ledger;
    const line = await page.locator(".itinerary li").nth(1).innerText();
    const costs = `Fuel ${grouped(fuel)}, berthing ${grouped(berthing)}, running ${grouped(running)}`;
    assert.ok(line.includes(costs) && line.includes(grouped(Math.abs(profit))), line);
    const { text } = await downloaded(page, "The ledger as CSV");
    assert.deepEqual(
      text.trim().split("\n"),
      [Object.keys(second.ledger[0]), ...second.ledger.map(Object.values)].map((cells) =>
        cells.join(),
      ),
    );
    assert.match((await downloaded(page, "The ranking as CSV")).text, /^rank,/);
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

test("markets and worlds in reach show their zones, blockades and distances, to the last", () =>
  withLive({ hash: "#tool=market&world=51,-17&jump=6&jumps=3&colour=gwp" }, async (page) => {
    const ship = ["Lumine", "--jump", "6", "--jumps", "3"];
    const tagsOf = ({ zone, closed }) =>
      [{ A: "amber zone", R: "red zone" }[zone], closed && "closed"].filter((tag) => tag);
    const shownTags = () => page.locator("#answer .tag").allInnerTexts();
    const showAll = async () => {
      const more = page.getByRole("button", { name: /^Show .*other/ });
      assert.ok(await more.count());
      while (await more.count()) {
        await more.first().click();
        await settled(page);
      }
    };
    assert.match(await page.locator("#shades").innerText(), /not coloured while margins are/);
    const markets = answerTo("market", ...ship).filter(({ margin }) => margin !== null);
    assert.ok((await answerText(page)).includes(`, ${markets[0].parsecs} pc`));
    await showAll();
    assert.deepEqual(await shownTags(), markets.flatMap(tagsOf));

    await openAddress(page, "tool=reach&world=51,-17&jump=6&jumps=3");
    await showAll();
    const reached = answerTo("reach", ...ship);
    assert.equal(await page.locator("#answer .row").count(), reached.length);
    assert.ok((await shownTags()).includes("red zone"));
    assert.deepEqual(await shownTags(), reached.flatMap(tagsOf));
  }));
