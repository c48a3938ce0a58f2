// Lets each of two threads call the other's functions.

/** @import { Port } from "./types.d.ts" */

/**
 * Bytes, alone or as a `body`, are handed over and not copied.
 * @param {any} value
 */
function buffersIn(value) {
  const bytes = value?.body ?? value;
  return bytes instanceof Uint8Array ? [bytes.buffer] : [];
}

export class Link {
  #calls = 0;
  /** @type {Map<number, {resolve(result: any): void, reject(error: Error): void}>} */
  #unanswered = new Map();
  /** @type {Error | undefined} */
  #broken;

  /**
   * @param {Port} port
   * @param {Record<string, (argument: any) => unknown>} functions those that the other end may call
   */
  constructor(port, functions) {
    this.port = port;
    port.listen(async ({ id, name, argument, result, error }) => {
      if (name === undefined) {
        const call = this.#unanswered.get(id);
        this.#unanswered.delete(id);
        return error === undefined ? call?.resolve(result) : call?.reject(new Error(error));
      }
      try {
        const given = await functions[name](argument);
        port.postMessage({ id, result: given }, buffersIn(given));
      } catch (failure) {
        port.postMessage(
          { id, error: `${/** @type {Error} */ (failure)?.message ?? failure}` },
          [],
        );
      }
    });
  }

  /** @type {(name: string, argument?: unknown) => Promise<any>} */
  call(name, argument) {
    return new Promise((resolve, reject) => {
      if (this.#broken) throw this.#broken;
      this.#unanswered.set(++this.#calls, { resolve, reject });
      this.port.postMessage({ id: this.#calls, name, argument }, buffersIn(argument));
    });
  }

  /**
   * Fails all calls, since the other end is gone.
   * @param {Error} error
   */
  break(error) {
    this.#broken = error;
    for (const { reject } of this.#unanswered.values()) reject(error);
    this.#unanswered.clear();
  }
}
