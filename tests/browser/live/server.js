// The server that most tests of the live atlas share, and the steps that they have in common.

import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { press, settled, withPage } from "../harness.js";
import { answerTo, folder, serve, starlane } from "../program.js";

export { serve };

// Few pairs trade, so that a what-if is quick even under a sanitizer.
starlane("trade", "--min-btn", "16");
const common = await serve("starlane.db");

/** Runs `steps` on the page of a server whose database holds one run, and which they leave so. */
export const withLive = ({ hash = "", ...options }, steps) =>
  withPage({ home: common.home, address: hash, ...options }, steps);

let copies = 0;

/** A copy of that database, to change. */
export function ownDatabase() {
  const name = `copy${++copies}.db`;
  copyFileSync(path.join(folder, "starlane.db"), path.join(folder, name));
  return name;
}

/** What `starlane diff` says of run 1 and the run that the words ask for. */
export function changesBy(...words) {
  const database = ["--db", ownDatabase()];
  starlane("trade", "--run", "1", ...words, ...database);
  return answerTo("diff", "1", "2", "--limit", "100000", ...database);
}

export const TOOLS = {
  World: ["Explore", "Find worlds", "Routes", "Pirates"],
  Ship: ["Journey", "Reach", "Market", "Passage", "Set-up"],
  Port: ["This week", "Captain", "Goods", "Book"],
  Campaign: ["What if", "Timeline", "News", "Runs", "Secrets"],
  Reports: [
    "Rankings",
    "Sheets to print",
    "Booklet",
    "Tabletop",
    "Handout",
    "Export",
    "Wiki pages",
  ],
  Sectors: ["Generate", "Roll again", "Edit the map", "Sectors"],
};

/** Goes to the tool of that title by its tabs. */
export async function openTab(page, title) {
  const group = Object.keys(TOOLS).find((name) => TOOLS[name].includes(title));
  const tab = page.locator("#groups").getByRole("button", { name: group, exact: true });
  if (!(await tab.getAttribute("aria-current")) || (await page.locator("#contents").isHidden())) {
    await press(tab);
    await settled(page);
  }
  if ((await page.locator("#panel").getAttribute("aria-label")) === title) return;
  await press(page.locator("#tools").getByRole("button", { name: title }));
  await settled(page);
}

/** Goes from an answer to the ship's form, does `steps` there, and comes back. */
export async function setUpShip(page, steps) {
  await press(page.locator("#ship-line"));
  await steps();
  await press(page.getByRole("button", { name: /^Back to / }));
  await settled(page);
}

export async function choose(page, label, option) {
  await page.getByLabel(label, { exact: true }).selectOption(option);
  await settled(page);
}

/** The file that the button downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page.getByRole("button", { name, exact: true })),
  ]);
  const file = await download.path();
  return { name: download.suggestedFilename(), file, text: readFileSync(file, "utf8") };
}

/** The large figures at the top of an answer. */
export const tally = (page) => page.locator("#answer .tally b").allInnerTexts();

export const grouped = (number) => number.toLocaleString("en");

/** The first line of each row's first cell, without any tags. */
export const firstColumn = (page) =>
  page.locator("#answer tbody tr:not(.detail) td:first-child").evaluateAll((cells) =>
    cells.map((cell) => {
      const copy = cell.cloneNode(true);
      for (const small of copy.querySelectorAll("small")) small.remove();
      return copy.textContent;
    }),
  );

export const chipsShown = (page) => page.locator("#form .chips span").allInnerTexts();

/** A world of the sample, as a field of the address. */
export const hexOf = (page, name) =>
  page.evaluate(
    (name) => `${testHook.galaxy.worlds.find((world) => world.name === name).hex}`,
    name,
  );

export async function pickFile(page, { name, text }) {
  const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  await page.getByLabel("Choose sector files").setInputFiles(file);
  await settled(page);
}
