import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { DEBIAN_MODULES } from "../fresh_page.js";
import { PHONE, heading, pressButton, withPage } from "../harness.js";
import { openTab, serve } from "./server.js";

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
