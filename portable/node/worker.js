// Node's worker. The engine runs here, so that the main thread can hear signals and use the network.

import { accessSync, constants, readFileSync } from "node:fs";
import { hostname, networkInterfaces, tmpdir } from "node:os";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import makeModule from "#module";
import { Dispatcher } from "../engine/dispatcher.js";
import { Engine } from "../engine/engine.js";
import { Link } from "../engine/link.js";
import { claim, release } from "./claims.js";
import { completeFileSystem } from "./files.js";
import { fromSystem, isWindows, toSystem } from "./paths.js";
import { FLAGS } from "./thread.js";

/** @import { Host } from "../engine/types.d.ts" */

/** @type {{flags: Int32Array, port: import("node:worker_threads").MessagePort, columns: number, ownsProcess: boolean}} */
const { flags, port, columns, ownsProcess } = workerData;

/**
 * Calls a function of the main thread, and stands still until that is done.
 * @type {(name: string, argument?: unknown) => any}
 */
function waitFor(name, argument) {
  Atomics.store(flags, FLAGS.answered, 0);
  port.postMessage({ name, argument });
  Atomics.wait(flags, FLAGS.answered, 0);
  return receiveMessageOnPort(port)?.message;
}

/** @type {Partial<Host>} */
const host = {
  claim: (database) => claim(toSystem(database)),
  release: (database) => release(toSystem(database)),
  pathAsTyped: fromSystem,
  folderOfProgram: () => fromSystem(fileURLToPath(new URL("../..", import.meta.url))),
  processId: () => process.pid,
  writeObstacle(path) {
    try {
      accessSync(toSystem(path), constants.W_OK);
      return "";
    } catch (error) {
      return /** @type {NodeJS.ErrnoException} */ (error).code ?? "EACCES";
    }
  },
  ownAddresses: () =>
    Object.values(networkInterfaces())
      .flatMap((addresses) => addresses ?? [])
      .filter(({ family, internal }) => family === "IPv4" && !internal)
      .map(({ address }) => address)
      .join(" "),
  ownName: hostname,
  deferInterruptions: () => void Atomics.store(flags, FLAGS.defersInterruptions, 1),
  isInterrupted: () => Atomics.load(flags, FLAGS.interrupted) !== 0,
  endAsInterrupted: () => waitFor("endAsInterrupted"),
  terminalColumns: () => columns,
  listen: (order) => waitFor("listen", order),
  fetch: (order) => waitFor("fetch", order),
};

/**
 * A console of Windows shows UTF-8 only if it comes through Node's own streams.
 * @type {(descriptor: number, bytes: Uint8Array) => boolean}
 */
const printsElsewhere = (descriptor, bytes) =>
  isWindows && isatty(descriptor) && waitFor("print", { descriptor, bytes: bytes.slice() });

// V8 would spend most of a short command on optimising code that is about to end. The flags are set
// this late since Node's own modules load more slowly once any has changed.
if (ownsProcess) setFlagsFromString("--wasm-lazy-validation --wasm-tiering-budget=500000000");

const compiled = new WebAssembly.Module(
  readFileSync(new URL("../module/for_node.wasm", import.meta.url)),
);
const engine = await Engine.start(makeModule, compiled, host, ({ FS, ENV }) => {
  completeFileSystem(FS, printsElsewhere);
  ENV.SQLITE_TMPDIR = fromSystem(process.env.SQLITE_TMPDIR ?? tmpdir());
});
const dispatcher = new Dispatcher(engine, {
  onCrash: (error) =>
    process.nextTick(() => {
      throw error;
    }),
});

new Link(
  {
    postMessage: (message, transfer) => parentPort?.postMessage(message, transfer),
    listen: (hear) => parentPort?.on("message", hear),
  },
  {
    run: (words) => engine.run(words),
    open: (order) => engine.open({ ...order, database: fromSystem(order.database) }),
    close: () => dispatcher.inTurn(() => engine.close()),
    ask: (request) => dispatcher.ask(request),
  },
);
