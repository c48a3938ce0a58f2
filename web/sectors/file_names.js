// An upload has no folders, so files of one name from several folders need other names.

/** @typedef {{file: File, folders: string[]}} BroughtFile the folders are outermost first */

/** @param {string} name */
const stemOf = (name) => name.replace(/\.[^.]*$/, "");

/**
 * A name for each. Where two would have the same, all files of that stem take their folders' names
 * too, so that a list and its metadata stay a pair.
 * @param {BroughtFile[]} files
 */
export function distinctNames(files) {
  const plain = files.map(({ file }) => file.name);
  const shared = new Set(plain.filter((name, at) => plain.indexOf(name) !== at).map(stemOf));
  const paths = files
    .filter(({ file }) => shared.has(stemOf(file.name)))
    .map(({ folders }) => folders);
  // The folders that they are all in tell nothing.
  let common = 0;
  while (paths.length && paths.every((path) => path[common] && path[common] === paths[0][common]))
    common++;
  const taken = new Set(plain.filter((name) => !shared.has(stemOf(name))));
  return files.map(({ file, folders }) => {
    if (!shared.has(stemOf(file.name))) return file.name;
    const wanted = [...folders.slice(common), file.name].join(" ");
    const stem = stemOf(wanted);
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++)
      name = `${stem} ${copy}${wanted.slice(stem.length)}`;
    taken.add(name);
    return name;
  });
}
