import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { PHONE, clickMap, folder, pressButton, starlane, withPage } from "../harness.js";
import { openTab, ownDatabase, serve } from "./server.js";

const untilOnMap = (page, name, wanted) =>
  page.waitForFunction(
    ([name, wanted]) => testHook.galaxy.worlds.some((world) => world.name === name) === wanted,
    [name, wanted],
  );

test("the referee hides a world and writes notes, and looks through the players' eyes", async () => {
  const server = await serve(ownDatabase());
  await withPage(server, async (page) => {
    await clickMap(page, "Lumine");
    await page.getByText("Notes and secrets").click();
    for (const [box, text] of [
      ["Note for all", "<b>The duke</b> is hiring."],
      ["Note for you alone", "He will not pay."],
    ]) {
      await page.getByRole("textbox", { name: box }).fill(text);
      await page.keyboard.press("Tab");
      await page.getByText(`The ${box.toLowerCase()} is saved`).waitFor();
    }
    await openTab(page, "Secrets");
    await pressButton(page, "Hidden");
    await clickMap(page, "Talence");
    await page.getByRole("button", { name: "Reveal Talence" }).waitFor();

    await pressButton(page, "Look through the players’ eyes");
    await untilOnMap(page, "Talence", false);
    await clickMap(page, "Lumine");
    await page.getByText("<b>The duke</b> is hiring.").waitFor();
    assert.doesNotMatch(await page.content(), /will not pay/);
    await pressButton(page, "Be the referee again");
    await untilOnMap(page, "Talence", true);
  });
  await server.stop();
});

test("a player's map follows the news that reaches the party", async () => {
  const database = ownDatabase();
  const referee = (...words) => starlane(...words, "--db", database);
  const at = ["--at", "Talence", "--title", "Talence is destroyed", "--date", "100-1105"];
  writeFileSync(path.join(folder, "destruction.toml"), 'remove = ["Talence"]');
  referee("timeline", "add", ...at, "--scenario", "destruction.toml");
  referee("campaign", "set", "--party", "Lumine", "--today", "101-1105");
  referee("secrets", "view", "known");
  const server = await serve(database, { shared: true });
  await withPage({ home: server.home, address: "#tool=timeline", device: PHONE }, async (page) => {
    await page.getByText("No news has come yet.").waitFor();
    await untilOnMap(page, "Talence", true);
    referee("campaign", "set", "--today", "300-1105");
    await page.locator("#answer").getByText("Talence is destroyed").waitFor();
    await untilOnMap(page, "Talence", false);
  });
  await server.stop();
});
