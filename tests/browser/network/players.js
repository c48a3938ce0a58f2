import assert from "node:assert/strict";
import { test } from "node:test";
import { serve, starlane } from "../program.js";
import { REFEREE_HOST, launchPlayersBrowser } from "./hosts.js";

// Chromium drops its requests when a network changes, so it starts once the hosts are joined.
const { COLOURS, PHONE, heading, pressButton, untilPainted, withPage } =
  await import("../harness.js");

starlane("trade", "--min-btn", "16");

test("the players' link opens the referee's what-if on another host", async (context) => {
  const server = await serve("starlane.db", { settings: ["serve.share=true"] });
  const browser = await launchPlayersBrowser();
  context.after(() => browser.close());
  let link;
  await withPage({ ...server, address: `${server.address}#close=51,-17` }, async (page) => {
    await pressButton(page, "Share with the players");
    link = new URL(await page.getByLabel("The players' link", { exact: true }).inputValue());
  });
  assert.deepEqual([link.hostname, link.search], [REFEREE_HOST, ""]);

  const phone = { home: `${link.origin}/`, address: link.hash, device: PHONE, browser };
  await withPage(phone, async (page) => {
    await page.locator("#status").getByText("What if: Lumine closed").waitFor();
    await untilPainted(page, COLOURS.loss);
    await pressButton(page, "Campaign");
    await heading(page, "Losses, in credits a year");
    assert.equal(await page.getByRole("button", { name: /Keep|Share|Sectors/ }).count(), 0);
  });
});
