// Switch between runs, and compare two.

import { askPage, request } from "../api/client.js";
import { button, element, having } from "../base/dom.js";
import { capitalised, counted, grouped, shortAmount } from "../base/words.js";
import { notifyingErrors } from "../frame/notice.js";
import { go, show } from "../frame/show.js";
import { source } from "../frame/source.js";
import { checkBox, chips, dropDown, hint, labelled } from "../frame/widgets.js";
import { nameOrPlace } from "../live/names.js";
import { refreshRuns, unstoredRuns } from "../live/runs.js";
import { NO_SCENARIO, hasScenario, listedChanges } from "../live/scenario.js";
import { refreshSecrets } from "../live/secrets.js";
import { isReferee, live } from "../live/session.js";
import { FIRST_PAGE } from "../live/table.js";
import { campaignControls } from "./campaign_file.js";
import { changesView } from "./changes.js";
import { keepBaseForm } from "./keep.js";
import { changedSince } from "./provenance.js";

/**
 * @import { Cause, RunEntry } from "../api/answers.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 */

/** @param {RunEntry} entry */
function runFacts({ state: progress, sectors, credits, started, private: isPrivate }) {
  const region = sectors.length === 1 ? sectors[0] : counted(sectors.length, "sector");
  const result = progress === "finished" ? `${shortAmount(credits ?? 0)} credits` : progress;
  // A handout tells no time.
  const time = started && `${started.slice(0, 16).replace("T", " ")} UTC`;
  return [isPrivate && "Private", region, result, time].filter((fact) => fact).join(" · ");
}

/** @param {{id: string, label: string}} trial */
function unstoredItem({ id, label }) {
  const changed = changedSince(id);
  const facts = changed ? `Not stored · of earlier ${changed}` : "Not stored";
  return { id, name: label || "A trial", facts, ready: true };
}

/** The stored runs, newest first, after those that are not stored and before the sample. */
function listedRuns() {
  const inUse = [live.base, live.since].flatMap((run) => (run?.kind === "trial" ? [run] : []));
  const trials = new Map([...unstoredRuns(), ...inUse].map((trial) => [trial.id, trial]));
  return [
    ...[...trials.values()].reverse().map(unstoredItem),
    ...[...live.runs].reverse().map((entry) => ({
      id: `${entry.run}`,
      name: `Run ${entry.run}${entry.label && `: ${entry.label}`}`,
      facts: runFacts(entry),
      ready: entry.state === "finished",
    })),
    { id: "sample", name: "The sample", facts: "Comes with Starlane", ready: true },
  ];
}

/** @param {ReturnType<typeof listedRuns>[0]} run */
function runItem({ id, name, facts, ready }) {
  const open = () => go({ ...NO_SCENARIO, ...FIRST_PAGE, run: id, since: "", volume: "" });
  const row = button(
    "row",
    open,
    element("span", element("b", name), element("small.line", facts)),
  );
  return element(
    "li",
    having(row, { "aria-pressed": `${id === live.undated.id}`, disabled: !ready }),
  );
}

function privacyBox() {
  const entry = live.runs.find(({ run }) => `${run}` === live.base.id);
  if (!entry || !isReferee()) return undefined;
  const set = (/** @type {boolean} */ isPrivate) =>
    notifyingErrors(async () => {
      await request("POST", `runs/${entry.run}/${isPrivate ? "private" : "public"}`);
      await Promise.all([refreshRuns(), refreshSecrets(live.base.id)]);
    }).finally(show);
  const isRenumbered = entry.players_run !== null && entry.players_run !== entry.run;
  return element(
    "div",
    checkBox(`Keep run ${entry.run} from the players`, entry.private, set),
    isRenumbered && hint(`Players count no private run, so they call it run ${entry.players_run}.`),
  );
}

function runsControls() {
  const runs = listedRuns();
  /** @type {[string, string][]} */
  const others = runs
    .filter(({ id, ready }) => ready && id !== live.base.id)
    .map(({ id, name }) => [id, name]);
  const compare = (/** @type {string} */ since) => go({ since, volume: "", ...FIRST_PAGE });
  return [
    having(element("ul.runs", ...runs.map(runItem)), { "aria-label": "Runs" }),
    keepBaseForm(),
    privacyBox(),
    hasScenario()
      ? chips([
          [
            `What if: ${listedChanges()
              .map(({ text }) => text)
              .join(", ")}`,
            () => go(NO_SCENARIO),
          ],
        ])
      : others.length > 0 &&
        labelled(
          "Compare with",
          dropDown([["", "No other run"], ...others], live.since?.id, compare),
        ),
    campaignControls(),
  ];
}

/** @param {Cause} cause */
function causeText({
  kind,
  name,
  sector,
  hex,
  other,
  other_sector,
  other_hex,
  field,
  before,
  after,
}) {
  const worlds = [
    hex && nameOrPlace(name ?? "", `${sector}`, hex),
    other_hex && nameOrPlace(other ?? "", `${other_sector}`, other_hex),
  ];
  const change =
    before === null && after === null ? "" : `${before || "none"} to ${after || "none"}`;
  const words = [worlds.filter((each) => each).join(" – "), field?.replaceAll("_", " "), change];
  return capitalised(`${kind}: ${words.filter((each) => each).join(" ")}`);
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function comparisonView(signal) {
  const { run, base, since } = live;
  if (!since || run !== base) return changesView(signal);
  const [view, { rows, total }] = await Promise.all([
    changesView(signal),
    askPage(run.id, "/changes/causes", { since: since.id, limit: 5 }, signal),
  ]);
  const causes = rows.length
    ? /** @type {Cause[]} */ (rows).map(causeText)
    : ["The same worlds and rules"];
  if (total > rows.length) causes.push(`and ${grouped(total - rows.length)} more`);
  return {
    ...view,
    nodes: [
      element("ul.causes", ...causes.map((/** @type {string} */ text) => element("li", text))),
      ...view.nodes,
    ],
  };
}

/** @type {Tool} */
export const runsTool = {
  name: "runs",
  title: "Runs",
  controls: runsControls,
  question: () => live.since && source.caption(),
  view: comparisonView,
};
