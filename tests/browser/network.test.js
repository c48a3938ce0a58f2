// Runs network/players.js in a network namespace of its own, where a shared server reaches nobody
// but the test's second host.

import { execFileSync, spawnSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import "./browser.js";

const UNSHARE = [...(process.getuid() === 0 ? [] : ["--map-root-user"]), "--net"];
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` };

const trial = "ip link add one type veth peer name other && unshare --net nsenter --version";
if (spawnSync("unshare", [...UNSHARE, "sh", "-c", trial], { env }).status === 0) {
  const inner = fileURLToPath(new URL("network/players.js", import.meta.url));
  execFileSync("unshare", [...UNSHARE, process.execPath, ...process.execArgv, inner], {
    env,
    stdio: "inherit",
  });
} else {
  test("the players' link opens on another host", { skip: "no network namespace can be made" });
}
