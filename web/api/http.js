// The transport to a server, or to the engine that stands in for one. It is all that the page knows of HTTP.

import { state } from "../base/address.js";
import { recalled, remember } from "../base/storage.js";
import { UserError } from "../base/user_error.js";

/** @import { ApiReply, ApiRequest, Query, Transport } from "./types.d.ts" */

/**
 * The referee's secret leaves the address, so that it is not shown or handed on with a link. The
 * browser keeps it for all its tabs.
 */
function takeSecret() {
  const given = new URLSearchParams(location.search).get("secret");
  if (!given) return;
  history.replaceState({}, "", location.pathname + location.hash);
  remember("secret", given);
}

/** @type {(path: string, query?: Query) => string} */
function apiAddress(path, query = {}) {
  const fields = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === undefined ? [] : [[name, `${value}`]])),
  );
  return `api/v1/${path}${fields.length ? "?" : ""}${new URLSearchParams(fields)}`;
}

/** @param {Response} response */
const notesOf = ({ headers }) =>
  decodeURIComponent(headers.get("X-Notes") ?? "")
    .split("\n")
    .filter((note) => note);

/** @param {Response} response */
const fileNameOf = ({ headers }) =>
  decodeURIComponent(headers.get("Content-Disposition")?.match(/UTF-8''([^;]+)/)?.[1] ?? "");

/** @type {(request: ApiRequest, secret?: string) => RequestInit} */
function fetchOptions({ method, body, signal }, secret) {
  const isFile = body instanceof Blob;
  const headers = {
    ...(body && { "Content-Type": isFile ? "application/octet-stream" : "application/json" }),
    ...(secret && { Authorization: `Bearer ${secret}` }),
    ...(state.eyes && { "Starlane-Audience": "player" }),
  };
  return { method, headers, signal, body: isFile ? body : JSON.stringify(body) };
}

/** @type {(response: Response, asFile?: boolean) => Promise<ApiReply>} */
const replyOf = async (response, asFile) => ({
  rows: response.status === 204 ? undefined : await (asFile ? response.blob() : response.json()),
  total: Number(response.headers.get("X-Total-Count") ?? NaN),
  more: response.headers.has("Link"),
  notes: notesOf(response),
  fileName: fileNameOf(response),
});

/** @returns {Transport} */
export function httpTransport() {
  takeSecret();
  return async (request) => {
    let response;
    try {
      response = await (globalThis.portableEngine?.fetch ?? fetch)(
        apiAddress(request.path, request.query),
        fetchOptions(request, recalled("secret")),
      );
      if (response.ok) return await replyOf(response, request.asFile);
    } catch (error) {
      if (request.signal?.aborted) throw error;
      if (globalThis.portableEngine) {
        throw new UserError("Starlane had to start again, perhaps for lack of memory", "lost");
      }
      throw new UserError("the server does not answer. Is Starlane still running?", "lost");
    }
    const { error } = await response.json().catch(() => ({}));
    if (!error) throw new UserError(`the server has answered with the status ${response.status}`);
    throw new UserError(error.message, error.kind, error.faults, error.remedies);
  };
}
