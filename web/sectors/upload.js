// The user's files go to a folder in the server's memory, which the address names as `upload`.

import { request } from "../api/client.js";
import { state, writeAddress } from "../base/address.js";
import { byId } from "../base/dom.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { openTool, show } from "../frame/show.js";
import { isReferee, live } from "../live/session.js";

/** @import { Upload } from "../api/answers.d.ts" */

/**
 * What the server last said of it.
 * @type {Upload | undefined}
 */
let upload;

/** Changes go one after another, so that the last answer is the newest. */
let uploading = Promise.resolve();

/**
 * Nothing if there is none, or the server has forgotten it.
 * @returns {Promise<Upload | undefined>}
 */
export async function currentUpload() {
  const id = state.upload;
  await uploading;
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  if (upload?.id === id) return upload;
  return (upload = await request("GET", `uploads/${id}`).catch((error) => {
    if (error.kind !== "not_found") throw error;
  }));
}

/** @param {(path: string) => Promise<unknown>} change */
export function changeUpload(change) {
  const apply = async () => {
    const known = upload?.id === state.upload ? upload?.id : undefined;
    const id = known ?? (await request("POST", "uploads")).id;
    writeAddress({ upload: id }, "replace");
    try {
      await change(`uploads/${id}`);
    } finally {
      upload = undefined;
      upload = await request("GET", `uploads/${id}`);
    }
  };
  uploading = uploading.then(() => notifyingErrors(apply)).then(() => void setTimeout(show));
  show();
}

/** @param {File[]} files */
export const addFiles = (files) =>
  changeUpload(async (path) => {
    const { upload_megabytes: megabytes } = live.session.limits;
    const refused = [];
    for (const [index, file] of files.entries()) {
      notify(`Reading file ${index + 1} of ${files.length}…`);
      // A server that refuses a body in mid-flow cannot be told from one that has gone.
      if (file.size > megabytes * 2 ** 20) refused.push(file.name);
      else await request("PUT", `${path}/files/${encodeURIComponent(file.name)}`, { body: file });
    }
    notify(refused.length ? `Left out, as larger than ${megabytes} MB: ${refused.join(", ")}` : "");
  });

/** @type {(entry: FileSystemEntry) => Promise<File[]>} */
async function filesIn(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    return [
      await new Promise((done, fail) =>
        /** @type {FileSystemFileEntry} */ (entry).file(done, fail),
      ),
    ];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  // A folder is read a hundred entries at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (!entries.length) return files;
    files.push(...(await Promise.all(entries.map(filesIn))).flat());
  }
}

/** Files and folders may be dropped anywhere on the page. */
export function takeDroppedFiles() {
  const holdsFiles = (/** @type {DragEvent} */ event) =>
    event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    byId("drop").hidden = !isReferee();
  });
  addEventListener("dragleave", ({ relatedTarget }) => (byId("drop").hidden ||= !relatedTarget));
  addEventListener("drop", async (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    byId("drop").hidden = true;
    if (!isReferee()) return notify("Only the referee can bring sectors.");
    const found = [...(event.dataTransfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : [item.getAsFile()];
    });
    const files = (await Promise.all(found)).flat().filter((file) => !!file);
    openTool("sectors");
    addFiles(files);
  });
}
