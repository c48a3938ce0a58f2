// The referee's changes to secrets and notes.

import { post } from "../api/client.js";
import { sentence } from "../base/words.js";
import { notify } from "../frame/notice.js";
import { show } from "../frame/show.js";
import { nameForServer } from "../live/names.js";
import { refreshSecrets } from "../live/secrets.js";
import { live } from "../live/session.js";

/**
 * @import { ApiRequest, Query } from "../api/types.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 */

/** Each waits for the one before, so that the last click is the one that holds. */
let lastChange = Promise.resolve();

/** @type {(path: string, more: Pick<ApiRequest, "body" | "query">, outcome: string) => Promise<void>} */
function change(path, more, outcome) {
  const make = async () => {
    try {
      const { notes } = await post(path, more);
      notify([outcome, ...notes].map(sentence).join(" "));
      await refreshSecrets(live.undated.id);
    } finally {
      show();
    }
  };
  return (lastChange = lastChange.then(make, make));
}

const belowRun = (/** @type {string} */ path) => `runs/${encodeURIComponent(live.run.id)}/${path}`;

export const VISIBILITIES = {
  known: { title: "Known", path: "secrets/reveal", outcome: "is known to the players" },
  unexplored: {
    title: "Unexplored",
    path: "secrets/unexplored",
    outcome: "is unexplored to the players",
  },
  hidden: { title: "Hidden", path: "secrets/hide", outcome: "is hidden from the players" },
};

/** @typedef {keyof typeof VISIBILITIES} Visibility */

/** @type {[Visibility, string][]} */
export const VISIBILITY_CHOICES = Object.entries(VISIBILITIES).map(([key, { title }]) => [
  /** @type {Visibility} */ (key),
  title,
]);

/** @type {(name: string, places: Query, visibility: string) => Promise<void>} */
export function setVisibility(name, places, visibility) {
  const { path, outcome } = VISIBILITIES[/** @type {Visibility} */ (visibility)];
  return change(belowRun(path), { query: places }, `${name} ${outcome}`);
}

/** @type {(world: string | Pair, isPrivate: boolean, text: string) => Promise<void>} */
export const writeNote = (world, isPrivate, text) =>
  change(
    belowRun("note"),
    {
      query: { world: Array.isArray(world) ? nameForServer(world) : world, private: isPrivate },
      body: { text },
    },
    text ? `The note for ${isPrivate ? "you alone" : "all"} is saved` : "The note is deleted",
  );

/** @param {string} view */
export const setPlayersView = (view) =>
  change(
    "secrets/view",
    { query: { view } },
    view === "known"
      ? "The players’ map shows what the party has heard"
      : "The players’ map shows no events",
  );
