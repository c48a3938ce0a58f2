// What Emscripten's layer over Node's files lacks.

import { fstatSync, fsyncSync } from "node:fs";
import { fromSystem, isWindows, toSystem } from "./paths.js";

/** As WebAssembly numbers them. */
const [EAGAIN, EINVAL, EIO] = [6, 28, 29];

/** @param {number} milliseconds */
export const sleep = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** @param {any} files */
function translatePaths(files) {
  for (const name of "lookupPath mkdir rename rmdir readdir unlink stat chmod truncate utime open".split(
    " ",
  )) {
    const call = files[name];
    const paths = name === "rename" ? 2 : 1;
    files[name] = (/** @type {any[]} */ ...given) =>
      call(...given.map((each, at) => (at < paths ? toSystem(each) : each)));
  }
  files.cwd = () => fromSystem(process.cwd());
  // Windows follows its links itself, and their targets are not paths that the module could read.
  const { stat } = files;
  files.stat = (/** @type {string} */ path) => stat(path, false);
  files.readlink = () => {
    throw new files.ErrnoError(EINVAL);
  };
}

/**
 * @param {any} files Emscripten's file system
 * @param {(descriptor: number, bytes: Uint8Array) => boolean} printsElsewhere
 */
export function completeFileSystem(files, printsElsewhere) {
  if (isWindows) translatePaths(files);

  const { open, write } = files;
  files.open = (/** @type {any[]} */ ...given) => {
    const stream = open(...given);
    const status = fstatSync(stream.nfd);
    stream.seekable = status.isFile() || status.isDirectory();
    return stream;
  };

  /** @type {(stream: any, heap: Int8Array, start: number, size: number, position?: number) => number} */
  files.write = (stream, heap, start, size, position) => {
    if (stream.nfd <= 2 && printsElsewhere(stream.nfd, new Uint8Array(heap.buffer, start, size)))
      return size;
    for (;;) {
      try {
        return write(stream, heap, start, size, position);
      } catch (error) {
        // Another process may have made a pipe non-blocking.
        if (/** @type {any} */ (error).errno !== EAGAIN) throw error;
        sleep(1);
      }
    }
  };

  // SQLite relies on this to survive a power cut. imports.js calls it.
  files.sync = (/** @type {number} */ descriptor) => {
    const { nfd } = files.getStream(descriptor);
    try {
      fsyncSync(nfd);
      return 0;
    } catch {
      return fstatSync(nfd).isDirectory() ? 0 : EIO;
    }
  };
}
