// The WebAssembly module as an object. The other side is src/worker.

/** @import { EngineReply, EngineRequest, Host, ModuleMaker, OpenOrder, WasmModule } from "./types.d.ts" */

const decoder = new TextDecoder();
const encoder = new TextEncoder();
const NOTHING = new Uint8Array();

/**
 * A system with no files of its own, no terminal and no network.
 * @type {Host}
 */
const BARE_HOST = {
  claim: () => true,
  release() {},
  pathAsTyped: (text) => text,
  folderOfProgram: () => "",
  processId: () => 1,
  writeObstacle: () => "",
  ownAddresses: () => "",
  ownName: () => "",
  deferInterruptions() {},
  isInterrupted: () => false,
  endAsInterrupted() {},
  terminalColumns: () => 0,
  listen: () => "there is no network here",
  fetch: () => ({ mishap: "other", why: "there is no network here" }),
  log: (line) => console.error(line),
};

/** The module has refused a call, and is none the worse for it. */
export class Refusal extends Error {}

export class Engine {
  /** @type {WasmModule} */
  #module = /** @type {any} */ (undefined);
  /** @type {Record<string, (text: string, bytes: Uint8Array) => unknown>} */
  #functions;
  /** @type {{argument?: object, body?: Uint8Array, reply?: EngineReply, failure?: string}} */
  #call = {};

  /** @param {Host} host */
  constructor(host) {
    /** @type {Uint8Array | undefined} */
    let fetched;
    this.#functions = {
      ...host,
      fetch(order) {
        const { body, ...head } = host.fetch(JSON.parse(order));
        fetched = body;
        return JSON.stringify(head);
      },
      fetched: () => fetched,
      argument: () => JSON.stringify(this.#call.argument),
      body: () => this.#call.body,
      reply: (head, body) => void (this.#call.reply = { ...JSON.parse(head), body: body.slice() }),
      fail: (message) => void (this.#call.failure = message),
    };
  }

  /**
   * @param {ModuleMaker} makeModule
   * @param {WebAssembly.Module} compiled
   * @param {Partial<Host>} host
   * @param {(module: WasmModule) => void} [prepare] called before any of its code runs
   */
  static async start(makeModule, compiled, host, prepare = () => {}) {
    const engine = new Engine({ ...BARE_HOST, ...host });
    engine.#module = await new Promise((done, fail) =>
      makeModule({
        preRun: [prepare],
        callHost: engine.#callHost.bind(engine),
        /** @type {(imports: WebAssembly.Imports, take: Function) => void} */
        instantiateWasm: (imports, take) =>
          void WebAssembly.instantiate(compiled, imports).then(
            (instance) => take(instance, compiled),
            fail,
          ),
      }).then(done, fail),
    );
    return engine;
  }

  /** Emscripten's file system. */
  get files() {
    return this.#module.FS;
  }

  /**
   * Runs a command line, and gives its exit status.
   * @param {string[]} words
   */
  run(words) {
    return this.#module.callMain(words);
  }

  /** @param {OpenOrder} order */
  open(order) {
    this.#invoke(this.#module._starlane_open, order);
  }

  close() {
    this.#module._starlane_close();
  }

  /** @param {EngineRequest} request */
  ask({ body = NOTHING, bodyBytes = body.length, ...head }) {
    const reply = this.#invoke(this.#module._starlane_ask, { ...head, bodyBytes }, body);
    return /** @type {EngineReply} */ (reply);
  }

  /** Works on trials for a moment. Tells whether there is more to do. */
  work() {
    return !!this.#module._starlane_work();
  }

  /** Leaves the whole database in its one file. It is refused while a run is being kept. */
  checkpoint() {
    this.#invoke(this.#module._starlane_checkpoint);
  }

  /** @type {(exported: () => void, argument?: object, body?: Uint8Array) => EngineReply | undefined} */
  #invoke(exported, argument, body) {
    this.#call = { argument, body };
    exported();
    const { reply, failure } = this.#call;
    this.#call = {};
    if (failure !== undefined) throw new Refusal(failure);
    return reply;
  }

  /** @type {(name: Uint8Array, text: Uint8Array, bytes: Uint8Array) => Uint8Array} */
  #callHost(name, text, bytes) {
    const result = this.#functions[decoder.decode(name)](decoder.decode(text), bytes) ?? NOTHING;
    return result instanceof Uint8Array ? result : encoder.encode(`${result}`);
  }
}
