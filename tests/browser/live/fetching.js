import assert from "node:assert/strict";
import { test } from "node:test";
import { onBothDevices, pressButton, withPage } from "../harness.js";
import { serveTravellerMap } from "../map_server.js";
import { openTab, serve } from "./server.js";

let servers = 0;

async function withTravellerMap(device, steps) {
  const mock = await serveTravellerMap();
  const settings = [...mock.settings, "trade.min_btn=16"];
  const { home, stop } = await serve(`fetching${++servers}.db`, { settings });
  const options = {
    home,
    address: "",
    device,
    mayAsk: [mock.home],
    expected: /status of (404|50)/,
  };
  await withPage(options, (page) => steps(page, mock));
  await stop();
}

onBothDevices("three clicks lead to the trade of a sector from Traveller Map", (device) =>
  withTravellerMap(device, async (page, mock) => {
    await openTab(page, "Sectors");
    assert.deepEqual(mock.asked, []);
    await pressButton(page, "Fetch");
    await pressButton(page, "Run the trade");
    await page.locator("#title", { hasText: "Spinward Marches" }).waitFor({ state: "attached" });
    await page.getByRole("heading", { name: /^[1-9][\d,]* routes found/ }).waitFor();
    assert.deepEqual(mock.asked, ["/api/universe", "/api/metadata", "/api/sec"]);
  }),
);

test("a fetch that fails says why, and what to do", () =>
  withTravellerMap(undefined, async (page, mock) => {
    await openTab(page, "Sectors");
    mock.isDown = true;
    await pressButton(page, "Fetch");
    await page.getByText(/status 503.*choose those files here/).waitFor();
    mock.isDown = false;
    await page.getByLabel("Sectors to fetch").fill("Spinward Marhces");
    await pressButton(page, "Fetch");
    await page.getByText(/did you mean "Spinward Marches"/).waitFor();
  }));
