// Has the engine of starlane.html route real sectors.

import { readFileSync } from "node:fs";

/** The files of a set, as pairs of a name and a text. */
export function sectorFiles(shared, set) {
  const sectors = readFileSync(`${shared}/data/sets/${set}.txt`, "utf8").trim().split("\n");
  return sectors
    .flatMap((sector) => [`${sector}.sec`, `${sector}.xml`])
    .map((name) => [name, readFileSync(`${shared}/data/downloads/${name}`, "utf8")]);
}

/**
 * Runs in the page. Gives the run, the seconds that its trial took with reading the files, and those
 * that it took to keep it, until it was in the browser's storage.
 */
export async function runInPage({ files, rules }) {
  async function ask(address, method, body) {
    const answer = await (await portableEngine.fetch(`api/v1/${address}`, { method, body })).json();
    if (answer.error) throw new Error(answer.error.message ?? answer.error);
    return answer;
  }
  const { id: upload } = await ask("uploads", "POST");
  for (const [name, text] of files)
    await ask(`uploads/${upload}/files/${encodeURIComponent(name)}`, "PUT", text);
  async function timed(address, body) {
    const start = performance.now();
    const { id } = await ask(address, "POST", JSON.stringify(body));
    while ((await ask(`trials/${id}?wait=10000`)).state !== "finished");
    return { id, seconds: (performance.now() - start) / 1000 };
  }
  const trial = await timed("trials", { upload, ...rules });
  const keeping = await timed(`trials/${trial.id}/keep`, {});
  return { run: await ask("runs/latest"), trial, keeping };
}
