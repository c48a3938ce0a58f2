// With $STARLANE_FRESH_PAGE set, the tests use web/ as it is now, in place of the page that the
// program has embedded. So a change to the page needs no C++ build.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, cpSync, createReadStream, readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { folder } from "./program.js";

const web = fileURLToPath(new URL("../../web", import.meta.url));

export const DEBIAN_MODULES = "/usr/share/nodejs";

/** Makes in `output` the files that the build makes. */
function bundlePage(output) {
  const options = readFileSync(path.join(web, "esbuild.args"), "utf8").trim().split("\n");
  execFileSync("esbuild", [...options, `--outdir=${path.join(output, "app")}`], {
    cwd: web,
    env: { NODE_PATH: DEBIAN_MODULES, ...process.env },
  });
  copyFileSync(path.join(web, "index.html"), path.join(output, "index.html"));
}

/** The folder of the fresh page, if it is wanted. */
export const freshPage = process.env.STARLANE_FRESH_PAGE && path.join(folder, "fresh-page");
if (freshPage) bundlePage(freshPage);

/** @param {string} home the address of an atlas on disk */
export const overwriteAtlas = (home) => cpSync(freshPage, fileURLToPath(home), { recursive: true });

/** Has `page` get the fresh files from `home`, which is a server or an atlas on disk. */
export async function substitutePage(page, home) {
  if (home.startsWith("file:")) return overwriteAtlas(home);
  await page.route(`${home}app/*`, (route) =>
    route.fulfill({ path: path.join(freshPage, new URL(route.request().url()).pathname) }),
  );
  await page.route(
    ({ origin, pathname }) => origin + pathname === home,
    async (route) => {
      const policy = (await route.fetch()).headers()["content-security-policy"];
      const headers = { "content-security-policy": policy };
      await route.fulfill({ path: path.join(freshPage, "index.html"), headers });
    },
  );
}

/** For a browser whose requests cannot be routed: the address of a stand-in for the server. */
export async function freshProxyFor(home) {
  const proxy = createServer((asked, reply) => {
    const { method, headers, url } = asked;
    const file = url === "/" ? "index.html" : url.startsWith("/app/") && url;
    // The fresh file goes out under the server's headers, and so must be as plain as they say.
    if (file) headers["accept-encoding"] = "identity";
    const passed = request(new URL(url, home), { method, headers }, (answer) => {
      if (file) for (const name of ["content-length", "etag"]) delete answer.headers[name];
      reply.writeHead(answer.statusCode, answer.headers);
      if (file) answer.resume();
      (file ? createReadStream(path.join(freshPage, file)) : answer).pipe(reply);
    });
    asked.pipe(passed).on("error", () => reply.destroy());
  });
  await once(proxy.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${proxy.address().port}/`;
}
