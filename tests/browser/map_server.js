// Stands in for Traveller Map on loopback. Its one sector is the sample's first, under a real name.

import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";

const sample = new URL("../../data/sample/", import.meta.url);
const worlds = readFileSync(
  new URL(
    readdirSync(sample).find((name) => name.endsWith(".sec")),
    sample,
  ),
  "utf8",
);

const ANSWERS = {
  "/api/universe": JSON.stringify({
    Sectors: [{ X: -4, Y: -1, Names: [{ Text: "Spinward Marches" }] }],
  }),
  "/api/metadata": "<Sector><Name>Spinward Marches</Name><X>-4</X><Y>-1</Y></Sector>",
  "/api/sec": worlds.slice(worlds.search(/^Hex /m)),
};

/** `settings` have Starlane fetch from it. While `isDown` is set, it answers with an error. */
export async function serveTravellerMap() {
  const mock = { asked: [], isDown: false };
  const server = createServer(({ url }, response) => {
    const route = url.split("?")[0];
    mock.asked.push(route);
    response.writeHead(mock.isDown ? 503 : 200, { "Access-Control-Allow-Origin": "*" });
    response.end(ANSWERS[route]);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const home = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(mock, {
    home,
    settings: [`download.base_url="${home}"`, "download.pause_ms=0"],
  });
}
