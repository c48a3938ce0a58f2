import assert from "node:assert/strict";
import { shortAmount } from "../../../web/base/words.js";
import {
  COLOURS,
  answerText,
  answerTo,
  back,
  clickMap,
  find,
  heading,
  onBothDevices,
  press,
  pressButton,
  settled,
  untilPainted,
} from "../harness.js";
import { choose, downloaded, firstColumn, grouped, openTab, tally, withLive } from "./server.js";

const routesOf = (...words) =>
  answerTo("history", ...words, "--sort", "credits", "--limit", "100000");
const creditsOf = (routes) => routes.reduce((sum, { credits }) => sum + credits, 0);

onBothDevices(
  "the routes of a world, those through it and those of a link are all there",
  (device) =>
    withLive({ device }, async (page) => {
      const expectAll = async (routes) => {
        const [count, credits] = await tally(page);
        assert.deepEqual(
          [count, credits],
          [grouped(routes.length), shortAmount(creditsOf(routes))],
        );
      };
      await clickMap(page, "Lumine");
      await heading(page, "Lumine");
      await pressButton(page, "All routes");
      const own = routesOf("--from", "Lumine");
      await expectAll(own);
      assert.deepEqual(
        await firstColumn(page),
        own.slice(0, 50).map(({ to }) => to),
      );
      await untilPainted(page, COLOURS.route);

      await pressButton(page, "Through it");
      const through = routesOf("--through", "Lumine");
      await expectAll(through);
      await pressButton(page, "Next page");
      assert.equal((await firstColumn(page))[0], `${through[50].from} – ${through[50].to}`);
      await press(page.locator("td button").first());
      await settled(page);
      assert.equal(
        await page.evaluate(() => testHook.tiles.picture.route.length),
        through[50].jumps + 1,
      );
      const stops = await page.locator(".detail .stops button").allInnerTexts();
      assert.deepEqual([stops[0], stops.length], [through[50].from, through[50].jumps + 1]);
      const { text } = await downloaded(page, "CSV");
      assert.equal(text.trim().split("\n").length, 1 + through.length);

      await clickMap(page, "Lumine", "Talence");
      await expectAll(routesOf("--link", "Lumine", "Talence"));
    }),
);

onBothDevices("a pair has its historic route, or the reason why not", (device) =>
  withLive({ device, hash: "#tool=routes&routes=pair" }, async (page) => {
    await find(page, "World", "Lumine");
    await clickMap(page, "Maradence");
    const [{ stops, cost }] = answerTo("history", "--from", "Lumine", "--to", "Maradence");
    const names = stops.map((label) => label.replace(/ \(.*/, ""));
    assert.deepEqual(await page.locator(".stops button").allInnerTexts(), names);
    assert.ok((await answerText(page)).includes(`${grouped(cost / 1000)} points when found`));
    await find(page, "Partner", "Tuiva Prime");
    await heading(page, "They have no trade route");
  }),
);

onBothDevices("a report sorts, filters, and comes as CSV", (device) =>
  withLive({ device }, async (page) => {
    const names = (...words) =>
      answerTo("report", ...words, "--limit", "50").map(({ name }) => name);
    await openTab(page, "Rankings");
    assert.deepEqual(await firstColumn(page), names("worlds"));
    await choose(page, "Sector", { label: "Ishesh" });
    await press(page.getByRole("button", { name: "Passengers" }));
    await settled(page);
    const sorted = names("worlds", "--sector", "Ishesh", "--sort", "passengers");
    assert.deepEqual(await firstColumn(page), sorted);
    const { name, text } = await downloaded(page, "CSV");
    assert.match(name, /\.csv$/);
    assert.ok(text.split("\n")[1].startsWith(`${sorted[0]},Ishesh,`));
    await back(page);
    assert.deepEqual(await firstColumn(page), names("worlds", "--sector", "Ishesh"));

    await choose(page, "Sector", "");
    for (const kind of ["ports", "links", "subsectors", "allegiances", "families", "sectors"]) {
      await choose(page, "Report", kind);
      assert.ok((await firstColumn(page)).length > 1, kind);
    }
    await press(page.getByRole("button", { name: "Credits" }));
    await settled(page);
    assert.deepEqual(await firstColumn(page), names("sectors").reverse());
  }),
);
