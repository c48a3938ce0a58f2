import assert from "node:assert/strict";
import { test } from "node:test";
import { answerText, press, untilPainted } from "../harness.js";
import { choose, downloaded, openTab, withLive } from "./server.js";

test("a newcomer gets a booklet, a tabletop picture with its grid, and the mains on the map", () =>
  withLive({ hash: "#key=open" }, async (page) => {
    const shortMain = "#cdeee6";
    await untilPainted(page, shortMain, false);
    await press(page.getByLabel("Jump-1 mains", { exact: true }));
    await untilPainted(page, shortMain);

    await openTab(page, "Booklet");
    await choose(page, "Sector", "Ishesh");
    await choose(page, "Colours", "Black ink only");
    const booklet = await downloaded(page, "Download the booklet");
    assert.equal(booklet.name, "Ishesh booklet.pdf");
    assert.match(booklet.text, /^%PDF/);

    await openTab(page, "Tabletop");
    await choose(page, "Part", "A Rashulan");
    await choose(page, "Hex height", "100 pixels");
    assert.match(await answerText(page), /722 × 1050 pixels/);
    const picture = await downloaded(page, "Download the picture");
    assert.equal(picture.name, "Rashulan (8x10 hexes, 100 px).png");
  }));
