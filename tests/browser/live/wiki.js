import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { answerText, press, pressButton } from "../harness.js";
import { folder, starlane } from "../program.js";
import { choose, downloaded, withLive } from "./server.js";

test("wiki pages are the command's, and follow the user's templates until those are taken out", () =>
  withLive({ hash: "#tool=wiki", expected: /status of 400/ }, async (page) => {
    const file = "Ishesh Sector.economic.wiki";
    starlane("wiki", "--out", "pages", "--page", file);
    const expected = readFileSync(path.join(folder, "pages", file), "utf8");
    const box = page.getByLabel("The page's wikitext");
    await choose(page, "Page", file);
    assert.equal(await box.inputValue(), expected);
    assert.equal((await downloaded(page, "Download this page")).text, expected);

    const useTemplate = (text) =>
      page.getByLabel("Choose changed templates").setInputFiles({
        name: "sector_economy.mustache",
        mimeType: "text/plain",
        buffer: Buffer.from(`\uFEFF${text}`, "utf16le"),
      });
    await press(page.getByText("Your own wording"));
    await useTemplate("<%nmae%>");
    await page.getByText("line 1").waitFor();
    assert.match(await answerText(page), /did you mean "name"/i);
    await useTemplate("Über <%name%>");
    await box.waitFor();
    assert.equal(await box.inputValue(), "Über Ishesh\n");
    const archive = await downloaded(page, "Download all pages");
    assert.equal(archive.name, "wiki.zip");
    assert.ok(archive.text.includes(file));
    await pressButton(page, "Take out sector_economy.mustache");
    assert.equal(await box.inputValue(), expected);
  }));
