// The user's files go to a folder in the server's memory, which the address names as `upload`.

import { request } from "../api/client.js";
import { state, writeAddress } from "../base/address.js";
import { byId } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { notify, notifyingErrors } from "../frame/notice.js";
import { openTool, show, showControls } from "../frame/show.js";
import { isReferee, live } from "../live/session.js";
import { noteChangedFiles } from "../runs/provenance.js";
import { distinctNames } from "./file_names.js";

/**
 * @import { Upload } from "../api/answers.d.ts"
 * @import { BroughtFile } from "./file_names.js"
 */

/** Changes go one after another, so that the last answer is the newest. */
let uploading = Promise.resolve();

let changes = 0;
export const changeCount = () => changes;

/**
 * It is asked for every time, as the server may have forgotten it or been restarted.
 * @returns {Promise<Upload | undefined>}
 */
async function findUpload() {
  const id = state.upload;
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  return request("GET", `uploads/${id}`).catch((error) => {
    if (error.kind !== "not_found") throw error;
  });
}

/** Nothing if there is none, or the server has forgotten it. */
export const currentUpload = () => uploading.then(findUpload);

/** @param {(path: string, before: Upload) => Promise<unknown>} change */
function changeUpload(change) {
  const apply = async () => {
    const before = await findUpload();
    if (!before) throw new UserError("the server no longer holds those files");
    changes++;
    noteChangedFiles(before.id);
    showControls();
    await change(`uploads/${before.id}`, before);
  };
  inTurn(apply);
}

/** @param {(before: Upload) => object} changesTo what to change in how the files are read */
export const patchUpload = (changesTo) =>
  changeUpload((path, before) => request("PATCH", path, { body: changesTo(before) }));

/** @type {(columns: Upload["columns"], file: string) => Upload["columns"]} */
export const withoutFile = (columns, file) =>
  Object.fromEntries(Object.entries(columns).filter(([name]) => name !== file));

/**
 * The columns that were chosen for it go too. A file that is only replaced keeps them.
 * @param {string} name
 */
export const removeFile = (name) =>
  changeUpload(async (path, { columns }) => {
    if (Object.hasOwn(columns, name)) {
      await request("PATCH", path, { body: { columns: withoutFile(columns, name) } });
    }
    await request("DELETE", `${path}/files/${encodeURIComponent(name)}`);
  });

/** @param {() => Promise<void>} step */
function inTurn(step) {
  uploading = uploading.then(async () => void (await notifyingErrors(step)));
  show();
}

/** @type {(words: string, names: string[]) => string[]} */
function remark(words, names) {
  const more = names.length > 6 ? ` and ${names.length - 6} more` : "";
  return names.length ? [`${words}: ${names.slice(0, 6).join(", ")}${more}.`] : [];
}

/** Begins an upload unless there is one. Tells whether an earlier one was lost. */
async function ensureUpload() {
  if (await findUpload()) return false;
  const wasLost = !!state.upload;
  writeAddress({ upload: (await request("POST", "uploads")).id }, "replace");
  return wasLost;
}

/**
 * Has sectors fetched from Traveller Map.
 * @type {(names: string[]) => Promise<UserError | undefined>} why they could not be
 */
export async function addFetchedSectors(names) {
  /** @type {UserError | undefined} */
  let failure;
  inTurn(async () => void (await ensureUpload()));
  changeUpload((path) =>
    request("POST", `${path}/download`, { query: { sector: names } }).catch(
      (error) => (failure = error),
    ),
  );
  await uploading;
  return failure;
}

/** @param {BroughtFile[]} files */
export function addFiles(files) {
  let hadLostFiles = false;
  inTurn(async () => {
    hadLostFiles = await ensureUpload();
  });
  changeUpload(async (path, before) => {
    const { upload_megabytes: megabytes } = live.session.limits;
    const names = distinctNames(files);
    // A server that refuses a body in mid-flow cannot be told from one that has gone.
    const tooLarge = names.filter((_, at) => files[at].file.size > megabytes * 2 ** 20);
    const sent = names.filter((name) => !tooLarge.includes(name));
    for (const [count, name] of sent.entries()) {
      notify(`Reading file ${count + 1} of ${sent.length}…`);
      const body = files[names.indexOf(name)].file;
      await request("PUT", `${path}/files/${encodeURIComponent(name)}`, { body });
    }
    const remarks = [
      ...(hadLostFiles ? ["The server no longer held the earlier files."] : []),
      ...remark(`Left out, as larger than ${megabytes} MB`, tooLarge),
      ...remark(
        "Renamed, as some had the same name",
        names.filter((name, at) => name !== files[at].file.name),
      ),
      ...remark(
        "Replaced",
        sent.filter((name) => before.files.some((old) => old.name === name)),
      ),
    ];
    notify(remarks.join(" "));
  });
}

/** @type {(entry: FileSystemEntry) => Promise<BroughtFile[]>} */
async function filesIn(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((done, fail) =>
      /** @type {FileSystemFileEntry} */ (entry).file(done, fail),
    );
    return [{ file, folders: entry.fullPath.split("/").slice(1, -1) }];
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
      if (entry?.isDirectory) return filesIn(entry);
      const file = item.getAsFile();
      return file ? [{ file, folders: [] }] : [];
    });
    const files = (await Promise.all(found)).flat();
    openTool("sectors");
    addFiles(files);
  });
}
