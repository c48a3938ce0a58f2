/* exported request, ask, askPage, askAllPages, download, Recent, forgetAnswers */

// The server's API is described in src/server/openapi.json.

/** The referee's secret leaves the address, so that it is not shown or handed on with a link. */
function takeSecret() {
  const given = new URLSearchParams(location.search).get("secret");
  if (given) history.replaceState({}, "", location.pathname + location.hash);
  try {
    if (given) sessionStorage.setItem("secret", given);
    return sessionStorage.getItem("secret");
  } catch {
    return given; // The browser allows no storage.
  }
}

const secret = atlasData ? null : takeSecret();

/** @type {(path: string, query?: Query) => string} */
function apiAddress(path, query = {}) {
  const fields = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : [[name, `${value}`]])),
  );
  return `api/v1/${path}${fields.length ? "?" : ""}${new URLSearchParams(fields)}`;
}

/**
 * Throws a `Refusal` unless the server obliges.
 * @template T
 * @param {string} address
 * @param {RequestInit} options
 * @param {(response: Response) => Promise<T>} read
 */
async function exchange(address, options, read) {
  const headers = { ...options.headers, ...(secret && { Authorization: `Bearer ${secret}` }) };
  let response;
  try {
    response = await fetch(address, { ...options, headers });
    if (response.ok) return await read(response);
  } catch (error) {
    if (options.signal?.aborted) throw error;
    throw new Refusal("the server does not answer. Is Starlane still running?", "lost");
  }
  const { error } = await response.json().catch(() => ({}));
  if (!error) throw new Refusal(`the server has answered with the status ${response.status}`);
  throw new Refusal(inPanelWords(error.message), error.kind, error.faults);
}

/**
 * For what changes something, or may have changed.
 * @type {(method: string, path: string, body?: object) => Promise<any>}
 */
function request(method, path, body) {
  const isFile = body instanceof Blob;
  const options = body && {
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
  };
  return exchange(apiAddress(path), { method, ...options }, async (response) =>
    response.status === 204 ? undefined : response.json(),
  );
}

/**
 * A map that keeps only the entries that were last used.
 * @template T
 */
class Recent {
  /** @type {Map<string, T>} */
  #entries = new Map();
  #most;

  /** @param {number} most */
  constructor(most) {
    this.#most = most;
  }

  /** @type {(key: string, make: () => Promise<T>) => Promise<T>} */
  async get(key, make) {
    const value = this.#entries.get(key) ?? (await make());
    this.#entries.delete(key);
    this.#entries.set(key, value);
    for (const old of [...this.#entries.keys()].slice(0, -this.#most)) this.#entries.delete(old);
    return value;
  }

  clear() {
    this.#entries.clear();
  }
}

/** @param {Response} response */
const notesOf = ({ headers }) =>
  decodeURIComponent(headers.get("X-Notes") ?? "")
    .split("\n")
    .filter((note) => note);

/** @type {Recent<Page<any>>} */
const answers = new Recent(100);
const forgetAnswers = () => answers.clear();

/**
 * A question about a run. Runs never change, so Back and a redrawn panel need not ask again.
 * @type {(run: string, path: string, query: Query, signal?: AbortSignal) => Promise<Page<any>>}
 */
function askPage(run, path, query, signal) {
  const address = apiAddress(`runs/${encodeURIComponent(run)}${path}`, query);
  const fetchPage = () =>
    exchange(address, { signal }, async (response) => ({
      rows: await response.json(),
      total: Number(response.headers.get("X-Total-Count") ?? NaN),
      more: response.headers.has("Link"),
      notes: notesOf(response),
    }));
  // Whole atlases are too large to keep a hundred of.
  return path === "/atlas" ? fetchPage() : answers.get(address, fetchPage);
}

/** @type {(run: string, path: string, query: Query, signal?: AbortSignal) => Promise<any>} */
const ask = async (run, path, query, signal) => (await askPage(run, path, query, signal)).rows;

/** @type {(run: string, path: string, query: Query, signal: AbortSignal) => Promise<Page<any[]>>} */
async function askAllPages(run, path, query, signal) {
  const rows = [];
  for (;;) {
    const page = await askPage(run, path, { ...query, offset: rows.length }, signal);
    rows.push(...page.rows);
    if (!page.more) return { ...page, rows };
  }
}

/** @param {Response} response */
const fileNameOf = ({ headers }) =>
  decodeURIComponent(headers.get("Content-Disposition")?.match(/UTF-8''([^;]+)/)?.[1] ?? "");

const CUT_SHORT = "it has only the first rows, as many as serve.csv_rows allows";

/**
 * Saves an answer as a file. A plain link would not tell why it failed.
 * @type {(run: string, path: string, query: Query) => Promise<void>}
 */
async function download(run, path, query) {
  notify("Making the file…");
  const address = apiAddress(`runs/${encodeURIComponent(run)}${path}`, query);
  const { name, file, notes } = await exchange(address, {}, async (response) => ({
    name: fileNameOf(response),
    file: await response.blob(),
    notes: [...notesOf(response), ...(response.headers.has("Link") ? [CUT_SHORT] : [])],
  }));
  const href = URL.createObjectURL(file);
  having(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  notify([`Downloaded ${name}`, ...notes].map(sentence).join(" "));
}
