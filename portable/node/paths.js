// The module knows only POSIX paths. On Windows, C:\maps is /C:/maps to it, and \\server\share is
// /UNC:/server/share.

/** @param {string} path as Windows has it */
export const fromWindows = (path) =>
  path
    .replaceAll("\\", "/")
    .replace(/^\/\/[?.]\/(?=[a-z]:)/i, "")
    .replace(/^\/\/(\?\/UNC\/)?/i, "/UNC:/")
    .replace(/^(?=[a-z]:\/)/i, "/");

/** @param {string} path as the module has it */
export const toWindows = (path) =>
  path.replace(/^\/UNC:\//, "//").replace(/^\/([a-z]:)(\/|$)/i, "$1/");

const same = (/** @type {string} */ path) => path;

export const isWindows = process.platform === "win32";
export const fromSystem = isWindows ? fromWindows : same;
export const toSystem = isWindows ? toWindows : same;
