// dist/site on a static host, below a path.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { test } from "node:test";
import "../browser/whole_chromium.js";
import { clickMap, pressButton, settled, withPage } from "../browser/harness.js";
import { openTab } from "../browser/live/server.js";

const site = path.join(path.dirname(process.env.STARLANE_PAGE), "site");
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
};

test("the site can be installed, works offline, and takes up a new version with its campaign", async () => {
  const host = { isDown: false, isNewer: false };
  const server = createServer((request, response) => {
    if (host.isDown) return request.socket.destroy();
    const name = request.url.replace("/games/starlane/", "") || "index.html";
    let content = readFileSync(path.join(site, name));
    if (host.isNewer && name === "offline.js")
      content = `${content}`.replace('"version":"', "$&new");
    if (host.isNewer && name === "index.html")
      content = `${content}`.replace("<html", "$& data-new");
    response.writeHead(200, { "Content-Type": TYPES[path.extname(name)] }).end(content);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const home = `http://127.0.0.1:${server.address().port}/games/starlane/`;

  await withPage({ home, address: "" }, async (page) => {
    const reload = () => page.reload().then(() => settled(page));
    const devtools = await page.context().newCDPSession(page);
    const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
    assert.deepEqual(
      installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
      [],
    );
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    host.isDown = true;
    await reload();
    await openTab(page, "What if");
    await clickMap(page, "Lumine");
    await pressButton(page, "Keep");
    await page.getByText("Kept as run 1.").waitFor();

    Object.assign(host, { isDown: false, isNewer: true });
    const hasOnlyTheNewVersion = async () => {
      await (await navigator.serviceWorker.ready).update().catch(() => {});
      return (await caches.keys()).every((name) => name.includes(" new"));
    };
    while (!(await page.evaluate(hasOnlyTheNewVersion))) await page.waitForTimeout(200);
    await reload();
    assert.equal(await page.locator("html[data-new]").count(), 1);
    await openTab(page, "Runs");
    await page.getByRole("button", { name: /^Run 1/ }).waitFor();
  });
});
