// What the server can generate with.

import { request } from "../api/client.js";
import { capitalised } from "../base/words.js";

/** @import { Generator } from "../api/answers.d.ts" */

/**
 * The server's settings do not change while it runs.
 * @type {Generator | undefined}
 */
let generator;

/** @returns {Promise<Generator>} */
export const askGenerator = async () => (generator ??= await request("GET", "generate"));

/** @type {(generator: Generator) => [string, string][]} */
export const densityOptions = ({ densities }) =>
  densities.map(({ name, percent }) => [name, `${capitalised(name)}, ${percent} %`]);
