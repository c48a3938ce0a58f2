import { memoized } from "../base/memoized.js";

/** @import { Run } from "../api/answers.d.ts" */

/** The names of families such as "Im", each followed by its codes if it has several. */
const politiesOf = memoized((/** @type {Run} */ run) => {
  /** @type {Map<string, string>} */
  const names = new Map();
  for (const family of new Set(run.allegiances.map((each) => each.family))) {
    const members = run.allegiances.filter((each) => each.family === family);
    // "Third Imperium, Domain of Deneb" names its family too.
    if (members.length > 1) names.set(family, members[0].name.split(",")[0]);
    for (const { code, name } of members) if (!names.has(code)) names.set(code, name);
  }
  return names;
});

/** @type {(run: Run, code: string) => string} */
export function polityName(run, code) {
  const names = politiesOf(run);
  const only = run.allegiances.find(({ family }) => family === code);
  return (names.get(code) ?? only?.name) || code;
}

/**
 * For a drop-down list that begins with `first`, which has no value.
 * @type {(run: Run, first?: string) => [string, string][]}
 */
export function polityOptions(run, first) {
  /** @type {[string, string][]} */
  const options = [...politiesOf(run)]
    .filter(([code]) => code)
    .map(([code, name]) => [code, name ? `${name} (${code})` : code]);
  return first === undefined ? options : [["", first], ...options];
}
