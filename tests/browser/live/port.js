import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  answerText,
  answerTo,
  back,
  clickMap,
  heading,
  openAddress,
  pressButton,
  press,
  settled,
  withPage,
} from "../harness.js";
import {
  choose,
  downloaded,
  firstColumn,
  grouped,
  hexOf,
  openTab,
  ownDatabase,
  serve,
  setUpShip,
  withLive,
} from "./server.js";

const goodsOf = (rows) => rows.map(({ good }) => good);

test("a port's week takes the players' own roll, for that week alone", () =>
  withLive({}, async (page) => {
    await openTab(page, "This week");
    await clickMap(page, "Lumine");
    const week = answerTo("port", "Lumine");
    assert.deepEqual(await firstColumn(page), goodsOf(week.lots));
    assert.match((await downloaded(page, "Print")).text, /^%PDF/);

    await pressButton(page, "Rolls");
    const other = week.rolls.find(({ roll }) => roll === "lots").shown === 6 ? "1" : "6";
    await choose(page, "What the dice show for lots", other);
    await pressButton(page, "For sale");
    const { lots } = answerTo("port", "Lumine", "--roll", `lots=${other}`);
    assert.deepEqual(await firstColumn(page), goodsOf(lots));
    const lines = (await downloaded(page, "CSV")).text.trim().split("\n").slice(1);
    assert.deepEqual(
      lines.map((line) => line.split(",")[0]),
      goodsOf(lots),
    );

    await pressButton(page, "The week after");
    const next = answerTo("port", "Lumine", "--date", week.week_after);
    assert.deepEqual(await firstColumn(page), goodsOf(next.lots));
  }));

test("a captain plays from port to port with a finger, and Back undoes a jump", () =>
  withLive({ device: PHONE }, async (page) => {
    await openAddress(page, `tool=captain&world=${await hexOf(page, "Lumine")}&cash=300000`);
    await setUpShip(page, () => choose(page, "Ship", "far-trader"));
    const ship = ["--ship", "far-trader"];
    const [best] = answerTo("captain", "Lumine", ...ship, "--cash", "300000");
    await pressButton(page, `Load, and jump to ${best.name}`);

    const cargo = best.cargo.flatMap(({ good, tons }) => ["--cargo", `${good}=${tons}`]);
    const means = [`--cash=${best.cash_on_arrival}`, "--date", best.next_date, ...cargo];
    const onward = answerTo("captain", `${best.sector} ${best.hex}`, ...ship, ...means);
    assert.deepEqual(
      await firstColumn(page),
      onward.map(({ name }) => name),
    );
    const log = `Cr ${grouped(best.mortgage)} of mortgage[^]*worth Cr ${grouped(onward[0].worth)}`;
    assert.match(await answerText(page), new RegExp(log));
    await back(page);
    await heading(page, `The load for ${best.name}`);
  }));

test("the campaign keeps a saved ship and another book, but nothing of a faulty file", async () => {
  const server = await serve(ownDatabase());
  await withPage({ ...server, expected: /status of 4/ }, async (page) => {
    const lumine = await hexOf(page, "Lumine");
    await openTab(page, "Set-up");
    await choose(page, "Ship", "courier");
    await press(page.getByText("Save as a ship of your own"));
    await page.getByLabel("Name of the ship").fill("<b>Luck");
    await page.getByLabel("Price, Cr").fill("2,400,000");
    await pressButton(page, "Save the ship");
    await page.getByText("A month costs Cr 33,200").waitFor();

    await openTab(page, "Book");
    const load = async (name, text) => {
      const file = { name, mimeType: "text/csv", buffer: Buffer.from(text) };
      await page.getByLabel("Load another book").setInputFiles(file);
      await page.locator("#answer").getByText(name).first().waitFor();
      await settled(page);
    };
    await load("kelp.csv", "Roll;Good;Price;Tons\nalways;Kelp;100;1D\n");
    await load("salt.csv", "Roll,Good,Price,Tons\nalways,Salt,dear,1D\n");
    assert.match(await answerText(page), /salt\.csv:2/i);
    await openAddress(page, `tool=port&world=${lumine}&ship=<b>Luck`);
    assert.deepEqual(await firstColumn(page), ["Kelp"]);
    assert.match(await page.locator("#ship-line").innerText(), /<b>Luck · jump-2/);
  });
  await server.stop();
});
