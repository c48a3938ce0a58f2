/// <reference lib="dom" />

import type { Remedy, RunQuestions, Trial, TrialRequest } from "../../web/api/answers.d.ts";

export type * from "../../web/api/answers.d.ts";

export interface Options {
  /** By default starlane.db. It need not exist. */
  database?: string;
  /** Each as `--set` takes it, such as "ship.jump=3". */
  settings?: string[];
  /** Hears what was inferred or ignored. */
  onNote?(note: string): void;
}

export interface Starlane {
  /** Asks about a run: its number, a trial's id, "latest" or "sample". */
  ask<Path extends keyof RunQuestions>(
    run: string | number,
    path: Path,
    parameters?: RunQuestions[Path]["parameters"],
  ): Promise<RunQuestions[Path]["answer"]>;
  /** Computes a run without storing it. */
  trial(request: TrialRequest): Promise<Trial>;
  /** Stores a trial. */
  keep(trial: string, label?: string): Promise<Trial>;
  /**
   * Any request of the JSON API, with its path below /api/v1. A body of text or bytes is a file.
   * An answer that is not JSON comes as a `Blob`.
   */
  request(method: string, path: string, more?: { query?: object; body?: unknown }): Promise<any>;
  /** Until then it has the database to itself, and keeps the process alive. */
  close(): Promise<void>;
}

export class StarlaneError extends Error {
  kind: string;
  faults: string[];
  remedies: Remedy[];
}

export function open(options?: Options): Promise<Starlane>;
