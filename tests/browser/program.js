// Runs the program, which $STARLANE names, in a folder that lasts as long as the tests.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import { portablePage, standInForServer } from "./portable_page.js";

export const folder = mkdtempSync(path.join(tmpdir(), "starlane-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

/** What the program remembers between its starts stays out of the user's home. */
const env = { ...process.env, XDG_STATE_HOME: path.join(folder, "state") };

export const starlane = (...words) =>
  execFileSync(process.env.STARLANE, words, { cwd: folder, env, stdio: "pipe", maxBuffer: 1e8 });
export const answerTo = (...words) => JSON.parse(starlane(...words, "--format", "json"));

const running = new Set();
after(() => running.forEach((child) => child.kill("SIGKILL")));

/**
 * Starts a server. One that is `shared` has players, but stays on loopback. `address` is the
 * referee's, below `home`.
 */
export async function serve(database, { port = 0, shared = false, settings = [] } = {}) {
  if (portablePage) return standInForServer(folder, database, settings);
  const all = [...(shared ? ["serve.share=true", "serve.address=127.0.0.1"] : []), ...settings];
  const child = spawn(
    process.env.STARLANE,
    ["serve", "--db", database, "--port", port, ...all.flatMap((each) => ["--set", each])],
    { cwd: folder, env, stdio: ["ignore", "pipe", "ignore"] },
  );
  running.add(child);
  const { value: line = "" } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  const url = new URL(line.match(/http:\S+/)[0]);
  const stop = async () => {
    child.kill("SIGKILL");
    await once(child, "exit");
  };
  return { home: `${url.origin}/`, address: url.search, port: url.port, stop };
}
