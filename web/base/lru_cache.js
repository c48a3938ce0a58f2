/**
 * A map that keeps only the entries that were last used.
 * @template T
 */
export class LruCache {
  /** @type {Map<string, T>} */
  #entries = new Map();
  #most;

  /** @param {number} most */
  constructor(most) {
    this.#most = most;
  }

  /** @type {(key: string, make: () => Promise<T>) => Promise<T>} */
  async get(key, make) {
    const value = this.#entries.get(key) ?? (await make());
    this.#entries.delete(key);
    this.#entries.set(key, value);
    for (const old of [...this.#entries.keys()].slice(0, -this.#most)) this.#entries.delete(old);
    return value;
  }

  clear() {
    this.#entries.clear();
  }
}
