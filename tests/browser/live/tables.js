import assert from "node:assert/strict";
import { test } from "node:test";
import { shortAmount } from "../../../web/base/words.js";
import {
  PHONE,
  answerText,
  answerTo,
  openAddress,
  pressButton,
  starlane,
  withPage,
} from "../harness.js";
import {
  choose,
  downloaded,
  firstColumn,
  grouped,
  openTab,
  serve,
  tally,
  withLive,
} from "./server.js";

test("a table keeps its headings and names in sight, and its order and page for a return", () =>
  withLive({ device: PHONE, hash: "#tool=reports&sort=tons&page=999" }, async (page) => {
    const worlds = answerTo("report", "worlds", "--sort", "tons", "--limit", "100000");
    const range = () => page.locator(".pager small").innerText();
    const lastRange = new RegExp(`–${grouped(worlds.length)} of ${grouped(worlds.length)}$`);
    assert.match(await range(), lastRange);
    assert.ok(await page.getByRole("button", { name: "Next page" }).isDisabled());
    await pressButton(page, "First page");
    await pressButton(page, "Next page");
    await openTab(page, "Explore");
    await openTab(page, "Rankings");
    assert.equal((await firstColumn(page))[0], worlds[50].name);

    const offsets = await page.locator(".table").evaluate((table) => {
      table.scrollTo(200, 600);
      const { left, top } = table.getBoundingClientRect();
      const boxOf = (selector) => table.querySelector(selector).getBoundingClientRect();
      const isScrolled = table.scrollLeft > 0 && table.scrollTop > 0;
      return [isScrolled, Math.round(boxOf("th").top - top), Math.round(boxOf("td").left - left)];
    });
    assert.deepEqual(offsets, [true, 0, 0]);
    await pressButton(page, "Last page");
    assert.match(await range(), lastRange);
  }));

test("figures that differ have different words, and a table's are those of its CSV", () =>
  withLive({ hash: "#tool=reports&report=ports" }, async (page) => {
    const [keys, first] = (await downloaded(page, "CSV")).text
      .split("\n")
      .map((line) => line.split(","));
    const amount = (key) => shortAmount(Number(first[keys.indexOf(key)]));
    const shown = "total_credits credits through_credits port_size total_passengers total_tons";
    assert.deepEqual(
      await page.locator("tbody tr:first-child td.figure").allInnerTexts(),
      shown.split(" ").map(amount),
    );

    const { credits } = answerTo("history", "Lumine");
    await openAddress(page, "world=51,-17");
    assert.ok((await answerText(page)).includes(`Own trade\n${shortAmount(credits)} credits`));
    await pressButton(page, "All routes");
    assert.equal((await tally(page))[1], shortAmount(2 * credits));
    assert.match(await answerText(page), /credits carried a year/);

    await openAddress(page, "tool=routes&world=51,-17&close=51,-17");
    assert.match(await answerText(page), /Lumine is closed to trade/);
  }));

test("a CSV has all its rows, however few the server gives at a time", async () => {
  const server = await serve("starlane.db", { settings: ["serve.csv_rows=200"] });
  await withPage(
    { ...server, address: "#tool=routes&routes=through&world=51,-17" },
    async (page) => {
      const words = [
        "--through",
        "Lumine",
        "--sort",
        "credits",
        "--limit",
        "100000",
        "--format",
        "csv",
      ];
      const routesIn = (csv) =>
        csv
          .trim()
          .split("\n")
          .map((line) => line.split(",")[0]);
      const whole = routesIn(`${starlane("history", ...words)}`);
      assert.ok(whole.length > 401);
      assert.deepEqual(routesIn((await downloaded(page, "CSV")).text), whole);
    },
  );
  await server.stop();
});

test("ports sort by through trade and size, links by both names, and profiles across their fields", () =>
  withLive({ hash: "#tool=reports&report=ports" }, async (page) => {
    const all = (kind) => answerTo("report", kind, "--limit", "100000");
    const expectGreatestFirst = async (title, rows, key) => {
      await pressButton(page, title);
      const column = (await page.locator("th").allTextContents()).indexOf(title) + 1;
      const greatest = rows.map((row) => row[key]).sort((a, b) => b - a);
      assert.deepEqual(
        await page.locator(`td:nth-child(${column})`).allTextContents(),
        greatest.slice(0, 50).map(shortAmount),
        title,
      );
    };
    await expectGreatestFirst("Through Cr", all("ports"), "through_credits");
    await expectGreatestFirst("Own Cr", all("ports"), "credits");
    await expectGreatestFirst("Size", all("ports"), "port_size");

    await choose(page, "Report", "profiles");
    await expectGreatestFirst("Worlds", all("profiles"), "worlds");
    await expectGreatestFirst("GWP", all("profiles"), "gwp");
    const fields = (await downloaded(page, "CSV")).text.split("\n").slice(1, 51);
    assert.deepEqual(
      (await firstColumn(page)).map((name) => name.toLowerCase()),
      fields.map((line) => line.split(",", 2).join(" ").replace("_", " ").toLowerCase()),
    );

    await choose(page, "Report", "links");
    await expectGreatestFirst("Routes", all("links"), "routes");
    await pressButton(page, "Link");
    const links = (await firstColumn(page)).map((name) => name.split(" – "));
    const ties = links
      .slice(1)
      .flatMap(([a, b], at) => (a === links[at][0] ? [[links[at][1], b]] : []));
    assert.ok(
      ties.length > 5 && ties.every(([one, next]) => one.localeCompare(next, "en") <= 0),
      `${ties}`,
    );
  }));
