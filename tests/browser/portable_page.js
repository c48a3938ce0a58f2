// With $STARLANE_PAGE set to starlane.html, the tests of the live atlas open that file in place of a
// server's address. The browser's storage begins with what the server's database would hold.

import { existsSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

export const portablePage = process.env.STARLANE_PAGE;

const beginnings = new Map();

/** Gives what `serve` does. */
export function standInForServer(folder, database, settings) {
  const own = mkdtempSync(path.join(folder, "page-"));
  symlinkSync(portablePage, path.join(own, "starlane.html"));
  const home = pathToFileURL(path.join(own, "starlane.html")).href;
  const file = path.join(folder, database);
  beginnings.set(home, { settings, base64: existsSync(file) && readFileSync(file, "base64") });
  return { home, address: "", stop() {} };
}

/** Runs in the page. The campaign is stored only if the browser has no storage yet. */
function fillStorage({ settings, base64 }) {
  localStorage.setItem("starlane settings", JSON.stringify(settings));
  const opening = indexedDB.open("starlane", 1);
  opening.onupgradeneeded = () => {
    const records = opening.result.createObjectStore("campaign");
    if (!base64) return;
    records.put(
      Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
      "bytes",
    );
    records.put(1, "revision");
  };
  opening.onsuccess = () => opening.result.close();
}

export async function preparePortablePage(page, home) {
  if (beginnings.has(home)) await page.addInitScript(fillStorage, beginnings.get(home));
}
