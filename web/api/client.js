// All that the page asks of the server goes through here, and on through one `Transport`.

import { LruCache } from "../base/lru_cache.js";
import { UserError } from "../base/user_error.js";
import { inPanelWords } from "./parameter_words.js";

/** @import { AnswerTo, ApiReply, ApiRequest, ListPath, Page, ParametersOf, Path, Query, Transport } from "./types.d.ts" */

/** @type {Transport} */
let transport;

/** @param {Transport} chosen */
export function setTransport(chosen) {
  transport = chosen;
}

/** @type {Transport} */
const send = (request) =>
  transport(request).catch((error) => {
    if (error instanceof UserError) error.message = inPanelWords(error.message);
    throw error;
  });

/**
 * For what changes something, or may have changed.
 * @type {(method: string, path: string, more?: Pick<ApiRequest, "body" | "query">) => Promise<any>}
 */
export const request = async (method, path, more) => (await send({ method, path, ...more })).rows;

/**
 * The same for a POST whose notes or file are wanted.
 * @type {(path: string, more: Pick<ApiRequest, "body" | "query" | "asFile" | "signal">) => Promise<ApiReply>}
 */
export const post = (path, more) => send({ method: "POST", path, ...more });

/**
 * And for a GET whose notes are wanted.
 * @type {(path: string, signal: AbortSignal) => Promise<ApiReply>}
 */
export const get = (path, signal) => send({ method: "GET", path, signal });

/**
 * A file that is about no run.
 * @param {string} path
 */
export const getFile = (path) => send({ method: "GET", path, asFile: true });

/** @type {(run: string, path: string, query: Query) => ApiRequest} */
const aboutRun = (run, path, query) => ({
  method: "GET",
  path: `runs/${encodeURIComponent(run)}${path}`,
  query,
});

/** @type {LruCache<Page<any>>} */
const answers = new LruCache(100);
export const forgetAnswers = () => answers.clear();

/**
 * A question about a run. Runs never change, so Back and a redrawn panel need not ask again.
 * @type {<P extends Path>(run: string, path: P, query: ParametersOf<P>, signal?: AbortSignal)
 *         => Promise<Page<AnswerTo<P>>>}
 */
export function askPage(run, path, query, signal) {
  const question = aboutRun(run, path, query);
  const fetchPage = () => send({ ...question, signal });
  // Whole atlases are too large to keep a hundred of.
  return path === "/atlas" ? fetchPage() : answers.get(JSON.stringify(question), fetchPage);
}

/**
 * @type {<P extends Path>(run: string, path: P, query: ParametersOf<P>, signal?: AbortSignal)
 *         => Promise<AnswerTo<P>>}
 */
export const ask = async (run, path, query, signal) =>
  (await askPage(run, path, query, signal)).rows;

/**
 * @type {<P extends ListPath>(run: string, path: P, query: ParametersOf<P>, signal: AbortSignal)
 *         => Promise<Page<AnswerTo<P>>>}
 */
export async function askAllPages(run, path, query, signal) {
  /** @type {any} */
  const rows = [];
  for (;;) {
    const page = await askPage(run, path, { ...query, offset: rows.length }, signal);
    rows.push(...page.rows);
    if (!page.more) return { ...page, rows };
  }
}

/** @type {(run: string, path: string, query: Query) => Promise<ApiReply & Page<Blob>>} */
export const askFile = (run, path, query) => send({ ...aboutRun(run, path, query), asFile: true });
