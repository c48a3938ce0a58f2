/* exported chooseOrigin, reachFields, reachJumps */

// The worlds that a ship can get to in so many jumps.

const MOST_REACH_JUMPS = 12;
/** The map shows all the worlds, and the CSV has them, but a longer list helps no one. */
const MOST_LISTED_A_JUMP = 60;

const reachJumps = () =>
  Math.min(MOST_REACH_JUMPS, Math.max(1, Math.round(numbersIn(state.jumps, 1)?.[0] ?? 1)));

/** @type {(world: World, look?: Look) => void} */
const chooseOrigin = ({ hex }, look = "reveal") =>
  go({ world: hex.join(), link: "", partner: "", row: "" }, { look });

/** @type {(label: string) => HTMLElement} */
const reachFields = (label) =>
  element(
    "div.triple",
    placeField(label, worldIn(state.world), (world) => chooseOrigin(world, "frame")),
    jumpField(),
    labelled(
      "Within",
      dropDown(
        numbered(MOST_REACH_JUMPS, (jumps) => counted(jumps, "jump")),
        `${reachJumps()}`,
        (jumps) => go({ jumps }, { look: "reveal" }),
      ),
    ),
  );

/** @type {(origin: World, rows: Reached[], jumps: number, most: number) => HTMLElement} */
function reachGroup(origin, rows, jumps, most) {
  const swatch = element("span.swatch");
  swatch.style.opacity = `${reachOpacity(jumps, most)}`;
  const item = (/** @type {Reached} */ row) => {
    const hex = hexOfPlace(row, origin.hex);
    const plan = () =>
      openTool("journey", { from: origin.hex.join(), to: hex.join(), via: "", by: "" });
    return element(
      "li",
      rowButton(plan, hexName(hex), worldAt(hex)?.uwp ?? "", `${row.parsecs} pc`),
    );
  };
  const unlisted = rows.length - MOST_LISTED_A_JUMP;
  return element(
    "section",
    element("h3", swatch, `${counted(jumps, "jump")}: ${counted(rows.length, "world")}`),
    element("ul", ...rows.slice(0, MOST_LISTED_A_JUMP).map(item)),
    unlisted > 0 && hint(`${grouped(unlisted)} more are on the map and in the CSV.`),
  );
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function reachView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click a world to see how far a ship gets from there.")] };
  const most = reachJumps();
  const query = { from: nameForServer(world.hex), jumps: most, ...shipQuery() };
  /** @type {Page<Reached[]>} */
  const { rows: reached, notes } = await askAllPages(live.run.id, "/reach", query, signal);
  const groups = Array.from({ length: most }, (_, index) =>
    reached.filter(({ jumps }) => jumps === index + 1),
  );
  const reach = groups.map((rows) => rows.map(worldOfRow).filter((each) => !!each));
  return {
    overlay: { world, reach, crossed: avoided() },
    box: grown(boxAround([world, ...reach.flat()]), 0.5),
    nodes: [
      element(
        "div.heading",
        tally([tallied(reached.length, "world", " in reach")]),
        downloadButton("CSV", "/reach", { ...query, format: "csv" }),
      ),
      !reached.length && hint("Try a longer jump, or fewer limits."),
      ...groups.map((rows, index) => rows.length > 0 && reachGroup(world, rows, index + 1, most)),
      noteList(notes),
    ],
  };
}

tools.push({
  name: "reach",
  title: "Reach",
  icon: "M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5zM12 7.5l3.9 2.25v4.5L12 16.5l-3.9-2.25v-4.5z",
  offered: () => !atlasData,
  controls: () => [
    element("h2.title", "What is in reach"),
    reachFields("From"),
    avoidField(false),
    shipFold(),
  ],
  view: reachView,
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("reach"), "Reach")] : []),
});
