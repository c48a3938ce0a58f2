import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  answerText,
  answerTo,
  back,
  clickMap,
  find,
  heading,
  press,
  pressButton,
  settled,
  starlane,
} from "../harness.js";
import { choose, downloaded, firstColumn, openTab, withLive } from "./server.js";

const namesFound = (...words) =>
  answerTo("worlds", ...words, "--limit", "50").map(({ name }) => name);

async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Tab");
  await settled(page);
}

test("worlds are found by every condition that the command line has, and the CSV is of those", () =>
  withLive({ expected: /status of 400/ }, async (page) => {
    await openTab(page, "Find worlds");
    await page.getByText("More conditions").click();
    const expectFound = async (...words) => {
      const names = namesFound(...words);
      assert.ok(names.length > 0, `${words}`);
      assert.deepEqual(await firstColumn(page), names, `${words}`);
    };
    for (const [label, text, ...words] of [
      ["Name", "l*e", "l*e"],
      ["UWP", "A??9*", "--uwp", "A??9*"],
      ["Has the codes", "Ag, Ri", "--code", "Ag", "--code", "Ri"],
      ["Lacks the codes", "Ni Lo", "--without-code", "Ni", "--without-code", "Lo"],
      ["Bases", "N S", "--base", "N", "--base", "S"],
      ["Starport", "B+", "--starport", "B+"],
      ["Tech level", "12+", "--tech-level", "12+"],
      ...["Size", "Atmosphere", "Hydrographics", "Population", "Government", "Law"].map((label) => [
        label,
        "5,7-8",
        `--${label.toLowerCase()}`,
        "5,7-8",
      ]),
    ]) {
      await enter(page, label, text);
      await expectFound(...words);
      await back(page);
    }

    await page.getByLabel("amber").check();
    await page.getByLabel("red", { exact: true }).check();
    await choose(page, "Polity", "EsCo");
    await find(page, "Near a world, or in an area", "Ishesh");
    const words = ["--zone", "amber,red", "--allegiance", "EsCo", "--sector", "Ishesh"];
    await expectFound(...words);
    await pressButton(page, "Hex");
    await expectFound(...words, "--sort", "hex");
    assert.equal(
      (await downloaded(page, "CSV")).text,
      `${starlane("worlds", ...words, "--sort", "hex", "--limit", "9999", "--format", "csv")}`,
    );

    await pressButton(page, "Clear");
    await clickMap(page, "Lumine");
    await enter(page, "Within parsecs", "3");
    await expectFound("--near", "Lumine", "--within", "3");
    await enter(page, "Law", "9-");
    assert.match(await answerText(page), /Cannot read the digits "9-"/);
    await pressButton(page, "Undo");
    await enter(page, "Name", "no such name");
    await heading(page, "No world matches");
  }));

test("on a phone the conditions stay in place until Find, and a row opens its world", () =>
  withLive({ device: PHONE, hash: "#tool=worlds" }, async (page) => {
    const isAnswerFirst = async () =>
      (await page.locator("#answer").boundingBox()).y <
      (await page.locator("#form").boundingBox()).y;
    await enter(page, "Name", "lum");
    assert.ok(!(await isAnswerFirst()));
    await page.getByLabel("Starport").fill("A");
    await pressButton(page, "Find");
    assert.ok(await isAnswerFirst());
    assert.deepEqual(await firstColumn(page), namesFound("lum", "--starport", "A"));
    await press(page.getByRole("button", { name: "Lumine" }));
    await heading(page, "Lumine");
  }));
