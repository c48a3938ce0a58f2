// With $STARLANE_FRESH_PAGE set, the tests use web/ as it is now, in place of the page that the
// program has embedded. So a change to the page needs no C++ build.

import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const web = fileURLToPath(new URL("../../web", import.meta.url));

export const DEBIAN_MODULES = "/usr/share/nodejs";

/** Makes in `folder` the files that the build makes. */
export function bundlePage(folder) {
  const options = readFileSync(path.join(web, "esbuild.args"), "utf8").trim().split("\n");
  execFileSync("esbuild", [...options, `--outdir=${path.join(folder, "app")}`], {
    cwd: web,
    env: { NODE_PATH: DEBIAN_MODULES, ...process.env },
  });
  copyFileSync(path.join(web, "index.html"), path.join(folder, "index.html"));
}

/** Has `page` get the files of `folder` from `home`, which is a server or an atlas on disk. */
export async function substitutePage(page, home, folder) {
  if (home.startsWith("file:")) return cpSync(folder, fileURLToPath(home), { recursive: true });
  await page.route(`${home}app/*`, (route) =>
    route.fulfill({ path: path.join(folder, new URL(route.request().url()).pathname) }),
  );
  await page.route(
    ({ origin, pathname }) => origin + pathname === home,
    async (route) => {
      const policy = (await route.fetch()).headers()["content-security-policy"];
      const headers = { "content-security-policy": policy };
      await route.fulfill({ path: path.join(folder, "index.html"), headers });
    },
  );
}
