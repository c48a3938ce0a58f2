import assert from "node:assert/strict";
import { test } from "node:test";
import {
  COLOURS,
  answerText,
  answerTo,
  back,
  clickMap,
  find,
  heading,
  press,
  pressButton,
  settled,
  untilPainted,
} from "../harness.js";
import { choose, downloaded, firstColumn, openTab, tally, withLive } from "./server.js";

const names = (ships) => ships.map(({ name }) => name);

test("a port lists its ships by page and by filter, draws one's route, and rolls an encounter", () =>
  withLive({}, async (page) => {
    await clickMap(page, "Lumine");
    await heading(page, "Ships and pirates");
    await openTab(page, "This week");
    await pressButton(page, "Ships");
    const all = answerTo("arrivals", "Lumine");
    assert.deepEqual(await firstColumn(page), names(all.slice(0, 50)));
    await pressButton(page, "Next page");
    assert.deepEqual(await firstColumn(page), names(all.slice(50, 100)));

    const { bound } = all.find((ship) => ship.class === "freighters" && !ship.ends_here);
    const filter = ["--class", "freighters", "--bound-for", bound];
    await choose(page, "Class", "freighters");
    await find(page, "Going on to", bound);
    const chosen = answerTo("arrivals", "Lumine", ...filter);
    assert.deepEqual(await firstColumn(page), names(chosen.slice(0, 50)));
    assert.equal((await downloaded(page, "CSV")).text.trim().split("\n").length, chosen.length + 1);

    await press(page.locator("#answer tbody button").first());
    await settled(page);
    await untilPainted(page, COLOURS.route);
    const detail = await page.locator("#answer tr.detail").innerText();
    for (const words of [chosen[0].cargo, chosen[0].from, chosen[0].bound])
      assert.ok(detail.includes(words), `${words} in ${detail}`);

    const encounter = (...words) => answerTo("encounter", "Lumine", "--leaving", ...words);
    await pressButton(page, "Encounter on leaving");
    await pressButton(page, "Another on leaving");
    assert.ok((await answerText(page)).includes(encounter("--number", "2").odds_in_words));
    await back(page);
    assert.ok((await answerText(page)).includes(encounter().text));
    await pressButton(page, "The week after");
    assert.doesNotMatch(await answerText(page), /The roll is/);
  }));

test("a passage is planned on the map, and pirates are shown where to hunt", () =>
  withLive({}, async (page) => {
    await openTab(page, "Passage");
    await clickMap(page, "Lumine");
    await clickMap(page, "Raskund");
    const { jumps, days } = answerTo("passage", "Lumine", "Raskund");
    assert.deepEqual((await tally(page)).slice(0, 2), [`${jumps}`, `${Math.round(days)}`]);
    await untilPainted(page, COLOURS.route);

    const backwater = answerTo("report", "traffic").find(
      ({ name, liners, tramps }) => name && !liners && tramps > 52,
    );
    await page.getByLabel("Only liners").check();
    await find(page, "To", backwater.name);
    await heading(page, "There is no passage");
    await pressButton(page, "Do that");
    assert.equal(await page.getByLabel("Only liners").isChecked(), false);
    assert.match(await answerText(page), /Middle passage/);

    await openTab(page, "Pirates");
    await clickMap(page, "Lumine");
    assert.deepEqual(await firstColumn(page), names(answerTo("hunt", "Lumine", "--jumps", "1")));
  }));
