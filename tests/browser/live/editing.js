import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answerText,
  answerTo,
  back,
  clickMap,
  find,
  heading,
  onScreen,
  openAddress,
  pressButton,
  search,
  settled,
  withPage,
} from "../harness.js";
import { chipsShown, choose, hexOf, ownDatabase, serve, withLive } from "./server.js";

test("a new world is found by its hex, has all its fields, is one change, and can be closed", () =>
  withLive({ hash: "#tool=what-if&click=edit" }, async (page) => {
    const point = await page.evaluate(() => {
      const { worlds } = testHook.galaxy;
      const isClear = (y) =>
        worlds.every((world) => Math.hypot(world.x - 0.866 * 60, world.y - y) > 0.9);
      return { x: 0.866 * 60, y: Array.from({ length: 38 }, (_, row) => -1 - row).find(isClear) };
    });
    await page.mouse.click(...(await onScreen(page, point)));
    await heading(page, `A new world at Ishesh 29${`${point.y + 40}`.padStart(2, "0")}`);
    await pressButton(page, "Close the editor");

    await find(page, "Edit a world or an empty hex", "Ishe 2024");
    await page.getByLabel("Name", { exact: true }).fill("Newhope");
    await choose(page, "Zone", "A");
    await choose(page, "Allegiance", "EsCo");
    await page.getByLabel("PBG").fill("703");
    await pressButton(page, "Add the world");
    assert.deepEqual(await chipsShown(page), ["Newhope: new world C565555-9"]);
    const { zone, allegiance, pbg } = await page.evaluate(async () => {
      const trial = new URLSearchParams(location.hash).get("trial");
      const ask = globalThis.portableEngine?.fetch ?? fetch;
      return (await ask(`api/v1/runs/${trial}/world?name=Newhope`, {})).json();
    });
    assert.deepEqual([zone, allegiance, pbg], ["A", "EsCo", "703"]);

    await pressButton(page, "Close");
    await clickMap(page, "Newhope");
    assert.deepEqual(await chipsShown(page), ["Newhope closed", "Newhope: new world C565555-9"]);
    assert.equal(await page.locator(".warning").count(), 0);
    await pressButton(page, "Take out Newhope: new world C565555-9");
    assert.deepEqual(await chipsShown(page), []);
  }));

test("a what-if offers only what can be done, and an arrow key changes nothing", () =>
  withLive({ hash: "#tool=what-if" }, async (page) => {
    await page.getByLabel("A polity", { exact: true }).press("ArrowDown");
    assert.deepEqual(await chipsShown(page), []);
    await choose(page, "A polity", "EsCo");
    await pressButton(page, "Close: A polity");
    assert.deepEqual(await chipsShown(page), ["Espa Concord closed"]);

    await openAddress(page, "polities=EsCo&world=51,-17");
    await page.getByRole("button", { name: "Edit" }).waitFor();
    assert.equal(await page.getByRole("button", { name: "Blockade" }).count(), 0);

    await openAddress(page, "tool=what-if&click=edit&remove=52,-17&world=52,-17");
    assert.equal(await page.getByLabel("Starport").count(), 0);
    await pressButton(page, "Put it back");
    await page.getByLabel("Starport").waitFor();
  }));

test("a new card begins at its top, and a new journey without the old waypoints", () =>
  withLive({ hash: "#world=51,-17&from=52,-17&to=58,-22&via=49,-17" }, async (page) => {
    const scroll = (top) =>
      page.locator("#contents").evaluate((panel, top) => {
        if (top) panel.scrollTop = top;
        return panel.scrollTop;
      }, top);
    assert.ok((await scroll(150)) > 0);
    await clickMap(page, "Ioli");
    assert.equal(await scroll(), 0);
    await pressButton(page, "From here");
    assert.doesNotMatch(page.url(), /via=/);
  }));

test("a typed name is taken when its field is left, or else stays and says why not", () =>
  withLive({ hash: "#tool=journey" }, async (page) => {
    const field = (name) => page.getByRole("combobox", { name, exact: true });
    await field("From").fill("lumine");
    await page.keyboard.press("Tab");
    assert.equal(await field("From").inputValue(), "Lumine");
    await field("To").fill("ra");
    await page.keyboard.press("Tab");
    await page.getByText(/places match “ra”, so it is not used yet/).waitFor();
    assert.equal(await field("To").inputValue(), "ra");
    assert.doesNotMatch(page.url(), /to=/);
    await search(page, "Raskund");
    assert.ok(page.url().includes(`to=${await hexOf(page, "Raskund")}`));
    assert.equal(await field("To").inputValue(), "Raskund");
  }));

test("Keep takes in what is typed, and a what-if that is kept already can be renamed", async () => {
  const database = ownDatabase();
  const server = await serve(database);
  await withPage({ ...server, address: "#tool=what-if&close=51,-17" }, async (page) => {
    const field = page.getByLabel("Close a world or an area");
    await field.fill("Nowhere at all");
    await pressButton(page, "Keep");
    await page.getByText("Not kept yet: “Nowhere at all” is typed in").waitFor();
    await field.fill("Talence");
    await pressButton(page, "Keep");
    await page.locator('#panel[aria-label="Runs"]').waitFor();
    await settled(page);
    const labels = answerTo("runs", "--db", database).map(({ label }) => label);
    assert.deepEqual(labels, ["", "Lumine closed, Talence closed"]);

    await back(page);
    assert.match(await answerText(page), /Already kept as run 2: Lumine closed, Talence closed/);
    await page.getByLabel("Name of the run").fill("Siege");
    await pressButton(page, "Rename");
    await page.getByText("Already kept as run 2: Siege.").waitFor();
    assert.deepEqual(
      answerTo("runs", "--db", database).map(({ label }) => label),
      ["", "Siege"],
    );
    await pressButton(page, "Show that run");
    assert.match(await page.locator("#caption").innerText(), /^Run 2 \(Siege\)/);
  });
  await server.stop();
});
