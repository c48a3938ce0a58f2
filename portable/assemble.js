// assemble.js BUILD LIBRARIES VERSION: makes dist/ from the modules and the page in BUILD.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const MOST_PAGE_BYTES = 12_000_000;
const LEAFLET = "/usr/share/javascript/leaflet";
const DESCRIPTION = "Trade routes, journeys and maps for the Traveller role-playing game";

const [build, libraries, version] = process.argv.slice(2);
const root = fileURLToPath(new URL("..", import.meta.url));
const dist = path.join(root, "dist");

/** @param {string[]} steps */
const read = (...steps) => readFileSync(path.resolve(root, ...steps), "utf8");

/** @type {(file: string, content: string | Uint8Array) => void} */
function write(file, content) {
  mkdirSync(path.dirname(path.join(dist, file)), { recursive: true });
  writeFileSync(path.join(dist, file), content);
}

/** @type {(entry: string, ...options: string[]) => string} */
const bundle = (entry, ...options) =>
  execFileSync(
    "esbuild",
    [entry, "--bundle", "--minify", "--target=es2022", "--log-level=error", ...options],
    { cwd: path.join(root, "portable/browser"), encoding: "utf8", maxBuffer: 1e8 },
  );

/** Those of all that is compiled into the modules or the page. */
function licences() {
  const built = path.join(libraries, "licences");
  const packages = [
    ...["fonts-roboto-unhinted", "libboost-dev", "libcli11-dev", "libjs-leaflet"],
    "libkainjow-mustache-dev",
    ...["libtomlplusplus-dev", "nlohmann-json3-dev", "node-qrcode-generator", "x11-common"],
  ];
  const files = [
    ...readdirSync(built).map((name) => [path.parse(name).name, path.join(built, name)]),
    ...packages.map((name) => [name, `/usr/share/doc/${name}/copyright`]),
    ["Apache 2.0, for Roboto", "/usr/share/common-licenses/Apache-2.0"],
  ];
  return files.map(([name, file]) => `${"=".repeat(20)} ${name}\n\n${read(file)}`).join("\n\n");
}

/** @type {(code: string, attributes?: string) => string} */
const script = (code, attributes = "") =>
  `<script${attributes}>${code.replace(/<(?=\/script|!--)/gi, "\\x3C").replace(/\/\/# sourceMap.*/, "")}</script>`;

/** @param {string} head more for the page's head */
function wholePage(head) {
  const page = path.join(build, "src/render/page/app");
  const worker = bundle(
    "worker.js",
    `--alias:starlane-for-browsers=${path.join(build, "portable/for_browsers.mjs")}`,
    "--define:import.meta.url=self.location.href",
  );
  const escaped = licences().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const schema = readdirSync(path.join(root, "migrations")).length;
  const scripts = [
    // src/api/common/portable_page.cpp looks for these very words.
    script("", ` id="handout" type="application/json" data-schema="${schema}"`),
    script(packedModule, ' id="engine-module" type="text/plain"'),
    script(worker, ' id="worker-script" type="text/plain"'),
    `<template id="licences">${escaped}</template>`,
    script(bundle("boot.js")),
    script(read(LEAFLET, "leaflet.min.js")),
    script(read(page, "atlas.js")),
  ];
  const styles = `<style>${read(LEAFLET, "leaflet.css")}${read(page, "atlas.css")}</style>`;
  return read("web/index.html")
    .replace(/ *<(link rel="stylesheet"|script) .*\n/g, "")
    .replace(/(?=<\/head>)/, () => head + styles)
    .replace(/(?=<\/body>\s*<\/html>\s*$)/, () => scripts.join("\n"));
}

function makeFile() {
  const page = wholePage("");
  const bytes = Buffer.byteLength(page);
  if (bytes > MOST_PAGE_BYTES) throw new Error(`starlane.html would have ${bytes} bytes`);
  write("starlane.html", page);
}

function makeSite() {
  const sizes = [192, 512];
  const icons = sizes.map((size) => ({
    src: `icon-${size}.png`,
    sizes: `${size}x${size}`,
    type: "image/png",
  }));
  const manifest = {
    name: "Starlane",
    description: DESCRIPTION,
    start_url: ".",
    display: "standalone",
    icons,
  };
  /** @type {Record<string, string | Uint8Array>} */
  const files = {
    "index.html": wholePage(
      '<link rel="manifest" href="manifest.json" /><link rel="apple-touch-icon" href="icon-192.png" />',
    ),
    "manifest.json": JSON.stringify(manifest),
  };
  for (const [at, { src }] of icons.entries()) {
    files[src] = execFileSync("rsvg-convert", [
      "-w",
      `${sizes[at]}`,
      path.join(root, "portable/browser/icon.svg"),
    ]);
  }
  const hash = createHash("sha256");
  for (const [name, content] of Object.entries(files)) {
    write(`site/${name}`, content);
    hash.update(content);
  }
  const site = { version: hash.digest("hex").slice(0, 16), files: Object.keys(files) };
  write(
    "site/offline.js",
    `const SITE = ${JSON.stringify(site)};\n${read("portable/browser/offline.js")}`,
  );
}

function makePackage() {
  const folder = path.join(dist, "package");
  const types = ["web/api/answers.d.ts", "web/api/atlas.d.ts", "web/base/types.d.ts"];
  for (const part of ["portable/engine", "portable/node", ...types, "README.md", "docs"]) {
    cpSync(path.join(root, part), path.join(folder, part), { recursive: true });
  }
  for (const name of ["for_node.mjs", "for_node.wasm"]) {
    cpSync(path.join(build, "portable", name), path.join(folder, "portable/module", name));
  }
  cpSync(path.join(dist, "starlane.html"), path.join(folder, "starlane.html"));
  write("package/LICENCES.txt", licences());
  const description = {
    name: "starlane",
    version,
    description: DESCRIPTION,
    type: "module",
    engines: { node: ">=20" },
    bin: { starlane: "portable/node/command.js" },
    exports: { types: "./portable/node/index.d.ts", default: "./portable/node/index.js" },
    imports: { "#module": "./portable/module/for_node.mjs" },
  };
  write("package/package.json", JSON.stringify(description, null, 2));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", dist], { cwd: folder });
}

rmSync(dist, { recursive: true, force: true });
const packedModule = gzipSync(
  readFileSync(path.join(build, "portable/for_browsers.wasm")),
).toString("base64");
makeFile();
makeSite();
makePackage();
