import assert from "node:assert/strict";
import { test } from "node:test";
import {
  COLOURS,
  PHONE,
  answerTo,
  clickMap,
  find,
  heading,
  onBothDevices,
  paintedTexts,
  press,
  pressButton,
  search,
  settled,
  untilPainted,
  withPage,
} from "../harness.js";
import { TOOLS, openTab, serve, tally, withLive } from "./server.js";

const JOURNEY = "#tool=journey&from=51,-17&to=58,-22";
const ITS_SHIP = JOURNEY.replace("journey", "set-up&for=journey");

onBothDevices("the first view has names, a key and a dark theme", (device) =>
  withLive({ device }, async (page) => {
    const texts = await paintedTexts(page);
    assert.ok(texts.includes("ISHESH") && texts.includes("HALDOLA"), `${texts}`);
    await pressButton(page, "Key and layers");
    await page.locator("#symbols").getByText("gas giant").waitFor();
    await press(page.getByRole("switch", { name: "Dark theme" }));
    await untilPainted(page, "#fde94a");
    await untilPainted(page, COLOURS.heaviest, false);
  }),
);

test("a late answer does not replace a newer one", () =>
  withLive({ hash: ITS_SHIP }, async (page) => {
    // This server answers in the end even what the page has given up on.
    await page.evaluate(() => {
      const realFetch = fetch;
      const held = new Promise((release) => (window.release = release));
      window.fetch = async (address) => {
        const response = await realFetch(address);
        if (!address.includes("jump=6")) return response;
        const rows = await response.json();
        window.isHeld = true;
        await held;
        return { ok: true, headers: response.headers, json: async () => rows };
      };
    });
    await page.getByLabel("Jump", { exact: true }).selectOption("6");
    await page.waitForFunction(() => window.isHeld);
    await page.getByLabel("Jump", { exact: true }).selectOption("3");
    await settled(page);
    await page.evaluate(() => window.release());
    await settled(page);
    const jumpsBy = (jump) => `${answerTo("route", "Lumine", "Maradence", "--jump", jump).jumps}`;
    assert.notEqual(jumpsBy("3"), jumpsBy("6"));
    assert.equal((await tally(page))[0], jumpsBy("3"));
  }));

test("a lost server is told of, and the page carries on when it is back", async () => {
  const first = await serve("starlane.db");
  await withPage(
    { ...first, address: `${ITS_SHIP}&close=52,-17`, expected: /net::ERR_/ },
    async (page) => {
      await first.stop();
      await page.getByLabel("Jump", { exact: true }).selectOption("3");
      await page.locator("#answer").getByText("The server does not answer.").waitFor();
      await page.locator("#lost").waitFor();
      const second = await serve("starlane.db", { port: first.port });
      await page.locator(".itinerary").waitFor();
      assert.ok(await page.locator("#lost").isHidden());
      await page.getByRole("button", { name: "Gains and losses" }).waitFor();
      await page.close();
      await second.stop();
    },
  );
});

test("the keyboard alone plans a journey and closes a world", () =>
  withLive({}, async (page) => {
    const tabTo = async (locator) => {
      for (let presses = 0; presses < 80; presses++) {
        if (await locator.evaluate((target) => target === document.activeElement)) return;
        await page.keyboard.press("Tab");
      }
      assert.fail(`Tab never gets to ${locator}`);
    };
    const enter = async (locator, words = "") => {
      await tabTo(locator);
      await page.keyboard.type(words);
      await page.keyboard.press("Enter");
      await settled(page);
    };
    await enter(page.getByRole("button", { name: "Ship" }));
    await enter(page.getByLabel("From", { exact: true }), "lumine");
    await enter(page.getByLabel("To", { exact: true }), "talence");
    assert.equal((await tally(page))[0], "1");
    await page.keyboard.press("Escape");
    await page.keyboard.press("/");
    await enter(page.getByRole("button", { name: "Campaign" }));
    await enter(page.getByLabel("Close a world or an area"), "lumine");
    await untilPainted(page, COLOURS.loss);
    await enter(page.getByRole("button", { name: "Take out Lumine closed" }));
    await untilPainted(page, COLOURS.loss, false);
  }));

test("on a phone, the drawer makes way for the map and for typing", () =>
  withLive({ device: PHONE }, async (page) => {
    const height = async () => (await page.locator("#panel").boundingBox()).height;
    assert.ok((await height()) < 40);
    await clickMap(page, "Lumine");
    await heading(page, "Lumine");
    const half = await height();
    await pressButton(page, "Raise or lower the panel");
    assert.ok((await height()) > 1.5 * half);
    await openTab(page, "Reach");
    await find(page, "From", "Ioli");
    assert.equal(await height(), half);
    await pressButton(page, "Ship");
    assert.ok((await height()) < 40);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 380);
  }));

test("nonsense in the address is passed over", () => {
  const fields =
    "run since from to via world link partner row page sort close cut edit areas jumps sector polity report routes click changes scope market hold rules freight circuit_jumps circuit_area for hears max_jump find_near find_within find_area find_zone find_allegiance rolled places make fill size rifts";
  const nonsense = fields
    .split(" ")
    .map((field) => `${field}=%3C,1e99;..`)
    .join("&");
  return withLive({ hash: `#${nonsense}` }, async (page) => {
    for (const tab of Object.values(TOOLS).flat()) {
      await openTab(page, tab);
      assert.equal(await page.locator(".warning").count(), 0, tab);
    }
    await search(page, "lumine");
    await heading(page, "Lumine");
  });
});
