import assert from "node:assert/strict";
import { test } from "node:test";
import { HOSTILE_NAMES, PHONE, heading, press, pressButton, settled } from "../harness.js";
import { choose, pickFile, tally, withLive } from "./server.js";

const rowsOf = (page, name) =>
  page
    .getByRole("group", { name })
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)));

const worldsRead = (page) => rowsOf(page, "The worlds as read");

const fieldsChosen = (page) =>
  page.locator(".preview select").evaluateAll((lists) => lists.map(({ value }) => value));

test("a file whose headings mean nothing is shown, and read as the user says", () =>
  withLive({ device: PHONE, hash: "#tool=sectors" }, async (page) => {
    const rows = [
      ["0101", HOSTILE_NAMES[1], "A867677-C", "Alt"],
      ["0102", "Zwei", "B867977-C", "Neu"],
    ];
    const text = [["Ort", "Welt", "Profil", "Kurz"], ...rows]
      .map((row) => row.join(";"))
      .join("\n");
    await pickFile(page, { name: "Heim.csv", text });
    await heading(page, "How Heim.csv was read");
    assert.deepEqual((await rowsOf(page, "The file's columns")).slice(-2), rows);

    for (const [at, field] of ["hex", "skip", "uwp", "name"].entries()) {
      await choose(page, `Column ${at + 1}`, field);
    }
    assert.deepEqual((await worldsRead(page))[0].slice(0, 4), ["Alt", "0101", "A867677-C", ""]);
    await choose(page, "Column 2", "name");
    assert.deepEqual(await fieldsChosen(page), ["hex", "name", "uwp", "skip"]);
    await press(page.getByLabel("Derive trade codes"));
    await settled(page);
    const [name, , , remarks] = (await worldsRead(page))[0];
    assert.deepEqual([name, remarks], [HOSTILE_NAMES[1], "Ag Ni Ri"]);

    await choose(page, "Column 3", "skip");
    await heading(page, "That gives no world");
    assert.ok(await page.getByRole("button", { name: "Run the trade" }).isDisabled());
    await choose(page, "Column 3", "uwp");
    assert.deepEqual(await tally(page), ["1", "2"]);
    await pressButton(page, "Run the trade");
    await heading(page, "1 route found");
    const names = await page.evaluate(() => testHook.galaxy.worlds.map(({ name }) => name));
    assert.deepEqual(names, [HOSTILE_NAMES[1], "Zwei"]);
  }));

test("a doubtful list is shown first, its fault leads to it, and a choice can be undone", () =>
  withLive({ hash: "#tool=sectors" }, async (page) => {
    await pickFile(page, {
      name: "Clean.tab",
      text: "# 1,0\nHex\tName\tUWP\n0101\tOne\tA867977-C",
    });
    const text = ["Alpha   0101 A867677-C  703 7A0", "Beta    0102 B867977-C  104 8B1"].join("\n");
    await pickFile(page, { name: "Vesk.dat", text });
    assert.equal(await page.getByLabel("File", { exact: true }).inputValue(), "Vesk.dat");
    assert.doesNotMatch(await page.getByLabel("Faults").innerText(), /input\./);
    await choose(page, "File", "Clean.tab");
    assert.equal((await worldsRead(page))[0][0], "One");
    await pressButton(page, "Show its columns");
    const asInferred = await fieldsChosen(page);
    assert.deepEqual(asInferred, ["name", "hex", "uwp", "pbg", "skip"]);

    // On its way, the key passes the fields of all the other columns.
    const last = page.getByLabel("Column 5");
    while ((await last.inputValue()) !== "tradecodes") {
      await last.press("ArrowDown");
      await settled(page);
    }
    assert.deepEqual(await fieldsChosen(page), ["name", "hex", "uwp", "pbg", "tradecodes"]);
    assert.equal((await worldsRead(page))[0][3], "7A0");
    await pressButton(page, "Undo my choices");
    assert.deepEqual(await fieldsChosen(page), asInferred);

    await page.getByRole("button", { name: "Derive them" }).first().click();
    await settled(page);
    assert.equal((await worldsRead(page))[0][3], "Ag Ni Ri");
  }));
