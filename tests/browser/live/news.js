import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answerText,
  answerTo,
  clickMap,
  find,
  heading,
  pressButton,
  settled,
  untilPainted,
} from "../harness.js";
import { downloaded, grouped, openTab, tally, withLive } from "./server.js";

const COURIERS = "#e2600a";

test("a slider of weeks shows the news spreading along the couriers' links", () =>
  withLive({}, async (page) => {
    await openTab(page, "News");
    await untilPainted(page, COURIERS);
    const networks = (await downloaded(page, "CSV")).text.trim().split("\n");
    assert.equal(networks.length, 1 + (await page.locator(".networks li").count()));
    await clickMap(page, "Lumine");
    const news = answerTo("reach", "Lumine", "--comms");
    const slideTo = async (week) => {
      await page.getByRole("slider", { name: "Week" }).fill(`${week}`);
      await settled(page);
      const known = news.filter((world) => world.week <= week);
      assert.deepEqual(await tally(page), [`${week}`, grouped(known.length)]);
    };
    await slideTo(0);
    await slideTo(3);
    await heading(page, `In week 3: ${news.filter(({ week }) => week === 3).length} worlds`);

    assert.equal(await page.locator("#bands-title").innerText(), "News");

    await clickMap(page, "Raskund");
    const { week } = news.find(({ name }) => name === "Raskund");
    assert.match(await answerText(page), new RegExp(`Raskund hears in week ${week}\\b`));
    assert.equal(await page.getByLabel("An event at").inputValue(), "Lumine");
    await find(page, "When is it heard at", "Talence");
    assert.match(await answerText(page), /Talence hears in week 1\b/);

    const last = news.at(-1).week;
    await slideTo(0);
    await pressButton(page, "Play");
    await page.waitForURL(/week=[1-9]/);
    await pressButton(page, "Pause");
    await slideTo(last - 2);
    await pressButton(page, "Play");
    await page.waitForURL(new RegExp(`week=${last}\\b`));
    await page.getByRole("button", { name: "Play" }).waitFor();
    await page.waitForFunction(() => {
      const { map, tiles, toLatLng } = testHook;
      return tiles.picture.reach[0].every((world) => map.getBounds().contains(toLatLng(world)));
    });
  }));
