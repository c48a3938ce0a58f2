// The referee's tool for what the players see.

import { state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { counted } from "../base/words.js";
import { visit } from "../explore/explore.js";
import { notifyingErrors } from "../frame/notice.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { actions, choices, fold, hint, removeButton } from "../frame/widgets.js";
import { lookAsPlayer } from "../live/eyes.js";
import { areaIn, nameForServer, nameOrPlace } from "../live/names.js";
import { hexOfRow } from "../live/secrets.js";
import { isReferee, live } from "../live/session.js";
import { hexName, worldAt } from "../map/galaxy.js";
import { VISIBILITY_CHOICES, setPlayersView, setVisibility } from "./changes.js";

/**
 * @import { SecretWorld } from "../api/answers.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { Place, Tool, View } from "../frame/types.d.ts"
 */

/** More are folded away, as after a whole subsector is marked. */
const MOST_LISTED = 12;

/** Nothing at first, so that a click to look at a world gives none away. */
const wantedVisibility = () => VISIBILITY_CHOICES.find(([key]) => key === state.click)?.[0];

/** @param {Pair} hex */
const markHex = (hex) =>
  notifyingErrors(() =>
    setVisibility(hexName(hex), { world: nameForServer(hex) }, wantedVisibility() ?? "hidden"),
  );

/** @param {Place} place */
function markArea({ part }) {
  const area = areaIn(`${part}`);
  if (!area) return;
  const visibility = wantedVisibility() ?? "hidden";
  notifyingErrors(() => setVisibility(area.name, { area: `${area.key} ${area.kind}` }, visibility));
}

function secretsControls() {
  const wanted = wantedVisibility();
  /** @type {[string, string][]} */
  const views = [
    ["stored", "No events"],
    ["known", "What the party has heard"],
  ];
  return [
    actions(button("primary", lookAsPlayer, "Look through the players’ eyes")),
    element("h3", "The players’ map shows"),
    choices("The players’ map shows", views, live.secrets?.view ?? "", (view) =>
      notifyingErrors(() => setPlayersView(view)),
    ),
    hint("Either way, their gazette has the news that has reached the party."),
    element("h3", "Make worlds"),
    choices("Make worlds", VISIBILITY_CHOICES, wanted ?? "", (click) =>
      go({ click: click === wanted ? "" : click }, { how: "replace" }),
    ),
    wanted
      ? placeField(
          "World, subsector or sector",
          undefined,
          ({ hex }) => markHex(hex),
          markArea,
          markHex,
        )
      : hint("Choose one, and then click worlds or name an area."),
  ];
}

/** @param {SecretWorld} secret */
function secretItem(secret) {
  const world = worldAt(hexOfRow(secret));
  const name = nameOrPlace(secret.name, secret.sector, secret.hex);
  const place = `${secret.sector} ${secret.hex}`;
  const reveal = () =>
    notifyingErrors(() =>
      setVisibility(name, { world: world ? nameForServer(world.hex) : place }, "known"),
    );
  return element(
    "li.heading",
    element(
      "div",
      world ? button("link", () => visit(world), name) : name,
      " ",
      element("small", place),
    ),
    removeButton(`Reveal ${name}`, reveal),
  );
}

/** @type {(title: string, secrets: SecretWorld[]) => (HTMLElement | false)[]} */
function secretList(title, secrets) {
  const list = element("ul.secret-worlds", ...secrets.map(secretItem));
  const isLong = secrets.length > MOST_LISTED;
  return [
    secrets.length > 0 && element("h3", title),
    secrets.length > 0 && (isLong ? fold(counted(secrets.length, "world"), list) : list),
  ];
}

/** @returns {Promise<View>} */
async function secretsView() {
  const { worlds = [], private_runs: runs = [] } = live.secrets ?? {};
  const [hidden, unexplored] = ["hidden", "unexplored"].map((kind) =>
    worlds.filter(({ visibility }) => visibility === kind),
  );
  const onMap = (/** @type {SecretWorld[]} */ secrets) =>
    secrets.flatMap((secret) => worldAt(hexOfRow(secret)) ?? []);
  return {
    overlay: { crossed: onMap(hidden), pins: onMap(unexplored) },
    nodes: [
      ...secretList("Hidden, and crossed out on the map", hidden),
      ...secretList("Unexplored, and ringed on the map", unexplored),
      element("h3", "Private runs"),
      hint(
        runs.length ? `${runs.length > 1 ? "Runs" : "Run"} ${runs.join(", ")}. ` : "None. ",
        button("link", () => openTool("runs"), "Choose under Runs"),
      ),
    ],
  };
}

/** @type {Tool} */
export const secretsTool = {
  name: "secrets",
  title: "Secrets",
  offered: isReferee,
  controls: secretsControls,
  view: secretsView,
  wants: () => wantedVisibility() && "world",
  pick: ({ world }) => world && (wantedVisibility() ? markHex(world.hex) : visit(world)),
};
