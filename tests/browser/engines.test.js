// A short tour of both atlases in Firefox and in WebKit.

import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { findProgram } from "./browser.js";
import { freshPage, freshProxyFor, overwriteAtlas } from "./fresh_page.js";
import { answerTo, folder, serve, starlane } from "./program.js";
import { launchFirefox, launchWebKit } from "./webdriver.js";

const PATIENCE_MILLISECONDS = 120_000;

starlane("trade", "--min-btn", "16");
starlane("map", "--as", "html", "--out", "sample");
const onDisk = pathToFileURL(path.join(folder, "sample", "atlas/")).href;
const server = await serve("starlane.db");
const home = freshPage ? await freshProxyFor(server.home) : server.home;
if (freshPage) overwriteAtlas(onDisk);

/** What a user does, in WebDriver's commands. */
function userOf({ command }) {
  /** Waits until the page is at rest and `probe`, which runs in it, gives something. */
  const until = (probe, ...args) =>
    command("ExecuteAsyncScript", {
      args,
      script: `const given = [...arguments], done = given.pop();
        (function look() {
          const found = document.querySelector('#answer[aria-busy="false"]') && (${probe})(...given);
          if (found) done(found); else setTimeout(look, 20);
        })();`,
    });
  const act = (source) => command("PerformActions", { actions: [source] });
  const clickAt = ([x, y]) =>
    act({
      type: "pointer",
      id: "mouse",
      actions: [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ],
    });
  const middleOf = (selector, words) => {
    const target = [...document.querySelectorAll(selector)].find(
      ({ textContent }) => textContent === words || !words,
    );
    target?.scrollIntoView({ block: "nearest" });
    const box = target?.getBoundingClientRect();
    return box && [box.x + box.width / 2, box.y + box.height / 2];
  };
  return {
    until,
    async open(url) {
      await command("Navigate", { url });
      await until(() => {
        window.faults = [];
        addEventListener("error", ({ message }) => faults.push(message));
        addEventListener("unhandledrejection", ({ reason }) => faults.push(`${reason}`));
        return true;
      });
    },
    click: async (selector, words = "") => clickAt(await until(middleOf, selector, words)),
    type: (text) =>
      act({
        type: "key",
        id: "keys",
        actions: [...text.replace("\n", "\uE007")].flatMap((value) => [
          { type: "keyDown", value },
          { type: "keyUp", value },
        ]),
      }),
    read: (words) =>
      until((words) => document.getElementById("answer").innerText.includes(words), words),
  };
}

/** Runs in the page. */
const isPainted = (rgb) =>
  [...document.querySelectorAll("#map canvas")].some((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    for (let i = 0; i < data.length; i += 4) {
      if (data[i] === rgb[0] && data[i + 1] === rgb[1] && data[i + 2] === rgb[2]) return true;
    }
    return false;
  });

const LUMINE = "at=44.17,-16.5,12&theme=light";

async function tour(user) {
  await user.open(`${onDisk}index.html#${LUMINE}`);
  await user.click("#map");
  await user.read("A8789CE-A");
  assert.deepEqual(await user.until(() => faults), []);

  await user.open(`${home}#${LUMINE}`);
  await user.click("#map");
  await user.click("button", "From here");
  await user.click("#find-to");
  await user.type("raskund\n");
  const stops = await user.until(() => {
    const names = [...document.querySelectorAll(".itinerary b")].map((name) => name.textContent);
    return names.length > 0 && names;
  });
  assert.deepEqual(
    stops,
    answerTo("route", "Lumine", "Raskund").stops.map(({ name }) => name),
  );
  await user.until(isPainted, [0xd6, 0x18, 0x7c]);

  await user.click("button", "Campaign");
  await user.click("#find-close-a-world-or-an-area");
  await user.type("lumine\n");
  await user.read("Losses, in credits a year");
  await user.until(isPainted, [0xd9, 0x57, 0x00]);

  // More changes of address than either browser allows in so short a time.
  await user.click("#key-switch");
  await user.until(() => {
    if (document.getElementById("key").hidden) return false;
    const slider = document.getElementById("volume");
    for (let step = 0; step <= 220; step++) {
      slider.value = step === 220 ? 8 : 6 + (step % 2);
      slider.dispatchEvent(new Event("input"));
    }
    return true;
  });
  await user.until(() => location.hash.includes("volume=8"));
  await user.click("button", "Reports");
  await user.read("Passengers");
  assert.deepEqual(await user.until(() => faults), []);
}

for (const [name, launch, programs] of [
  ["Firefox", launchFirefox, ["firefox-esr"]],
  ["WebKit", launchWebKit, ["WebKitWebDriver", "Xvfb"]],
]) {
  const missing = programs.find((program) => !findProgram(program));
  const skip = missing && `${missing} is not installed`;
  test(`a card, a journey, a what-if and a slider work in ${name}`, { skip }, async () => {
    const browser = await launch(path.join(folder, name));
    try {
      await browser.command("SetTimeouts", { script: PATIENCE_MILLISECONDS });
      await tour(userOf(browser));
    } finally {
      await browser.quit();
    }
  });
}
