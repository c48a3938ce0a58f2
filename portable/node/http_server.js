// `starlane serve` under Node: its HTTP server in front of the engine.

import { once } from "node:events";
import { createServer } from "node:http";

/**
 * @import { IncomingMessage } from "node:http"
 * @import { EngineReply, EngineRequest, Header } from "../engine/types.d.ts"
 */

/** @type {(message: IncomingMessage, mostBytes: number) => Promise<EngineRequest>} */
async function requestOf(message, mostBytes) {
  const chunks = [];
  let bodyBytes = 0;
  for await (const chunk of message) {
    bodyBytes += chunk.length;
    if (bodyBytes <= mostBytes) chunks.push(chunk);
  }
  /** @type {Header[]} */
  const headers = Object.entries(message.headersDistinct).flatMap(([name, values = []]) =>
    values.map((value) => /** @type {Header} */ ([name, value])),
  );
  const method = message.method === "HEAD" ? "GET" : (message.method ?? "GET");
  // A Buffer may lie in a pool, which cannot be handed to another thread.
  const body = new Uint8Array(Buffer.concat(chunks));
  return { method, target: message.url ?? "/", headers, body, bodyBytes };
}

/**
 * Gives the port, or why it cannot be had.
 * @param {string} order as `Host.listen` takes it
 * @param {(request: EngineRequest) => Promise<EngineReply>} ask
 */
export async function listen(order, ask) {
  const [address, port, megabytes] = order.split(" ");
  const server = createServer(async (message, response) => {
    try {
      const { status, headers, body } = await ask(
        await requestOf(message, Number(megabytes) * 2 ** 20),
      );
      const hasBody = status !== 204 && status !== 304;
      response.writeHead(status, [
        ...headers.flat(),
        ...(hasBody ? ["Content-Length", `${body.length}`] : []),
      ]);
      response.end(body);
    } catch {
      response.destroy();
    }
  });
  try {
    await once(server.listen(Number(port), address), "listening");
  } catch (error) {
    return /** @type {Error} */ (error).message.replace(/^listen \w+: /, "");
  }
  return /** @type {import("node:net").AddressInfo} */ (server.address()).port;
}
