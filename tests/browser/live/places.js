import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, find, heading, openAddress, press, pressButton } from "../harness.js";
import { TOOLS, choose, openTab, setUpShip, withLive } from "./server.js";

const NARROW = { ...PHONE, viewport: { width: 320, height: 640 } };
const LUMINE = "51,-17";

test("the address of every tool opens it, in its place", () =>
  withLive({}, async (page) => {
    for (const [fields, place, tool, answer] of [
      [`tool=explore&world=${LUMINE}`, "World", "Explore", /Ishesh 2023/],
      [
        `tool=journey&from=${LUMINE}&to=58,-22&jump=3&click=avoid`,
        "Ship",
        "Journey",
        /Jump-3[^]*week/,
      ],
      [`tool=reach&world=${LUMINE}&jumps=2`, "Ship", "Reach", /2 jumps: \d+ worlds/],
      [`tool=market&world=${LUMINE}&market=buying&hold=9`, "Ship", "Market", /9-ton[^]*at best/],
      [`tool=news&world=${LUMINE}&week=2`, "Campaign", "News", /In week 2/],
      [`tool=routes&world=${LUMINE}&routes=through`, "World", "Routes", /Between/],
      [`tool=what-if&close=${LUMINE}`, "Campaign", "What if", /Losses/],
      ["tool=reports&report=sectors&sort=tons", "Reports", "Rankings", /Branvald/],
      ["tool=runs&since=sample", "Campaign", "Runs", /Gains|No gains/],
      ["tool=sectors", "Sectors", "Sectors", /Nothing is stored/],
    ]) {
      await openAddress(page, fields);
      assert.equal(await page.locator("#panel").getAttribute("aria-label"), tool);
      assert.equal(await page.locator("#groups [aria-current]").innerText(), place);
      assert.match(await page.locator("#answer").innerText(), answer, fields);
    }
  }));

test("on a narrow phone, every tool fits, can be read and can be touched", () =>
  withLive({ device: NARROW, hash: `#world=${LUMINE}&from=${LUMINE}&to=58,-22` }, async (page) => {
    const misfits = () => {
      const shown = [...document.querySelectorAll("#groups *, #panel *")].filter(
        (each) => each.offsetParent && !each.closest(".table"),
      );
      const isSmall = (each) =>
        each.matches(".tab, .tool, .plain, .primary, .choice, .row, .check, select") &&
        Math.min(each.offsetWidth, each.offsetHeight) < 40;
      return shown
        .filter(
          (each) =>
            isSmall(each) ||
            parseFloat(getComputedStyle(each).fontSize) < 13 ||
            each.getBoundingClientRect().right > innerWidth,
        )
        .map((each) => each.outerHTML.slice(0, 100));
    };
    for (const title of Object.values(TOOLS).flat()) {
      await openTab(page, title);
      assert.deepEqual(await page.evaluate(misfits), [], title);
    }
  }));

test("on a phone the answer is in sight, and one tap brings the form", () =>
  withLive({ device: NARROW, hash: `#tool=journey&jump=1&from=${LUMINE}` }, async (page) => {
    const isInSight = async (locator) => {
      const [box, panel] = await Promise.all(
        [locator, page.locator("#contents")].map((each) => each.boundingBox()),
      );
      return panel.y <= box.y && box.y + box.height <= panel.y + panel.height;
    };
    const field = page.getByRole("combobox", { name: "To", exact: true });
    assert.ok(await isInSight(field));
    await find(page, "To", "raskund");
    assert.ok(await isInSight(page.getByRole("heading", { name: "There is no route" })));
    await press(page.getByRole("button", { name: "Lumine › Raskund, fewest jumps" }));
    assert.ok(await isInSight(field));
  }));

test("the ship is set in one place, and each answer that it shapes names its limits", () =>
  withLive({ hash: `#tool=reach&world=${LUMINE}&from=${LUMINE}&to=58,-22` }, async (page) => {
    await setUpShip(page, async () => {
      await choose(page, "Tank", "4");
      await page.getByLabel("Avoid amber zones").check();
      await page.getByLabel("Keep out of", { exact: true }).press("ArrowDown");
      assert.doesNotMatch(page.url(), /never=/);
      await choose(page, "Keep out of", "TeUn");
      await pressButton(page, "Add: Keep out of");
      await page.getByLabel("Hold, in tons").fill("20");
      await heading(page, "Reach, with this ship");
    });
    const limits = "avoid amber zones · keeping out of Telea Union";
    const withTank = `Jump-2 · a tank of 4 parsecs · ${limits}`;
    for (const [tool, words] of [
      ["Reach", withTank],
      ["Journey", withTank],
      ["Market", `${withTank} · 20-ton hold · Traveller 5 prices`],
      ["News", `Jump-2 · ${limits}`],
    ]) {
      await openTab(page, tool);
      assert.equal(await page.locator("#ship-line span").innerText(), words);
      assert.equal(await page.getByLabel("Jump", { exact: true }).count(), 0);
    }
  }));
