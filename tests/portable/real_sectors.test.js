// The expected results on real sectors: under Node, and in three browsers from a file.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findProgram } from "../browser/browser.js";
import { folder, withPage } from "../browser/harness.js";
import { launchFirefox, launchWebKit } from "../browser/webdriver.js";
import { runInPage, sectorFiles } from "./run_in_page.js";

const shared = fileURLToPath(new URL("../../../shared", import.meta.url));
const skip = !existsSync(shared) && "the real sectors are not there";
const command = path.join(
  path.dirname(process.env.STARLANE_PAGE),
  "package/portable/node/command.js",
);
const home = pathToFileURL(process.env.STARLANE_PAGE).href;

const answerOfNode = (...words) =>
  JSON.parse(
    execFileSync(command, [...words, "--format", "json"], {
      cwd: folder,
      stdio: "pipe",
      maxBuffer: 1e8,
    }),
  );
const inputOf = (set) => [
  `${shared}/data/downloads`,
  "--sectors",
  `${shared}/data/sets/${set}.txt`,
];

function expectedRows(name) {
  const [keys, ...rows] = readFileSync(`${shared}/expected/${name}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(keys.map((key, at) => [key, cells[at]])));
}

function expectTotals(found, row) {
  for (const key of "worlds links pairs unreachable too_long routes jumps cost credits passengers tons".split(
    " ",
  )) {
    assert.equal(`${found[key]}`, row[key], `${key} of ${row.set} at ${row.min_btn}`);
  }
}

const firstRowOf = (set) => expectedRows("totals.tsv").find((row) => row.set === set);

test("the totals up to charted hold under Node", { skip }, () => {
  const rows = expectedRows("totals.tsv").filter(
    ({ set }) => !["repository", "everything"].includes(set),
  );
  assert.equal(rows.length, 9);
  for (const row of rows) {
    const rules = [
      "--min-btn",
      row.min_btn,
      "--max-jump",
      row.max_jump,
      "--route-reuse",
      row.route_reuse,
    ];
    expectTotals(answerOfNode("trade", ...inputOf(row.set), ...rules), row);
    rmSync(path.join(folder, "starlane.db"));
  }
});

test("the journeys on imperium hold under Node", { skip }, () => {
  const rows = expectedRows("journeys-imperium.tsv");
  assert.equal(rows.length, 120);
  for (const ship of new Set(rows.map(({ jump, filter }) => `${jump} ${filter}`))) {
    const [jump, filter] = ship.split(" ");
    const own = rows.filter((row) => row.jump === jump && row.filter === filter);
    writeFileSync(
      path.join(folder, "pairs.tsv"),
      own.map(({ from, to }) => `${from}\t${to}\n`).join(""),
    );
    const words = [
      "route",
      "--pairs",
      "pairs.tsv",
      "--jump",
      jump,
      ...(filter === "none" ? [] : [`--${filter}`]),
    ];
    let found;
    try {
      found = answerOfNode(...words, "--input", ...inputOf("imperium"));
    } catch ({ stdout }) {
      found = JSON.parse(stdout); // Some have no route.
    }
    const figures = ({ jumps, parsecs }) =>
      [jumps, parsecs].map((each) => (/^\d+$/.test(each) ? Number(each) : null));
    assert.deepEqual(found.map(figures), own.map(figures), ship);
  }
});

test("marches and imperium hold in Chromium with the network off", { skip }, () =>
  withPage({ home, address: "" }, async (page) => {
    await page.context().setOffline(true);
    await page.reload();
    for (const row of ["marches", "imperium"].map(firstRowOf)) {
      const order = {
        files: sectorFiles(shared, row.set),
        rules: { min_btn: Number(row.min_btn) },
      };
      expectTotals((await page.evaluate(runInPage, order)).run, row);
    }
  }),
);

for (const [name, launch, programs] of [
  ["Firefox", launchFirefox, ["firefox-esr"]],
  ["WebKit", launchWebKit, ["WebKitWebDriver", "Xvfb"]],
]) {
  const missing = programs.find((program) => !findProgram(program));
  test(
    `marches holds in ${name}`,
    { skip: skip || (missing && `${missing} is not installed`) },
    async () => {
      const { command: send, quit } = await launch(path.join(folder, name));
      try {
        await send("SetTimeouts", { script: 240_000 });
        await send("Navigate", { url: home });
        const { run, error } = await send("ExecuteAsyncScript", {
          args: [{ files: sectorFiles(shared, "marches"), rules: {} }],
          script: `(${runInPage})(arguments[0]).catch((error) => ({error: "" + error})).then(arguments[1])`,
        });
        assert.ifError(error);
        expectTotals(run, firstRowOf("marches"));
      } finally {
        await quit();
      }
    },
  );
}
