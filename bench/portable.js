// portable.js PROGRAM: the WebAssembly builds against the native program, in turns.

import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { findWholeChromium, launchBrowser } from "../tests/browser/browser.js";
import { runInPage, sectorFiles } from "../tests/portable/run_in_page.js";

const TURNS = 5;

const native = process.argv[2];
const shared = fileURLToPath(new URL("../../shared", import.meta.url));
const command = fileURLToPath(new URL("../dist/package/portable/node/command.js", import.meta.url));
const portablePage = new URL("../dist/starlane.html", import.meta.url).href;
const folder = mkdtempSync(path.join(tmpdir(), "starlane-"));

const secondsSince = (start) => (performance.now() - start) / 1000;

function trade(program) {
  const input = [`${shared}/data/downloads`, "--sectors", `${shared}/data/sets/imperium.txt`];
  const words = ["-f", "%M", program, "trade", ...input, "--min-btn", "15", "--threads", "1"];
  const start = performance.now();
  const { status, stderr } = spawnSync("time", words, { cwd: folder, encoding: "utf8" });
  const seconds = secondsSince(start);
  if (status !== 0) throw new Error(stderr);
  rmSync(path.join(folder, "starlane.db"));
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1000 };
}

/** The greatest peak among the processes that run pages, and so their workers too. */
async function peakMegabytes(browser) {
  const { processInfo } = await (
    await browser.newBrowserCDPSession()
  ).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1]);
  return Math.max(...peaks) / 1000;
}

/** Times the way to the sample's map, in a new browser, and then calls `more` with the page. */
async function visit(findAddress, more = () => {}) {
  const browser = await launchBrowser({ executablePath: findWholeChromium() });
  try {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(await findAddress());
    await page.locator('#answer[aria-busy="false"]').waitFor({ state: "attached" });
    await page.locator("#map canvas").first().waitFor();
    const opening = { seconds: secondsSince(start), megabytes: await peakMegabytes(browser) };
    const run = await more(page);
    return { opening, ...run, megabytes: await peakMegabytes(browser) };
  } finally {
    await browser.close();
  }
}

async function visitServer() {
  let server;
  const { opening } = await visit(async () => {
    server = spawn(native, ["serve", "--port", "0"], {
      cwd: folder,
      stdio: ["ignore", "pipe", "ignore"],
    });
    return (await createInterface(server.stdout)[Symbol.asyncIterator]().next()).value;
  });
  server.kill();
  return opening;
}

/** Each row against the first. */
function printMedians(title, cases) {
  const median = (turns, key) => turns.map((turn) => turn[key]).sort((a, b) => a - b)[TURNS >> 1];
  const first = median(Object.values(cases)[0], "seconds");
  console.log(`\n| ${title} | Seconds | Ratio | Peak MB |\n|---|--:|--:|--:|`);
  for (const [name, turns] of Object.entries(cases)) {
    const seconds = median(turns, "seconds");
    const figures = [
      seconds.toFixed(2),
      (seconds / first).toFixed(2),
      median(turns, "megabytes").toFixed(0),
    ];
    console.log(`| ${[name, ...figures].join(" | ")} |`);
  }
}

const order = { files: sectorFiles(shared, "imperium"), rules: { min_btn: 15 } };
const runs = {
  "Native, one thread": [],
  Node: [],
  "Chromium, as a trial": [],
  "Chromium, keeping that": [],
};
const openings = { "`serve`, from its start": [], "`starlane.html`": [] };
for (let turn = 0; turn < TURNS; turn++) {
  runs["Native, one thread"].push(trade(native));
  runs.Node.push(trade(command));
  const { opening, trial, keeping, megabytes } = await visit(
    () => portablePage,
    (page) => page.evaluate(runInPage, order),
  );
  runs["Chromium, as a trial"].push({ ...trial, megabytes });
  runs["Chromium, keeping that"].push({ ...keeping, megabytes });
  openings["`starlane.html`"].push(opening);
  openings["`serve`, from its start"].push(await visitServer());
}
rmSync(folder, { recursive: true });
printMedians("`imperium` at `--min-btn 15`", runs);
printMedians("Until the sample's map is drawn", openings);
