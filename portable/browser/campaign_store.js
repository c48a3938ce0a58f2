// The campaign in the browser's storage. It is written whole, in one transaction, so a crash leaves
// either the old campaign or the new one. Each write has a revision, and is refused unless the
// writer began from the one before. So no tab overwrites what another has stored.

const RECORDS = "campaign";

/** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** Another tab has stored the campaign since this one read it. */
export class Outdated extends Error {}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(records: IDBObjectStore) => Promise<T>} use
 */
async function inTransaction(mode, use) {
  const opening = indexedDB.open("starlane", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(RECORDS);
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(RECORDS, mode, { durability: "strict" });
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [result] = await Promise.all([use(transaction.objectStore(RECORDS)), committed]);
    return result;
  } finally {
    database.close();
  }
}

/** @type {(records: IDBObjectStore) => Promise<number>} */
const revisionIn = async (records) => (await resultOf(records.get("revision"))) ?? 0;

export const storedRevision = () => inTransaction("readonly", revisionIn);

/** @type {() => Promise<{revision: number, bytes?: Uint8Array}>} */
export const readCampaign = () =>
  inTransaction("readonly", async (records) => ({
    revision: await revisionIn(records),
    bytes: await resultOf(records.get("bytes")),
  }));

/**
 * Gives the new revision.
 * @type {(bytes: Uint8Array, revision: number) => Promise<number>}
 */
export const writeCampaign = (bytes, revision) =>
  inTransaction("readwrite", async (records) => {
    if ((await revisionIn(records)) !== revision) throw new Outdated();
    records.put(bytes, "bytes");
    records.put(revision + 1, "revision");
    return revision + 1;
  });
