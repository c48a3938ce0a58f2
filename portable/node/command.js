#!/usr/bin/env node
// The command `starlane`.

import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { FLAGS, startThread } from "./thread.js";

const FAILED = 2;

let isServing = false;
/** @type {NodeJS.Signals} */
let interruption = "SIGINT";

/** Ends by the signal, which tells a shell to stop its script too. */
function endAsInterrupted() {
  process.removeAllListeners(interruption);
  process.kill(process.pid, interruption);
  return new Promise(() => {});
}

/** @param {Error} error */
function fail({ message }) {
  writeSync(2, `starlane: ${message}\n`);
  process.exit(FAILED);
}

const columns = isatty(2) && process.env.TERM !== "dumb" ? process.stderr.columns || 80 : 0;
const { link, flags, worker } = startThread(
  {
    endAsInterrupted,
    async listen(order) {
      isServing = true;
      const { listen } = await import("./http_server.js");
      return listen(order, (request) => link.call("ask", request));
    },
    print({ descriptor, bytes }) {
      (descriptor === 1 ? process.stdout : process.stderr).write(bytes);
      return true;
    },
  },
  columns,
  true,
);
worker.on("error", fail);

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) {
  process.on(signal, () => {
    interruption = signal;
    const isSecond = Atomics.exchange(flags, FLAGS.interrupted, 1) !== 0;
    if (isSecond || !Atomics.load(flags, FLAGS.defersInterruptions)) {
      endAsInterrupted();
    } else if (isServing) {
      link.call("close").then(() => process.exit(0), fail);
      // A long request would hold up the closing, and the database is safe without it.
      setTimeout(endAsInterrupted, 1000);
    }
  });
}

const status = await link.call("run", process.argv.slice(2)).catch(fail);
if (!isServing || status !== 0) process.exit(status);
