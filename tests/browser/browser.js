import { accessSync, constants } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** The first of these programs that is on the PATH, if any is. */
export function findProgram(...names) {
  for (const folder of process.env.PATH.split(path.delimiter)) {
    for (const name of names) {
      try {
        accessSync(path.join(folder, name), constants.X_OK);
        return path.join(folder, name);
      } catch {
        // Try the next.
      }
    }
  }
}

/** The browser of $CHROMIUM, or else the first on the PATH. */
export function findWholeChromium() {
  const found =
    process.env.CHROMIUM || findProgram("chromium", "chromium-browser", "google-chrome");
  if (!found) throw new Error("install chromium, or name a browser in $CHROMIUM");
  return found;
}

/** The same, but the one without windows is preferred, as it opens a page four times as fast. */
export const findChromium = () =>
  process.env.CHROMIUM || findProgram("chromium-headless-shell") || findWholeChromium();

/** A headless Chromium that makes no connections of its own, and can reach only `host`. */
export const launchBrowser = ({
  executablePath = findChromium(),
  host = "127.0.0.1",
  args = [],
} = {}) =>
  chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--no-proxy-server",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE ${host}`,
      ...args,
    ],
  });
