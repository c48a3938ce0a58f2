// Starts Firefox or WebKit, which Playwright can drive only in builds of its own. Each gives
// `command(name, parameters)` for a few of WebDriver's commands, and `quit()`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";

/** In a process group of its own, so that its helpers end with it. It writes only in `folder`. */
function start(program, words, folder, { env, stdio = "ignore" } = {}) {
  const { PATH } = process.env;
  const child = spawn(program, words, {
    detached: true,
    stdio,
    env: { PATH, HOME: folder, TMPDIR: folder, LANG: "C.UTF-8", ...env },
  });
  const exited = once(child, "exit");
  const kill = (signal) => {
    try {
      process.kill(-child.pid, signal);
    } catch {
      // It has ended by itself.
    }
  };
  process.on("exit", () => kill("SIGKILL"));
  const stop = async (signal = "SIGKILL") => {
    kill(signal);
    await exited;
  };
  return { child, stop };
}

async function firstMatch(stream, pattern) {
  for await (const line of createInterface(stream)) {
    const match = line.match(pattern);
    if (!match) continue;
    setImmediate(() => stream.resume());
    return match;
  }
  throw new Error(`the program ended without saying ${pattern}`);
}

/** Marionette's messages, each of which is its length, a colon and JSON. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let colon; (colon = bytes.indexOf(":")) > 0;) {
      const end = colon + 1 + Number(bytes.subarray(0, colon));
      if (bytes.length < end) break;
      yield JSON.parse(bytes.subarray(colon + 1, end));
      bytes = bytes.subarray(end);
    }
  }
}

/** Without names to look up, Firefox makes no connections of its own. */
const FIREFOX_PREFERENCES = {
  "marionette.port": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** Debian has no geckodriver, so this speaks Marionette, as that would. */
export async function launchFirefox(folder) {
  mkdirSync(folder);
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  writeFileSync(path.join(folder, "user.js"), lines.join(""));
  const words = ["--headless", "--marionette", "--no-remote", "--profile", folder];
  const { child, stop } = start("firefox-esr", words, folder, {
    env: { MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [, port] = await firstMatch(child.stdout, /Marionette.*Listening on port (\d+)/);
  const socket = connect(port, "127.0.0.1");
  const messages = messagesOf(socket);
  await messages.next(); // Its greeting.
  let count = 0;
  async function command(name, parameters) {
    const json = JSON.stringify([0, ++count, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${name}: ${error.message}`);
    return result?.value;
  }
  await command("NewSession", {});
  const quit = () => {
    socket.destroy();
    return stop();
  };
  return { command, quit };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

const WEBDRIVER_PATHS = {
  Navigate: "url",
  SetTimeouts: "timeouts",
  ExecuteAsyncScript: "execute/async",
  PerformActions: "actions",
};

/** WebKitGTK has no headless mode, so it gets a screen in memory. */
export async function launchWebKit(folder) {
  mkdirSync(folder);
  const screenWords = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"];
  const screen = start("Xvfb", screenWords, folder, { stdio: ["ignore", "pipe", "ignore"] });
  const [display] = await firstMatch(screen.child.stdout, /^\d+$/);
  const port = await freePort();
  const driver = start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], folder, {
    env: { DISPLAY: `:${display}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" },
  });
  const post = async (route, parameters) => {
    const reply = await fetch(`http://127.0.0.1:${port}/${route}`, {
      method: "POST",
      body: JSON.stringify(parameters),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  };
  // The driver does not say when it listens.
  while (!(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false))) {
    if (driver.child.exitCode !== null) throw new Error("WebKitWebDriver has ended");
    await pause(50);
  }
  const { sessionId } = await post("session", { capabilities: {} });
  return {
    command: (name, parameters) =>
      post(`session/${sessionId}/${WEBDRIVER_PATHS[name]}`, parameters),
    async quit() {
      await driver.stop();
      // So that it takes its lock and socket away.
      await screen.stop("SIGTERM");
    },
  };
}
