import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { DEBIAN_MODULES } from "../fresh_page.js";
import { PHONE, answerText, heading, openAddress, pressButton, withPage } from "../harness.js";
import { downloaded, openTab, ownDatabase, serve, tally } from "./server.js";

const qrcode = createRequire(import.meta.url)(`${DEBIAN_MODULES}/qrcode-generator`);
const SHARE = "Share with the players";

test("the players' link shows the referee's what-if on a phone, and says that it is one", async () => {
  const server = await serve("starlane.db", { shared: true });
  // The referee's own address is another than the players'.
  const home = server.home.replace("127.0.0.1", "localhost");
  const address = `${server.address}#tool=what-if&close=51,-17&theme=dark`;
  let link;
  await withPage({ home, address }, async (page) => {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await pressButton(page, SHARE);
    await pressButton(page, "Copy the link");
    await page.getByText("Copied.").waitFor();
    link = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(link.startsWith(`${server.home}#`) && !/secret|theme/.test(link), link);

    const shown = await page.getByRole("img", { name: "QR code" }).evaluate((canvas) => {
      const { data } = canvas
        .getContext("2d")
        .getImageData(4, 4, canvas.width - 8, canvas.width - 8);
      return [...data].filter((_, at) => at % 4 === 0).map((red) => red === 0);
    });
    const code = qrcode(0, "L");
    code.addData(link);
    code.make();
    const size = code.getModuleCount();
    const modules = Array.from({ length: size ** 2 }, (_, at) =>
      code.isDark(Math.floor(at / size), at % size),
    );
    assert.deepEqual(shown, modules);
  });
  await withPage(
    { home: server.home, address: new URL(link).hash, device: PHONE },
    async (page) => {
      await heading(page, "Losses, in credits a year");
      await page.waitForFunction(() => {
        const { galaxy, map, toLatLng } = testHook;
        const lumine = galaxy.worlds.find(({ name }) => name === "Lumine");
        const { x, y } = map.latLngToContainerPoint(toLatLng(lumine));
        const { top } = map.getContainer().getBoundingClientRect();
        return document.elementFromPoint(x, top + y)?.closest("#map");
      });
      assert.equal(await page.getByRole("button", { name: /Keep|Discard|Share/ }).count(), 0);
      await openTab(page, "Rankings");
      await page.locator("#status").getByText("What if: Lumine closed").waitFor();
    },
  );
  await server.stop();
});

test("a second tab is the referee's too, and a restart that ends that says so", async () => {
  const first = await serve("starlane.db", { shared: true });
  const expected = /net::ERR_|403/;
  await withPage({ ...first, address: `${first.address}#tool=runs`, expected }, async (page) => {
    const untilReferee = (tab) => tab.getByRole("button", { name: SHARE }).waitFor();
    await withPage({ home: first.home, address: "", beside: page }, untilReferee);
    await first.stop();
    const second = await serve("starlane.db", { shared: true, port: first.port });
    await page.getByText("The server has a new secret").waitFor();
    await withPage({ ...second, beside: page }, untilReferee);
    await untilReferee(page);
    assert.ok(await page.locator("#demoted").isHidden());
    await page.close();
    await second.stop();
  });
});

test("a player's link outlives its trial, and the server", async () => {
  const options = { shared: true, settings: ["serve.trials=1"] };
  const database = ownDatabase();
  const first = await serve(database, options);
  const expected = /net::ERR_|404/;
  const address = `${first.address}#tool=what-if&close=51,-17`;
  await withPage({ ...first, address, expected }, async (referee) => {
    const totals = await tally(referee);
    await pressButton(referee, SHARE);
    const link = new URL(
      await referee.getByLabel("The players' link", { exact: true }).inputValue(),
    );
    await referee.keyboard.press("Escape");
    let others = 0;
    const pushOut = async () => {
      await openAddress(referee, `close=${["52,-17", "58,-22", "49,-17"][others++]}`);
      // Or the referee's page would run this one again as soon as the player's pushes it out.
      await openAddress(referee, "");
    };
    const phone = { home: first.home, address: link.hash, device: PHONE, expected };

    await pushOut();
    await withPage(phone, async (page) => {
      assert.deepEqual(await tally(page), totals);
      await pushOut();
      await pressButton(page, "Links");
      assert.match(await answerText(page), /Lumine – /);
      await pushOut();
      assert.match((await downloaded(page, "CSV")).text, /Lumine/);
    });

    await referee.close();
    await first.stop();
    const second = await serve(database, { ...options, port: first.port });
    await withPage(phone, async (page) => {
      assert.deepEqual(await tally(page), totals);
      await openAddress(page, "tool=what-if&close=52,-17&permit=0123");
      assert.match(await answerText(page), /ask the referee for a new one/);
    });
    await second.stop();
  });
});
