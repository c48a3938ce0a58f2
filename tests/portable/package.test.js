// The npm package, as it is installed from its archive.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deflateSync, inflateSync } from "node:zlib";
import { fromWindows, toWindows } from "../../portable/node/paths.js";
import { answerTo, folder, serve, starlane } from "../browser/program.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const inFolder = (name) => path.join(folder, name);
const run = (program, words, cwd = folder) =>
  execFileSync(program, words, { cwd, stdio: "pipe", maxBuffer: 1e8 });
const native = (...words) => run(process.env.NATIVE_STARLANE, words);

const project = inFolder("project");
mkdirSync(project);
writeFileSync(path.join(project, "package.json"), '{"type": "module"}');
const archive = readdirSync(path.join(root, "dist")).find((name) => name.endsWith(".tgz"));
run(
  "npm",
  ["install", "--offline", "--no-audit", "--no-fund", path.join(root, "dist", archive)],
  project,
);
const installed = path.join(project, "node_modules/starlane");

starlane("trade", "--min-btn", "16");

test("it runs the README's commands", () => {
  run(path.join(root, "tests/package/docs_test.sh"), [
    root,
    path.join(project, "node_modules/.bin"),
  ]);
});

test("it has no install script and no add-on, but has the licences", () => {
  const { scripts, dependencies } = JSON.parse(readFileSync(path.join(installed, "package.json")));
  assert.deepEqual([scripts, dependencies], [undefined, undefined]);
  assert.ok(!readdirSync(installed, { recursive: true }).some((name) => name.endsWith(".node")));
  assert.match(
    readFileSync(path.join(installed, "LICENCES.txt"), "utf8"),
    /Cairo[^]*SQLite[^]*roboto/,
  );
});

test("a script can ask, vary and keep", async () => {
  const { open } = await import(pathToFileURL(path.join(installed, "portable/node/index.js")));
  copyFileSync(inFolder("starlane.db"), inFolder("script.db"));
  const game = await open({ database: inFolder("script.db"), settings: ["ship.jump=3"] });
  try {
    const { stops } = await game.ask(1, "/journey", { from: "Lumine", to: "Ibula" });
    assert.deepEqual(stops, answerTo("route", "Lumine", "Ibula", "--jump", "3").stops);
    await assert.rejects(game.ask(1, "/journey", { from: "Lumnie", to: "Ibula" }), {
      kind: "not_found",
    });
    const { id } = await game.trial({ run: "1", scenario: { close: ["Lumine"] } });
    assert.equal((await game.keep(id, "War")).kept_as, "2");
  } finally {
    await game.close();
  }
  assert.deepEqual(JSON.parse(native("runs", "--db", "script.db", "--format", "json"))[1].closed, [
    "Lumine",
  ]);
});

test("its types catch a wrong parameter", () => {
  const check = (name) => {
    writeFileSync(
      path.join(project, "use.ts"),
      `import { open } from "starlane";
       const { jumps } = await (await open()).ask(1, "/journey", { from: "A", ${name}: "B" });`,
    );
    const words = "--noEmit --strict --module nodenext --target es2022 --lib es2022 use.ts".split(
      " ",
    );
    return spawnSync(path.join(root, "node_modules/.bin/tsc"), words, {
      cwd: project,
    }).stdout.toString();
  };
  assert.equal(check("to"), "");
  assert.match(check("too"), /'too' does not exist/);
});

test("it and the native program open each other's databases, and those of earlier versions", () => {
  native("trade", "--min-btn", "16", "--db", "native.db");
  for (const version of [1, 2]) {
    copyFileSync(
      path.join(root, `tests/store/fixtures/schema-${version}.db`),
      inFolder(`${version}.db`),
    );
  }
  for (const name of ["starlane.db", "native.db", "1.db", "2.db"]) {
    const words = ["history", "--stops", "--format", "csv", "--db", name];
    assert.equal(`${starlane(...words)}`, `${native(...words)}`, name);
    native("runs", "check", "--db", name);
  }
  const routes = (name) => `${native("history", "--stops", "--format", "csv", "--db", name)}`;
  assert.equal(routes("starlane.db"), routes("native.db"));
});

test("the sectors that it generates are the native ones, byte for byte", () => {
  const steps = [
    ["--seed=-9007199254740993", "--size", "3x2", "--rifts", "2", "--name", "Étain"],
    ["made", "--seed", "2", "--fill", "spinward,rimward", "--style", "island", "--density", "20"],
    ["made", "--seed", "3", "--again", "Étain F", "--force"],
    ["made", "--seed", "4", "--again", "Étain 1617", "--force"],
  ];
  const [ours, theirs] = [starlane, native].map((program, side) => {
    const made = `generated-${side}`;
    for (const words of steps)
      program("generate", ...words.map((word) => (word === "made" ? made : word)), "--out", made);
    const names = readdirSync(inFolder(made)).sort();
    return names.map((name) => [name, readFileSync(path.join(inFolder(made), name), "utf8")]);
  });
  assert.equal(ours.length, 2 * 11);
  assert.deepEqual(ours, theirs);
});

/**
 * The pixels of a PNG, compressed anew, as the two builds use different compressors.
 * @param {Buffer} png
 */
function recompressed(png) {
  const pieces = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === "IDAT")
      pieces.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  return deflateSync(inflateSync(Buffer.concat(pieces)), { level: 3 });
}

test("its sheets are the native ones", () => {
  const words = [
    "map",
    "--sector",
    "Ishesh",
    "--as",
    "pdf,svg,png",
    "--set",
    "map.dpi=90",
    "--out",
  ];
  starlane(...words, "ours");
  native(...words, "theirs");
  const pixels = (side) => run("pdftoppm", ["-gray", "-r", "90", `${side}/Ishesh.pdf`]);
  const [ours, theirs] = ["ours", "theirs"].map(pixels);
  assert.equal(ours.length, theirs.length);
  assert.ok(
    ours.filter((grey, at) => Math.abs(grey - theirs[at]) > 16).length < ours.length / 10_000,
  );
  for (const name of ["Ishesh.svg", "Ishesh.png"]) {
    const [one, other] = ["ours", "theirs"]
      .map((side) => readFileSync(inFolder(`${side}/${name}`)))
      .map((bytes) => (name.endsWith(".png") ? recompressed(bytes) : bytes));
    assert.ok(Math.abs(one.length / other.length - 1) < 0.02, name);
  }
});

test("it reads code pages as the native program does", () => {
  for (const [page, name] of [
    ["shift_jis", [0x93, 0x8c, 0x8b, 0x9e]],
    ["koi8-r", [0xed, 0xc9, 0xd2]],
    ["gb18030", [0xb1, 0xb1, 0xbe, 0xa9]],
    ["macintosh", [0x83, 0x74, 0x8e]],
  ]) {
    const parts = ["Hex\tName\tUWP\n0101\t", name, "\tA788999-C\n"];
    writeFileSync(inFolder("coded.tab"), Buffer.concat(parts.map((part) => Buffer.from(part))));
    const words = [
      "check",
      "coded.tab",
      "--explain",
      "--format",
      "json",
      "--set",
      `input.code_page="${page}"`,
    ];
    const [ours, theirs] = [starlane, native].map(
      (program) => JSON.parse(program(...words)).first_worlds[0].name,
    );
    assert.equal(ours, theirs);
    assert.match(ours, /[^\0-\x7f\ufffd]/u);
  }
});

test("it serves the page and the API, and keeps a second process off the database", async () => {
  const { home, stop } = await serve("starlane.db");
  assert.match(await (await fetch(home)).text(), /<title>Starlane/);
  const post = (route, body) => fetch(`${home}api/v1/${route}`, { method: "POST", body });
  const { id } = await (await post("trials", '{"scenario": {"close": ["Lumine"]}}')).json();
  assert.equal(
    (await (await fetch(`${home}api/v1/trials/${id}?wait=10000`)).json()).state,
    "finished",
  );
  assert.equal((await post("trials", " ".repeat(300_000))).status, 413);
  assert.throws(() => starlane("runs", "label", "1", "x"), /only one can at a time/);
  await stop();
  assert.equal(answerTo("runs").length, 1);
  assert.deepEqual(
    readdirSync(folder).filter((name) => name.startsWith("starlane.db-")),
    [],
  );
});

test("Ctrl-C leaves a run that can be finished", async () => {
  // These make it last some seconds.
  const rules = ["--min-btn", "6", "--route-reuse", "90", "--max-jump", "6"];
  const words = ["trade", "--db", "cut.db", ...rules, "--set", "search.mode=per-pair"];
  const child = spawn(process.env.STARLANE, words, { cwd: folder, stdio: "ignore" });
  const ended = once(child, "exit");
  const hasRows = () =>
    existsSync(inFolder("cut.db-wal")) && readFileSync(inFolder("cut.db-wal")).includes("Lumine");
  while (!hasRows() && child.exitCode === null)
    await new Promise((resume) => setTimeout(resume, 5));
  child.kill("SIGINT");
  assert.equal((await ended)[1], "SIGINT");
  const whole = JSON.parse(native("trade", "--db", "whole.db", ...rules, "--format", "json"));
  assert.equal(
    JSON.parse(native("trade", "--db", "cut.db", "--resume", "--format", "json")).cost,
    whole.cost,
  );
});

test("paths of Windows go to the module and back", () => {
  for (const [typed, inside, outside] of [
    [String.raw`C:\My maps\a.sec`, "/C:/My maps/a.sec", "C:/My maps/a.sec"],
    ["d:/", "/d:/", "d:/"],
    [String.raw`..\sectors\a.sec`, "../sectors/a.sec", "../sectors/a.sec"],
    [String.raw`\\host\share\a`, "/UNC:/host/share/a", "//host/share/a"],
    [String.raw`\\?\C:\long`, "/C:/long", "C:/long"],
    ["/C:", "/C:", "C:/"],
  ]) {
    assert.equal(fromWindows(typed), inside);
    assert.equal(toWindows(inside), outside);
  }
});
