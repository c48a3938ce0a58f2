// Node has no locks on files, so a process claims a database with an empty file beside it, whose
// name holds its id. It has the database if it then sees no claim of another living process. Of two
// that claim at once, at least one sees the other.

import { readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { sleep } from "./files.js";

const PATIENCE_MILLISECONDS = 5000;

/** @type {(database: string, id?: number | string) => string} */
export const claimFile = (database, id = process.pid) => `${database}-claim-${id}`;

/** @param {number} id */
function isAlive(id) {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "EPERM";
  }
}

/** @param {string} database */
function isClaimedByAnother(database) {
  const prefix = path.basename(claimFile(database, ""));
  return readdirSync(path.dirname(database)).some((name) => {
    const id = name.startsWith(prefix) && Number(name.slice(prefix.length));
    if (!id || id === process.pid) return false;
    if (isAlive(id)) return true;
    rmSync(claimFile(database, id), { force: true });
    return false;
  });
}

/** @param {string} database */
export const release = (database) => rmSync(claimFile(database), { force: true });

/**
 * Waits a little for another process to finish with it.
 * @param {string} database
 */
export function claim(database) {
  for (const start = performance.now(); performance.now() - start < PATIENCE_MILLISECONDS;) {
    try {
      writeFileSync(claimFile(database), "");
    } catch {
      // Where no file can be made, SQLite can make no log either, and so cannot write.
      return true;
    }
    if (!isClaimedByAnother(database)) return true;
    release(database);
    sleep(20 + 60 * Math.random());
  }
  return false;
}
