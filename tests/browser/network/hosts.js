// Joins this network namespace, which must be a new one, to a second.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { findChromium, launchBrowser } from "../browser.js";
import { freshPage } from "../fresh_page.js";
import { folder } from "../program.js";

export const REFEREE_HOST = "192.168.77.1";
const PLAYER_HOST = "192.168.77.2";

assert.deepEqual(networkInterfaces(), {}, "network.test.js runs this, in a namespace of its own");

// The second namespace lasts until this process closes the pipe, however it ends.
const holder = spawn("unshare", ["--net", "sh", "-c", "echo; exec cat"]);
await once(holder.stdout, "data");
after(() => holder.stdin.end());

const there = `nsenter --target ${holder.pid} --net`;
// An IPv6 address would come a moment later, as a change of network.
execFileSync("sh", [
  "-ec",
  `ip link set lo up
   ip link add table type veth peer name phone netns ${holder.pid}
   ip link set table addrgenmode none || true
   ${there} ip link set phone addrgenmode none || true
   ip address add ${REFEREE_HOST}/24 dev table
   ip link set table up
   ${there} ip address add ${PLAYER_HOST}/24 dev phone
   ${there} ip link set phone up
   ${there} ip link set lo up`,
]);

/** A browser on the second host. */
export function launchPlayersBrowser() {
  const executablePath = path.join(folder, "players-browser");
  const script = `#!/bin/sh\nexec ${there} '${findChromium()}' "$@"\n`;
  writeFileSync(executablePath, script, { mode: 0o755 });
  // A substituted page counts as public, and could otherwise ask nothing of a private address.
  const args = freshPage ? [`--ip-address-space-overrides=${REFEREE_HOST}/32=public`] : [];
  return launchBrowser({ executablePath, host: REFEREE_HOST, args });
}
