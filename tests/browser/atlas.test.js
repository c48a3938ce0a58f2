// Drives an atlas from disk in headless Chromium.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { shortAmount } from "../../web/base/words.js";
import {
  COLOURS,
  HOSTILE_NAMES,
  PHONE,
  back,
  folder,
  heading,
  onBothDevices,
  paintedTexts,
  press,
  pressButton,
  settled,
  starlane,
  untilPainted,
  withPage,
} from "./harness.js";

starlane("trade", "--min-btn", "16");
starlane("map", "--as", "html", "--out", "sample");

function withAtlas({ name = "sample", hash = "", device }, steps) {
  const home = pathToFileURL(path.join(folder, name, "atlas/")).href;
  return withPage({ home, address: `index.html${hash}`, device }, steps);
}

async function search(page, words) {
  await page.keyboard.press("/");
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}

async function middleOfMap(page) {
  const { x, y, width, height } = await page.locator("#map").boundingBox();
  return [x + width / 2, y + height / 2];
}

/** An address that has the point in the middle of the screen, at 64 pixels a parsec. */
const centredOn = (x, y) => `#at=${x * 0.866},${y},12`;
const LUMINE = centredOn(51, -16.5);

test("a search finds a world, and a partner shows the stored route", () =>
  withAtlas({}, async (page) => {
    await untilPainted(page, COLOURS.heaviest);
    await untilPainted(page, COLOURS.route, false);
    await search(page, "lumine");
    await heading(page, "Lumine");
    assert.match(await page.locator("#answer").innerText(), /Ishesh 2023[^]*A8789CE-A/);

    await page.getByRole("button", { name: /^Maradence/ }).click();
    await page.locator("[aria-pressed=true]").waitFor();
    const shown = await page.locator(".stops button").allInnerTexts();
    const query = ["--from", "Lumine", "--to", "Maradence", "--format", "json"];
    const [stored] = JSON.parse(starlane("history", ...query));
    assert.equal(shown.length, stored.jumps + 1);
    assert.deepEqual([shown[0], shown.at(-1)], ["Lumine", "Maradence"]);

    // Half way along the first jump, only the route's line can have its colour.
    const jumpIsDrawn = () => {
      const { linkBetween, map, tiles } = testHook;
      const [a, control, b] = linkBetween(...tiles.picture.route.slice(0, 2)).curve;
      const middle = (axis) => (a[axis] + 2 * control[axis] + b[axis]) / 4;
      const { x, y } = map
        .latLngToContainerPoint([middle("y"), middle("x")])
        .add([map.getContainer().getBoundingClientRect().left, 0]);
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
    await untilPainted(page, COLOURS.route, false);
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
    const [x, y] = await middleOfMap(page);
    await page.mouse.click(x, y);
    await heading(page, "Lumine");
    await page.mouse.click(x + 28, y - 16);
    await heading(page, "Lumine – Talence");
    assert.match(await page.locator("#answer").innerText(), /Credits a year\s+[\d.]+ [MBT]/);
    await page.reload();
    await heading(page, "Lumine – Talence");
    await back(page);
    await heading(page, "Lumine");
  }));

test("the slider and the layer switches hide links, and the address keeps them", () =>
  withAtlas({ hash: `${LUMINE}&key=open` }, async (page) => {
    await untilPainted(page, COLOURS.heaviest);
    await page.getByLabel("Trade", { exact: true }).uncheck();
    await untilPainted(page, COLOURS.heaviest, false);
    await page.reload();
    await untilPainted(page, COLOURS.heaviest, false);
    await page.getByLabel("Trade", { exact: true }).check();
    await untilPainted(page, COLOURS.heaviest);
    await page.locator("#volume").press("End");
    await untilPainted(page, COLOURS.heaviest, false);
    assert.match(page.url(), /volume=12/);
  }));

test("the key tells the least that each line can be, wherever the slider is", () =>
  withAtlas({ hash: `${LUMINE}&volume=6&key=open` }, async (page) => {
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
      ["Own trade", "credits"],
      ["Own passengers", "passengers"],
      ["Own tons", "tons"],
    ]) {
      const shown = await page.locator(`dt:text-is("${term}") + dd`).innerText();
      assert.equal(shown.replace(/ credits.*/, ""), shortAmount(stored[key]));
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
    await page.touchscreen.tap(...(await middleOfMap(page)));
    await heading(page, "Lumine");
    const panel = await page.locator("#panel").boundingBox();
    const { y } = await page.evaluate(() => {
      const { map, tiles, toLatLng } = testHook;
      return map.latLngToContainerPoint(toLatLng(tiles.picture.world));
    });
    const { y: top } = await page.locator("#map").boundingBox();
    assert.ok(top + y < panel.y && panel.x + panel.width <= 380);
  }));

onBothDevices("the first view names sectors and capitals, and nothing covers it", (device) =>
  withAtlas({ device }, async (page) => {
    const texts = await paintedTexts(page);
    const seats = await page.evaluate(() =>
      testHook.galaxy.worlds
        .filter(({ renown }) => renown >= 3)
        .map(({ name }) => name.toUpperCase()),
    );
    assert.ok(seats.length > 0);
    for (const name of ["ISHESH", "BRANVALD", ...seats]) {
      assert.ok(
        texts.some((text) => text.toUpperCase() === name),
        name,
      );
    }
    const cornersAreMap = await page.evaluate(() => {
      const { atlas, map, sectorBox } = testHook;
      const { left, top } = map.getContainer().getBoundingClientRect();
      return atlas.sectors.map(sectorBox).every((box) => {
        const { x, y } = map.latLngToContainerPoint([box.top + 1, box.left + 1]);
        return document.elementFromPoint(left + x, top + y).closest("#map");
      });
    });
    assert.ok(cornersAreMap);
  }),
);

onBothDevices("the key explains every symbol, and a switch darkens the map", (device) =>
  withAtlas({ device }, async (page) => {
    await pressButton(page, "Key and layers");
    const explained = await page.locator("#symbols li").allInnerTexts();
    const used = await page.evaluate(() =>
      testHook.galaxy.worlds.flatMap(({ symbols }) =>
        symbols.map((symbol) => testHook.atlas.symbols[symbol]),
      ),
    );
    for (const symbol of new Set([...used, "capital"]))
      assert.ok(explained.includes(symbol), symbol);

    await press(page.getByRole("switch", { name: "Dark theme" }));
    await page.reload();
    await settled(page);
    await untilPainted(page, "#fde94a");
    await untilPainted(page, "#ffffff", false);
    assert.equal(
      await page.locator("#panel").evaluate((panel) => getComputedStyle(panel).backgroundColor),
      "rgb(12, 17, 28)",
    );
  }),
);

test("a nonsensical address shows the whole region", () =>
  withAtlas({ hash: "#at=x,,1e99&world=1&link=2&volume=%&hide=<b>" }, (page) =>
    untilPainted(page, COLOURS.heaviest),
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

test("a search takes a sector's abbreviation", () => {
  writeFileSync(path.join(folder, "Far.sec"), "Hex\tName\tUWP\n0101\tOutpost\tA867977-C");
  writeFileSync(
    path.join(folder, "Far.xml"),
    '<Sector Abbreviation="Xyzz"><Name>Far</Name></Sector>',
  );
  starlane("trade", "Far.sec", "--db", "short.db");
  starlane("map", "--db", "short.db", "--as", "html", "--out", "short");
  return withAtlas({ name: "short" }, async (page) => {
    await search(page, "xyzz 0101");
    await heading(page, "Outpost");
  });
});

test("a search takes the command line's forms, counts its matches, and suggests a spelling", () =>
  withAtlas({}, async (page) => {
    const matchesOf = async (words) => {
      await page.locator("#search").fill(words);
      return page.locator("#matches li").allTextContents();
    };
    const forms = [
      "Lumine, Ishe",
      "lumine/ishesh",
      "Lumine (Ishesh 2023)",
      "Ishe/2023",
      "Ishe2023",
      "1,0 2023",
    ];
    for (const form of forms) assert.deepEqual(await matchesOf(form), ["Lumine Ishesh 2023"], form);
    assert.deepEqual(await matchesOf("Ishe 2024"), ["Ishesh 2024 empty hex"]);
    assert.deepEqual(await matchesOf("Lumnie"), [
      "Nothing has that name. Did you mean:",
      "Lumine Ishesh 2023",
    ]);
    const [count, ...some] = await matchesOf("hal");
    assert.ok(some.length > 8);
    assert.equal(count, `${some.length} matches`);
    assert.match((await matchesOf("a"))[0], /^The first 50 of [\d,]+ matches/);
  }));
