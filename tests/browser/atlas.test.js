// Drives the atlas in headless Chromium. $STARLANE is the program.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "./browser.js";

const ROUTE_COLOUR = "#d6187c";
const HEAVIEST_COLOUR = "#32267f";
const PHONE = { viewport: { width: 380, height: 720 }, hasTouch: true, isMobile: true };
const HOSTILE_NAMES = ["</script>", "<img src=x onerror=alert(1)>", "A&B", '"\\u2028'];

const folder = mkdtempSync(path.join(tmpdir(), "starlane-"));
const starlane = (...words) => execFileSync(process.env.STARLANE, words, { cwd: folder });
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

starlane("trade", "--min-btn", "16");
starlane("map", "--as", "html", "--out", "sample");

/** Runs `steps` on an atlas, which may log no error and ask for nothing outside its folder. */
async function withAtlas({ name = "sample", hash = "", device = {} }, steps) {
  const home = pathToFileURL(path.join(folder, name, "atlas/")).href;
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...device });
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
  await page.goto(`${home}index.html${hash}`);
  await steps(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/** Waits until the map shows the colour, or until it does not. */
const untilPainted = (page, colour, wanted = true) =>
  page.waitForFunction(
    ([rgb, wanted]) => {
      const [red, green, blue] = rgb.match(/\w\w/g).map((digits) => parseInt(digits, 16));
      const canvases = [...document.querySelectorAll("#map canvas")];
      const found = canvases.some((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        for (let i = 0; i < data.length; i += 4) {
          if (data[i] === red && data[i + 1] === green && data[i + 2] === blue) return true;
        }
        return false;
      });
      return canvases.length > 0 && found === wanted;
    },
    [colour, wanted],
    { polling: 200 },
  );

const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();

async function search(page, words) {
  await page.keyboard.press("/");
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}

/** An address that has the point in the middle of the screen, at 64 pixels a parsec. */
const centredOn = (x, y) => `#at=${x * 0.866},${y},12`;
const LUMINE = centredOn(51, -16.5);

test("a search finds a world, and a partner shows the stored route", () =>
  withAtlas({}, async (page) => {
    await untilPainted(page, HEAVIEST_COLOUR);
    await untilPainted(page, ROUTE_COLOUR, false);
    await search(page, "lumine");
    await heading(page, "Lumine");
    assert.match(await page.locator("#selection").innerText(), /Ishesh 2023[^]*A8789CE-A/);

    await page.getByRole("button", { name: /^Maradence/ }).click();
    await page.locator("[aria-pressed=true]").waitFor();
    const shown = await page.locator(".stops button").allInnerTexts();
    const query = ["--from", "Lumine", "--to", "Maradence", "--format", "json"];
    const [stored] = JSON.parse(starlane("history", ...query));
    assert.equal(shown.length, stored.jumps + 1);
    assert.deepEqual([shown[0], shown.at(-1)], ["Lumine", "Maradence"]);

    // Half way along the first jump, only the route's line can have its colour.
    const jumpIsDrawn = () => {
      const [a, control, b] = linkBetween(state.route[0], state.route[1]).curve;
      const middle = (axis) => (a[axis] + 2 * control[axis] + b[axis]) / 4;
      const { x, y } = map.latLngToContainerPoint([middle("y"), middle("x")]);
      return [...document.querySelectorAll("#map canvas")].some((canvas) => {
        const { left, top } = canvas.getBoundingClientRect();
        const { data } = canvas.getContext("2d").getImageData(x - left - 6, y - top - 6, 12, 12);
        return data.join().includes("214,24,124");
      });
    };
    await page.waitForFunction(jumpIsDrawn, null, { polling: 200 });

    await page.reload();
    await page.locator("[aria-pressed=true]").waitFor();
    assert.deepEqual(await page.locator(".stops button").allInnerTexts(), shown);
    await page.keyboard.press("Escape");
    await untilPainted(page, ROUTE_COLOUR, false);
  }));

test("a search ignores accents and takes a sector and hex", () =>
  withAtlas({}, async (page) => {
    await search(page, "AURENCE");
    await heading(page, "Aurencé");
    await search(page, "vale 0136");
    await heading(page, "Mahim Gate");
  }));

test("a click picks a world or a link", () =>
  withAtlas({ hash: LUMINE }, async (page) => {
    await page.mouse.click(640, 400);
    await heading(page, "Lumine");
    await page.mouse.click(640 + 28, 400 - 16);
    await heading(page, "Lumine – Talence");
    assert.match(await page.locator("#selection").innerText(), /Credits a year\s+[\d.]+ [MBT]/);
    await page.reload();
    await heading(page, "Lumine – Talence");
  }));

test("the slider and the layer switches hide links, and the address keeps them", () =>
  withAtlas({ hash: LUMINE }, async (page) => {
    await untilPainted(page, HEAVIEST_COLOUR);
    await page.getByLabel("Trade", { exact: true }).uncheck();
    await untilPainted(page, HEAVIEST_COLOUR, false);
    await page.reload();
    await untilPainted(page, HEAVIEST_COLOUR, false);
    await page.getByLabel("Trade", { exact: true }).check();
    await untilPainted(page, HEAVIEST_COLOUR);
    await page.locator("#volume").press("End");
    await untilPainted(page, HEAVIEST_COLOUR, false);
    assert.match(page.url(), /volume=12/);
  }));

test("the key tells the least that each line can be, wherever the slider is", () =>
  withAtlas({ hash: `${LUMINE}&volume=6` }, async (page) => {
    const labels = () => page.locator("#bands li").allInnerTexts();
    await page.getByText("1 M credits").waitFor();
    assert.equal((await labels())[0], "1 M");
    await page.locator("#volume").fill("10.3");
    await page.getByText("20 B credits").waitFor();
    assert.deepEqual((await labels()).slice(0, 2), ["20 B", "100 B"]);
  }));

test("a world's figures are those that the program gives", () =>
  withAtlas({}, async (page) => {
    await search(page, "lumine");
    await heading(page, "Lumine");
    const worlds = JSON.parse(starlane("report", "worlds", "--limit", "50", "--format", "json"));
    const stored = worlds.find(({ name }) => name === "Lumine");
    for (const [term, key] of [
      ["Credits a year", "credits"],
      ["Passengers", "passengers"],
      ["Tons", "tons"],
    ]) {
      const shown = await page.locator(`dt:text-is("${term}") + dd`).innerText();
      assert.equal(shown, await page.evaluate((amount) => shortAmount(amount), stored[key]));
    }
  }));

test("the keyboard alone zooms, pans and picks", () =>
  withAtlas({ hash: LUMINE }, async (page) => {
    await page.locator("#map").press("Enter");
    await heading(page, "Lumine");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Minus");
    await page.waitForFunction(() => /at=44\.\d+,-16\.\d+,11/.test(location.hash));
    await page.keyboard.press("ArrowRight");
    await page.waitForFunction(() => /at=45\./.test(location.hash));
  }));

test("on a phone, a tap picks a world and the panel leaves it in sight", () =>
  withAtlas({ hash: LUMINE, device: PHONE }, async (page) => {
    await page.touchscreen.tap(190, 360);
    await heading(page, "Lumine");
    const panel = await page.locator("#panel").boundingBox();
    assert.ok(panel.y > 370 && panel.x + panel.width <= 380);
  }));

test("a nonsensical address shows the whole region", () =>
  withAtlas({ hash: "#at=x,,1e99&world=1&link=2&volume=%&hide=<b>" }, (page) =>
    untilPainted(page, HEAVIEST_COLOUR),
  ));

test("a far-off sector does not shrink the first view, and can be found", () => {
  const sector = (name, position, rows) => {
    const worlds = rows.map((row) => `010${row}\t${name}${row}\tA867977-C`);
    const lines = [`# ${name}`, `# ${position}`, "Hex\tName\tUWP", ...worlds];
    writeFileSync(path.join(folder, `${name}.sec`), lines.join("\n"));
    return `${name}.sec`;
  };
  starlane("trade", sector("Home", "0,0", [1, 2]), sector("Away", "90,0", [1]), "--db", "far.db");
  starlane("map", "--db", "far.db", "--as", "html", "--out", "far");
  return withAtlas({ name: "far" }, async (page) => {
    await page.waitForFunction(() => /at=1\d\.\d+,-\d+\.\d+,8/.test(location.hash));
    await page.locator("#search").fill("Away1");
    await page.keyboard.press("Enter");
    await heading(page, "Away1");
  });
});

test("names stay text, and the atlas opens on the route that was asked for", () => {
  const lines = HOSTILE_NAMES.map((name, row) => `010${row + 1}\t${name}\tA867977-C`);
  writeFileSync(path.join(folder, "x.sec"), ["Hex\tName\tUWP", ...lines].join("\n"));
  starlane("trade", "x.sec", "--db", "x.db", "--max-jump", "1");
  const route = ["--from", "x 0101", "--to", "x 0104"];
  starlane("map", "--db", "x.db", "--as", "html", "--out", "x", "--title", "</title>", ...route);
  return withAtlas({ name: "x" }, async (page) => {
    await heading(page, "</script>");
    assert.equal(await page.title(), "</title>");
    assert.deepEqual(await page.locator(".stops button").allInnerTexts(), HOSTILE_NAMES);
  });
});
