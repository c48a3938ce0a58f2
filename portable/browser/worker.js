// The browser's worker. It holds the engine, with the campaign as a file in memory.

import makeModule from "starlane-for-browsers";
import { Dispatcher } from "../engine/dispatcher.js";
import { Engine, Refusal } from "../engine/engine.js";
import { Link } from "../engine/link.js";

/** @import { Fetched, FetchOrder } from "../engine/types.d.ts" */

const FOLDER = "/campaign";
const DATABASE = `${FOLDER}/campaign.db`;

/** @param {string} base64 of gzipped bytes */
function unpacked(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  // Not through a Blob, which WebKit cannot read in the worker of a page opened from a file.
  const plain = new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(plain).arrayBuffer();
}

/** @type {(order: FetchOrder) => Fetched} */
function fetchAtOnce({ url, accept, timeout, mostBytes }) {
  const request = Object.assign(new XMLHttpRequest(), { responseType: "arraybuffer" });
  try {
    request.open("GET", url, false);
    request.timeout = timeout;
    request.setRequestHeader("Accept", accept);
    request.send();
  } catch (error) {
    const timedOut = error instanceof DOMException && error.name === "TimeoutError";
    return { mishap: timedOut ? "timedOut" : "other", why: "the browser cannot reach it" };
  }
  const body = new Uint8Array(request.response);
  return body.length > mostBytes ? { mishap: "tooLarge" } : { status: request.status, body };
}

/** @type {Engine} */
let engine;
/** @type {Dispatcher} */
let dispatcher;
/** @type {string[]} */
let settings;
let storedStamp = "";

/** @param {string} path */
const statusOf = (path) => engine.files.analyzePath(path).exists && engine.files.stat(path);

function stamp() {
  const [file, log] = [statusOf(DATABASE), statusOf(`${DATABASE}-wal`)];
  return file ? `${file.size} ${Number(file.mtime)} ${log ? log.size : 0}` : "";
}

/** @returns {Uint8Array} */
function campaignBytes() {
  if (!statusOf(DATABASE)) throw new Refusal("there is no campaign yet; keep a run first");
  engine.checkpoint();
  if (statusOf(`${DATABASE}-wal`).size > 0) throw new Refusal("the campaign is in use; try again");
  return engine.files.readFile(DATABASE);
}

async function storeIfChanged() {
  if (stamp() === storedStamp) return;
  let bytes;
  try {
    bytes = campaignBytes();
  } catch (error) {
    if (error instanceof Refusal) return; // A run is still being kept.
    throw error;
  }
  storedStamp = stamp();
  await page.call("store", bytes);
}

/** @type {(bytes: Uint8Array | undefined, handoutSettings?: string) => void} */
function openCampaign(bytes, handoutSettings) {
  engine.close();
  for (const name of engine.files.readdir(FOLDER).slice(2))
    engine.files.unlink(`${FOLDER}/${name}`);
  if (bytes) engine.files.writeFile(DATABASE, bytes, { canOwn: true });
  engine.open({ database: DATABASE, settings, handoutSettings });
  storedStamp = stamp();
}

/**
 * If it is no campaign, the one before it is opened again.
 * @param {Uint8Array} bytes
 */
function replaceCampaign(bytes) {
  const before = statusOf(DATABASE) ? campaignBytes() : undefined;
  try {
    openCampaign(bytes);
    return campaignBytes();
  } catch (error) {
    openCampaign(before);
    throw error instanceof Refusal
      ? new Refusal(error.message.replace(DATABASE, "that file"))
      : error;
  }
}

const page = new Link(
  {
    postMessage: (message, transfer) => postMessage(message, { transfer }),
    listen: (hear) => addEventListener("message", ({ data }) => hear(data)),
  },
  {
    /** @param {{module: string, settings: string[]}} order */
    async start(order) {
      settings = order.settings;
      const compiled = await WebAssembly.compile(await unpacked(order.module));
      engine = await Engine.start(makeModule, compiled, { fetch: fetchAtOnce });
      engine.files.mkdir(FOLDER);
      const onCrash = (/** @type {unknown} */ error) => void page.call("crashed", `${error}`);
      dispatcher = new Dispatcher(engine, { afterChange: storeIfChanged, onCrash });
    },
    open: (bytes) => dispatcher.inTurn(() => openCampaign(bytes)),
    /** @param {{campaign: string, settings: string}} handout */
    async openHandout(handout) {
      const bytes = new Uint8Array(await unpacked(handout.campaign));
      // It is not the campaign that this browser stores, and must never take its place.
      dispatcher.hooks.afterChange = undefined;
      await dispatcher.inTurn(() => openCampaign(bytes, handout.settings));
    },
    replace: (bytes) => dispatcher.inTurn(() => replaceCampaign(bytes)),
    bytes: () => dispatcher.inTurn(campaignBytes),
    ask: (request) => dispatcher.ask(request),
  },
);
