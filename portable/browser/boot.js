// Starts the worker, and offers it to the page in place of a server. It stands in for data.js.

import { Link } from "../engine/link.js";
import { Outdated, readCampaign, storedRevision, writeCampaign } from "./campaign_store.js";
import { pageFile } from "./page_file.js";

/**
 * @import { CampaignTrouble, PortableEngine } from "../../web/api/types.d.ts"
 * @import { EngineReply } from "../engine/types.d.ts"
 */

/** @param {string} id */
const embedded = (id) => document.getElementById(id)?.textContent ?? "";

/** The players' view, if the referee has put one into this file. */
const handout = embedded("handout");

/** A run takes about a tenth of the device's memory at this many pairs a gigabyte. */
const PAIRS_A_GIGABYTE = 1_250_000;

function settings() {
  const guess = matchMedia("(pointer: coarse)").matches ? 2 : 8;
  const gigabytes = Math.min(8, /** @type {any} */ (navigator).deviceMemory ?? guess);
  const all = [
    `serve.trial_pairs=${Math.round(gigabytes * PAIRS_A_GIGABYTE)}`,
    `serve.cache_megabytes=${Math.ceil(gigabytes * 28)}`,
  ];
  if (handout) return all;
  try {
    return [...all, ...JSON.parse(localStorage.getItem("starlane settings") ?? "[]")];
  } catch {
    return all;
  }
}

/** @type {CampaignTrouble | undefined} */
let trouble;
/** @type {(trouble?: CampaignTrouble) => void} */
let tellTrouble = () => {};
/** That of the stored campaign which this tab began from. */
let revision = 0;
/**
 * What could not be stored. It is held here, where it outlives the worker.
 * @type {Uint8Array | undefined}
 */
let unstored;
let isUnsaved = false;

/** @param {CampaignTrouble} [kind] */
function setTrouble(kind) {
  trouble = kind;
  tellTrouble(kind);
}

/** @param {Uint8Array} bytes */
async function store(bytes) {
  try {
    // A stored campaign that cannot be opened may be from a later version, and must stay.
    if (trouble === "unreadable") throw new Outdated();
    revision = await writeCampaign(bytes, revision);
    [unstored, isUnsaved] = [undefined, false];
    setTrouble();
    // Or the browser may clear it when the disk fills up.
    navigator.storage?.persist?.().catch(() => {});
  } catch (error) {
    [unstored, isUnsaved] = [bytes, true];
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    if (trouble === "unreadable") return;
    setTrouble(error instanceof Outdated ? "conflict" : isFull ? "full" : "no storage");
  }
}

/** @param {Link} worker */
async function openStored(worker) {
  const stored = await readCampaign().catch(() => undefined);
  revision = stored?.revision ?? 0;
  setTrouble(stored ? undefined : "no storage");
  await worker.call("open", stored?.bytes).catch((error) => {
    if (!stored?.bytes) throw error;
    setTrouble("unreadable");
    return worker.call("open");
  });
}

async function startWorker() {
  const thread = new Worker(
    URL.createObjectURL(new Blob([embedded("worker-script")], { type: "text/javascript" })),
  );
  let [isStarted, isOpen] = [false, false];
  const crashed = (/** @type {string} */ why) => {
    thread.terminate();
    worker.break(new Error(why));
    if (isOpen) running = startWorker();
    isOpen = false;
  };
  const worker = new Link(
    {
      postMessage: (message, transfer) => thread.postMessage(message, transfer),
      listen: (hear) => thread.addEventListener("message", ({ data }) => hear(data)),
    },
    { store, crashed },
  );
  thread.addEventListener("error", ({ message }) => crashed(message));
  try {
    await worker.call("start", { module: embedded("engine-module"), settings: settings() });
    isStarted = true;
    if (handout) await worker.call("openHandout", JSON.parse(handout));
    else await (unstored ? worker.call("open", unstored.slice()) : openStored(worker));
  } catch (error) {
    setTrouble(handout && isStarted ? "damaged handout" : "no engine");
    throw error;
  }
  isOpen = true;
  return worker;
}

let running = startWorker();

async function noticeOtherTabs() {
  if (trouble || handout) return;
  const known = revision;
  const stored = await storedRevision().catch(() => known);
  if (stored !== known && known === revision && !trouble) setTrouble("outdated");
}

/** @type {PortableEngine["fetch"]} */
async function ask(address, { method = "GET", headers, body, signal }) {
  const worker = await running;
  if (method !== "GET" || address === "api/v1/runs") await noticeOtherTabs();
  const bytes = new Uint8Array(await new Response(body).arrayBuffer());
  signal?.throwIfAborted();
  /** @type {EngineReply} */
  const reply = await worker.call("ask", {
    method,
    target: `/${address}`,
    headers: [["host", "localhost"], ...new Headers(headers)],
    body: bytes,
    isOutdated: trouble === "outdated",
  });
  signal?.throwIfAborted();
  return new Response(reply.status === 204 ? null : reply.body, reply);
}

/** @type {PortableEngine} */
const portableEngine = {
  fetch: ask,
  isHandout: !!handout,
  pageFile,
  watchTrouble(listener) {
    tellTrouble = listener;
    listener(trouble);
  },
  hasCampaign: () => revision > 0 || !!unstored,
  async campaignFile() {
    const bytes = await (await running).call("bytes");
    isUnsaved = false;
    return new Blob([bytes], { type: "application/vnd.sqlite3" });
  },
  async openCampaignFile(file) {
    const bytes = await (await running).call("replace", new Uint8Array(await file.arrayBuffer()));
    revision = await storedRevision().catch(() => 0);
    trouble = undefined;
    await store(bytes);
  },
  async loadStoredCampaign() {
    [unstored, isUnsaved] = [undefined, false];
    await openStored(await running);
  },
};

addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
Object.assign(globalThis, { atlasData: null, portableEngine });
if (document.querySelector("link[rel=manifest]")) navigator.serviceWorker?.register("offline.js");
