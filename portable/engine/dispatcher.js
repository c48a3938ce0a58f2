// Shares the engine's one thread between requests and trials.

import { Refusal } from "./engine.js";

/**
 * @import { Engine } from "./engine.js"
 * @import { EngineReply, EngineRequest } from "./types.d.ts"
 */

export class Dispatcher {
  #hasWork = false;
  #isWorking = false;
  /** @type {Promise<unknown>} */
  #turns = Promise.resolve();
  /** @type {(() => void)[]} */
  #waitingForWork = [];
  // A timer would be held back by some milliseconds, and by far more in a hidden tab.
  #channel = new MessageChannel();

  /**
   * @param {Engine} engine
   * @param {{afterChange?(): Promise<void>, onCrash(error: unknown): void}} hooks
   *     no reply tells of a change to the database until `afterChange` is done
   */
  constructor(engine, hooks) {
    this.engine = engine;
    this.hooks = hooks;
  }

  /**
   * Does `task` when nothing else is using the engine.
   * @template T
   * @param {() => T | Promise<T>} task
   * @returns {Promise<T>}
   */
  inTurn(task) {
    const done = this.#turns.then(task);
    this.#turns = done.catch((error) => error instanceof Refusal || this.hooks.onCrash(error));
    return done;
  }

  /**
   * @param {EngineRequest} request
   * @returns {Promise<EngineReply>}
   */
  async ask(request) {
    const start = performance.now();
    for (;;) {
      const reply = await this.inTurn(async () => {
        const answer = this.engine.ask(request);
        if (request.method !== "GET") {
          await this.hooks.afterChange?.();
          this.#hasWork = true;
          this.#work();
        }
        return answer;
      });
      if (!this.#hasWork || performance.now() - start >= reply.patience) return reply;
      await new Promise((resume) => this.#waitingForWork.push(() => resume(undefined)));
    }
  }

  async #work() {
    if (this.#isWorking) return;
    this.#isWorking = true;
    while (this.#hasWork) {
      await new Promise((resume) => {
        this.#channel.port1.onmessage = resume;
        this.#channel.port2.postMessage(0);
      });
      await this.inTurn(async () => {
        this.#hasWork = false;
        this.#hasWork = this.engine.work();
        await this.hooks.afterChange?.();
      }).catch(() => {});
      for (const resume of this.#waitingForWork.splice(0)) resume();
    }
    this.#isWorking = false;
  }
}
