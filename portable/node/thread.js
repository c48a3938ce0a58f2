// Starts Node's worker, and does for it what only the main thread can.

import { MessageChannel, Worker } from "node:worker_threads";
import { Link } from "../engine/link.js";

/** @import { Fetched, FetchOrder } from "../engine/types.d.ts" */

/** The places in the memory that both threads share. */
export const FLAGS = { answered: 0, defersInterruptions: 1, interrupted: 2 };

/** @type {(order: FetchOrder) => Promise<Fetched>} */
async function fetchWhole({ url, accept, userAgent, timeout, mostBytes }) {
  if (!/^https?:/i.test(url)) return { mishap: "other", why: "Unsupported protocol" };
  try {
    const response = await fetch(url, {
      headers: { Accept: accept, "User-Agent": userAgent },
      signal: AbortSignal.timeout(timeout),
    });
    const chunks = [];
    let size = 0;
    for await (const chunk of /** @type {any} */ (response.body) ?? []) {
      size += chunk.length;
      if (size > mostBytes) return { mishap: "tooLarge" };
      chunks.push(chunk);
    }
    const wait = response.headers.get("Retry-After") ?? "0";
    const seconds = /^\d+$/.test(wait) ? Number(wait) : (Date.parse(wait) - Date.now()) / 1000;
    const retryAfter = Math.min(Math.ceil(seconds) || 0, 2 ** 31);
    return { status: response.status, retryAfter, body: Buffer.concat(chunks) };
  } catch (error) {
    const { name, message, cause } = /** @type {any} */ (error);
    if (name === "TimeoutError") return { mishap: "timedOut" };
    const isBrokenOff = ["UND_ERR_SOCKET", "ECONNRESET"].includes(cause?.code);
    return {
      mishap: isBrokenOff ? "brokenOff" : "other",
      why: cause?.message || cause?.code || message,
    };
  }
}

/**
 * @param {Record<string, (argument: any) => unknown>} functions that the worker may wait for
 * @param {number} columns of the terminal, or 0
 * @param {boolean} ownsProcess so that it may change how V8 compiles
 */
export function startThread(functions = {}, columns = 0, ownsProcess = false) {
  const flags = new Int32Array(new SharedArrayBuffer(4 * Object.keys(FLAGS).length));
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    workerData: { flags, port: port2, columns, ownsProcess },
    transferList: [port2],
    // The engine writes to the streams itself. Node would make them non-blocking.
    stdout: true,
    stderr: true,
    execArgv: [],
    resourceLimits: { stackSizeMb: 16 },
  });
  /** @type {typeof functions} */
  const offered = { fetch: fetchWhole, ...functions };
  port1.on("message", async ({ name, argument }) => {
    port1.postMessage(await offered[name](argument));
    Atomics.store(flags, FLAGS.answered, 1);
    Atomics.notify(flags, FLAGS.answered);
  });
  port1.unref();
  const link = new Link(
    {
      postMessage: (message, transfer) => worker.postMessage(message, transfer),
      listen: (hear) => worker.on("message", hear),
    },
    {},
  );
  worker.on("error", (error) => link.break(error));
  worker.on("exit", () => link.break(new Error("Starlane has been closed")));
  return { link, flags, worker };
}
