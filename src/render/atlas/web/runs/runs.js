/* exported keepForm, keepBaseForm */

// Switch between runs, and compare two.

/**
 * @param {string} usualLabel for when the user types none
 * @param {boolean} isReady
 * @param {(label: string) => Promise<void>} keep
 * @param {() => void} discard
 */
function keepForm(usualLabel, isReady, keep, discard) {
  const form = element(
    "form.keep",
    having(element("input"), {
      name: "label",
      placeholder: "Name it, to keep it",
      "aria-label": "Name of the run",
      autocomplete: "off",
    }),
    having(element("button.primary", "Keep"), { disabled: !isReady }),
    button("plain", discard, "Discard"),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      const label = `${new FormData(event.target).get("label")}`.trim();
      attempt(() => keep(label || usualLabel));
    },
  });
}

/** For a base that is itself a trial, as a run of uploaded sectors is. */
function keepBaseForm() {
  const { id, kind, label } = live.base;
  if (kind !== "trial" || !isReferee() || hasScenario()) return undefined;
  const keep = async (/** @type {string} */ name) => {
    const run = await keepTrial(id, name);
    if (state.run === id) go({ run, ran: state.ran && run });
  };
  const discard = async () => {
    go({ run: "", since: "", at: "" });
    await request("DELETE", `trials/${id}`);
  };
  return element(
    "div",
    hint("This run is not stored yet."),
    keepForm(label, !currentJob, keep, () => attempt(discard)),
  );
}

/** @param {RunEntry} entry */
function runFacts({ state: progress, sectors, credits, started }) {
  const region = sectors.length === 1 ? sectors[0] : counted(sectors.length, "sector");
  const result = progress === "finished" ? `${shortAmount(credits ?? 0)} credits` : progress;
  return `${region} · ${result} · ${started.slice(0, 16).replace("T", " ")} UTC`;
}

/** The stored runs, newest first, after any trial that is in use and before the sample. */
function listedRuns() {
  const trials = [live.base, live.since].filter((run) => run?.kind === "trial");
  return [
    ...[...new Set(trials)]
      .filter((run) => !!run)
      .map(({ id, label }) => ({ id, name: label || "A trial", facts: "Not stored", ready: true })),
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
  return element("li", having(row, { "aria-pressed": `${id === live.base.id}`, disabled: !ready }));
}

/** @param {string} address */
const playerAddress = (address) =>
  labelled(
    "For the players",
    having(element("input"), {
      readonly: true,
      value: address,
      onfocus: ({ target }) => target.select(),
    }),
  );

function runsControls() {
  const runs = listedRuns();
  /** @type {[string, string][]} */
  const others = runs
    .filter(({ id, ready }) => ready && id !== live.base.id)
    .map(({ id, name }) => [id, name]);
  const compare = (/** @type {string} */ since) => go({ since, volume: "", ...FIRST_PAGE });
  return [
    element("h2.title", "Runs"),
    having(element("ul.runs", ...runs.map(runItem)), { "aria-label": "Runs" }),
    keepBaseForm(),
    hasScenario()
      ? chips([
          [
            `What if: ${scenarioEntries()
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
    fold("Sheets to print", ...sheetsForm()),
    isReferee() && element("div", ...live.session.player_addresses.map(playerAddress)),
  ];
}

/** @param {Record<string, string | null>} cause */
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
  const causes = rows.length ? rows.map(causeText) : ["The same worlds and rules"];
  if (total > rows.length) causes.push(`and ${grouped(total - rows.length)} more`);
  return {
    ...view,
    nodes: [
      element("ul.causes", ...causes.map((/** @type {string} */ text) => element("li", text))),
      ...view.nodes,
    ],
  };
}

tools.push({
  name: "runs",
  title: "Runs",
  icon: "M12 3l9 5l-9 5l-9-5zM3 12l9 5l9-5M3 16l9 5l9-5",
  offered: () => !atlasData,
  controls: runsControls,
  view: comparisonView,
});
