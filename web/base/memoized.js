/**
 * Makes the value of each key only once.
 * @template {object} Key
 * @template Value
 * @param {(key: Key) => Value} make
 */
export function memoized(make) {
  /** @type {WeakMap<Key, Value>} */
  const made = new WeakMap();
  return (/** @type {Key} */ key) => {
    if (!made.has(key)) made.set(key, make(key));
    return /** @type {Value} */ (made.get(key));
  };
}
