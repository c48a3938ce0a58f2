// The questions of the JSON API, for a script. index.d.ts describes them.

import { startThread } from "./thread.js";

/**
 * @import { EngineReply } from "../engine/types.d.ts"
 * @import * as Api from "./index.d.ts"
 */

export class StarlaneError extends Error {
  /** @param {{kind: string, message: string, faults?: string[], remedies?: object[]}} failure */
  constructor({ kind, message, faults = [], remedies = [] }) {
    super(message);
    Object.assign(this, { name: "StarlaneError", kind, faults, remedies });
  }
}

/** @type {(path: string, query: object) => string} */
function targetOf(path, query) {
  const fields = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : [[name, `${value}`]])),
  );
  return `/api/v1${path}?${new URLSearchParams(fields)}`;
}

/** @param {unknown} body */
function bytesOf(body) {
  if (body instanceof Uint8Array) return new Uint8Array(body);
  return new TextEncoder().encode(typeof body === "string" ? body : JSON.stringify(body));
}

/** @type {typeof Api.open} */
export async function open({ database = "starlane.db", settings = [], onNote = () => {} } = {}) {
  const { link, worker } = startThread();
  await link.call("open", { database, settings }).catch(async ({ message }) => {
    await worker.terminate();
    throw new StarlaneError({ kind: "bad_input", message });
  });

  /** @type {Api.Starlane["request"]} */
  async function request(method, path, { query = {}, body } = {}) {
    /** @type {EngineReply} */
    const reply = await link.call("ask", {
      method,
      target: targetOf(path, query),
      headers: [["host", "localhost"]],
      body: bytesOf(body),
    });
    const headers = new Headers(reply.headers);
    const notes = headers.get("X-Notes");
    if (notes) for (const note of decodeURIComponent(notes).split("\n")) onNote(note);
    const type = headers.get("Content-Type");
    if (!type) return undefined;
    if (type !== "application/json") return new Blob([reply.body], { type });
    const answer = JSON.parse(new TextDecoder().decode(reply.body));
    if (reply.status >= 400) throw new StarlaneError(answer.error);
    return answer;
  }

  /** @param {{id: string, state: string}} begun */
  async function settled(begun) {
    /** @type {any} */
    let trial = begun;
    while (!["finished", "failed"].includes(trial.state))
      trial = await request("GET", `/trials/${trial.id}`, { query: { wait: 10_000 } });
    if (trial.error) throw new StarlaneError({ kind: "failed", message: trial.error });
    return trial;
  }

  return {
    request,
    ask: (run, path, query = {}) =>
      request("GET", `/runs/${encodeURIComponent(run)}${path}`, { query }),
    trial: async (body) => settled(await request("POST", "/trials", { body })),
    keep: async (id, label) =>
      settled(await request("POST", `/trials/${id}/keep`, { body: { label } })),
    async close() {
      await link.call("close");
      await worker.terminate();
    },
  };
}
