export type Header = [name: string, value: string];

/** As over HTTP. The names of its headers are in lower case. */
export interface EngineRequest {
  method: string;
  target: string;
  headers: Header[];
  body?: Uint8Array;
  /** If the body was too large to read, at least how large. */
  bodyBytes?: number;
  /** A later campaign is stored than the one that is open, so no question may change this one. */
  isOutdated?: boolean;
}

export interface EngineReply {
  status: number;
  headers: Header[];
  body: Uint8Array<ArrayBuffer>;
  /** So many milliseconds may be spent waiting for a later answer to the same request. */
  patience: number;
}

export interface OpenOrder {
  database: string;
  /** Each as `--set` takes it. */
  settings: string[];
  /** The referee's, as TOML. With them, everyone is a player. */
  handoutSettings?: string;
}

export interface FetchOrder {
  url: string;
  accept: string;
  userAgent: string;
  timeout: number;
  mostBytes: number;
}

export interface Fetched {
  mishap?: "timedOut" | "brokenOff" | "tooLarge" | "other";
  why?: string;
  status?: number;
  retryAfter?: number;
  body?: Uint8Array;
}

/** What the module asks of the system, through `call_host`. Each returns before the module goes on. */
export interface Host {
  /** Whether this process now has the database to itself. */
  claim(database: string): boolean;
  release(database: string): void;
  pathAsTyped(text: string): string;
  /** Where starlane.html may lie; empty if nowhere. */
  folderOfProgram(): string;
  processId(): number;
  /** Such as "EACCES"; empty if the path can be written. */
  writeObstacle(path: string): string;
  /** Separated by spaces. */
  ownAddresses(): string;
  ownName(): string;
  deferInterruptions(): void;
  isInterrupted(): boolean;
  endAsInterrupted(): void;
  /** 0 if standard error is no terminal. */
  terminalColumns(): number;
  /** Takes "ADDRESS PORT MEGABYTES", and gives the port that it listens on, or why it cannot. */
  listen(order: string): number | string;
  fetch(order: FetchOrder): Fetched;
  log(line: string): void;
}

/** What Emscripten makes. */
export interface WasmModule {
  FS: any;
  ENV: Record<string, string>;
  callMain(words: string[]): number;
  _starlane_open(): void;
  _starlane_close(): void;
  _starlane_ask(): void;
  _starlane_work(): number;
  _starlane_checkpoint(): void;
}

export type ModuleMaker = (options: object) => Promise<WasmModule>;

/** One end of a connection between two threads. */
export interface Port {
  postMessage(message: unknown, transfer: any[]): void;
  listen(hear: (message: any) => void): void;
}
