// A scenario as the server takes it, with the keys of a scenario file.

/**
 * The keys that are tables, each with how many names an item in it has.
 * @type {Record<string, number>}
 */
const NAMES_OF_AN_ITEM = { worlds: 1, areas: 1, polities: 1, labels: 1, routes: 2 };

/**
 * The values of an entry are the names that it lists. In a table, fields and values follow them by
 * turns; under `paint`, the hexes follow the allegiance.
 * @param {{key: string, values: string[]}[]} entries
 */
export function scenarioOf(entries) {
  /** @type {Record<string, any>} */
  const scenario = {};
  for (const { key, values } of entries) {
    const [name, ...rest] = values;
    if (key === "derive_codes") scenario[key] = true;
    else if (key === "paint") (within(scenario, key)[name] ??= []).push(...rest);
    else if (key in NAMES_OF_AN_ITEM) {
      const count = NAMES_OF_AN_ITEM[key];
      const item = values.slice(0, count).reduce(within, within(scenario, key));
      for (let at = count; at < values.length; at += 2) item[values[at]] = values[at + 1];
    } else (scenario[key] ??= []).push(rest.length ? values : name);
  }
  return scenario;
}

/**
 * It has no prototype, as a name may be "constructor".
 * @type {(table: Record<string, any>, name: string) => Record<string, any>}
 */
const within = (table, name) => (table[name] ??= Object.create(null));
