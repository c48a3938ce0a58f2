import assert from "node:assert/strict";
import { test } from "node:test";
import { answerText, heading, openAddress, pressButton } from "../harness.js";
import { choose, withLive } from "./server.js";

const JOURNEY = "tool=journey&from=51,-17&to=58,-22";
const shipLine = (page) => page.locator("#ship-line span").innerText();
const buttonsOffered = (page) => page.locator(".warning button").allInnerTexts();

test("a refusal has a button that mends it, in every tool, and not one to try again", () =>
  withLive({ hash: `#${JOURNEY}&deep_space=true`, expected: /status of 400/ }, async (page) => {
    assert.match(await answerText(page), /so “Tank” must say/);
    assert.deepEqual(await buttonsOffered(page), ["Use a tank of 4 parsecs"]);
    for (const tool of ["journey", "reach", "market", "set-up&for=reach"]) {
      await openAddress(page, `${JOURNEY}&world=51,-17&deep_space=true&tool=${tool}`);
      await pressButton(page, "Use a tank of 4 parsecs");
      assert.deepEqual(await buttonsOffered(page), [], tool);
    }

    await openAddress(page, `${JOURNEY}&avoid_red=true`);
    await choose(page, "Plan for", "trade");
    assert.deepEqual(await buttonsOffered(page), ["Plan for fewest jumps", "Undo"]);
    await pressButton(page, "Plan for fewest jumps");
    await page.locator(".itinerary").waitFor();
    assert.equal(await shipLine(page), "Jump-2 · avoid red zones");
  }));

test("advice is followed by its data, whatever its words", () =>
  withLive({}, async (page) => {
    await page.route(/\/journey\?/, async (route) => {
      const answer = await (await route.fetch()).json();
      const reworded = (text) => `Rat ${answer.advice.indexOf(text)}.`;
      const remedies = answer.remedies.map((each) => ({ ...each, text: reworded(each.text) }));
      await route.fulfill({ json: { ...answer, advice: answer.advice.map(reworded), remedies } });
    });
    // The subsector is far from the way, and so stays avoided.
    await openAddress(page, `${JOURNEY}&avoid_areas=1,0;0,0,0`);
    await heading(page, "There is no route");
    await page.getByRole("button", { name: "Do that" }).first().click();
    await page.locator(".itinerary").waitFor();
    assert.match(await shipLine(page), /^Jump-2 · not stopping at [^,]+ subsector$/);
  }));
