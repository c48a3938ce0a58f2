// A ship's journey, planned anew with every change.

/** @type {[string, string][]} */
const JOURNEY_GOALS = [
  ["", "Fewest jumps"],
  ["parsecs", "Fewest parsecs"],
  ["credits", "Least cost"],
  ["trade", "Trade lanes"],
  ["comms", "Courier links"],
  ["profit", "Most profit"],
];

/** @type {[string, string][]} */
const JOURNEY_CLICKS = [
  ["from", "Start"],
  ["via", "Waypoint"],
  ["to", "End"],
  ["avoid", "Avoid"],
];

/** The field that a click on the map fills. */
const journeyClick = () =>
  JOURNEY_CLICKS.find(([field]) => field === state.click)?.[0] ??
  (worldIn(state.from) ? "to" : "from");

const waypoints = () =>
  listIn(state.via)
    .map(worldIn)
    .filter((world) => !!world);

/** @type {(field: string, world: World, look?: Look) => void} */
function setJourneyField(field, { hex }, look = "reveal") {
  const isEnd = field === "from" || field === "to";
  const value = isEnd ? hex.join() : toggled(state[field], hex.join());
  go({ [field]: value, click: isEnd ? "" : field }, { look });
}

function waypointField() {
  const toggle = (/** @type {World} */ { hex }) =>
    go({ via: toggled(state.via, `${hex}`) }, { look: "reveal" });
  return (
    (waypoints().length > 0 || journeyClick() === "via") &&
    element(
      "div",
      placeField("By way of", undefined, toggle),
      chips(waypoints().map((world) => [worldName(world), () => toggle(world)])),
    )
  );
}

function journeyControls() {
  const endField = (/** @type {string} */ field, /** @type {string} */ label) =>
    placeField(label, worldIn(state[field]), (world) => setJourneyField(field, world, "frame"));
  const turnRound = () =>
    go({ from: state.to, to: state.from, via: listIn(state.via).reverse().join(";") });
  return [
    element("h2.title", "Plan a journey"),
    element(
      "div.ends",
      endField("from", "From"),
      having(button("remove", turnRound, icon("M4 8h15l-4-4M20 16H5l4 4")), {
        "aria-label": "Turn the journey round",
        title: "Turn the journey round",
      }),
      endField("to", "To"),
    ),
    choices("A click on the map sets", JOURNEY_CLICKS, journeyClick(), (click) =>
      go({ click }, { how: "replace" }),
    ),
    waypointField(),
    avoidField(journeyClick() === "avoid"),
    element(
      "div.pair",
      jumpField(),
      labelled(
        "Plan for",
        dropDown(JOURNEY_GOALS, state.by, (by) => go({ by }, { look: "reveal" })),
      ),
    ),
    element("div", ...(state.by === "profit" ? voyageControls() : [])),
    shipFold(),
  ];
}

/** @type {(stop: JourneyStop, hex: Pair, facts: string, figures: [Child, Child]) => HTMLElement} */
function stopItem(stop, hex, facts, [figure, lesserFigure]) {
  const zone = { A: "amber", U: "amber", R: "red", F: "red" }[stop.zone ?? ""];
  const name = stop.uwp ? stop.name || placeName(hex) : "Deep space";
  const row = button(
    "row",
    () => lookAt(boxOfHexes([hex]), "frame"),
    element(
      "span",
      element("b", name),
      " ",
      zone && element(`small.zone.${zone}`, `${zone} zone`),
      element("small.line", facts),
    ),
    element("span.figure", figure, element("small.line", lesserFigure)),
  );
  return element("li", row);
}

/** @type {(stop: JourneyStop, hex: Pair, isLast: boolean) => HTMLElement} */
function itineraryItem(stop, hex, isLast) {
  const fuel = !isLast && stop.refuel_tons > 0 && `${grouped(stop.refuel_tons)} t ${stop.fuel}`;
  const facts = [`${stop.sector} ${stop.hex}`, stop.uwp, fuel].filter((fact) => fact);
  return stopItem(stop, hex, facts.join(" · "), [
    stop.jump > 0 && `${stop.parsecs} pc`,
    stop.jump > 0 && `week ${stop.total_weeks}`,
  ]);
}

/** @type {(path: string, query: Query) => HTMLElement} */
const journeyActions = (path, query) =>
  actions(
    downloadButton("Print as PDF", `${path}/sheet`, query, "primary"),
    downloadButton("CSV", path, { ...query, format: "csv" }),
    button(
      "plain",
      () => go({ from: "", to: "", via: "", avoid: "", avoid_areas: "", click: "" }),
      "Clear",
    ),
  );

/** @type {(journey: Journey, hexes: Pair[], query: Query) => Child[]} */
function itinerary(journey, hexes, query) {
  const { jumps, parsecs, weeks, credits, stops, status } = journey;
  const longest = Math.max(...stops.map((stop) => stop.parsecs));
  return [
    tally([
      tallied(jumps, "jump"),
      tallied(parsecs, "parsec"),
      tallied(weeks, "week"),
      [shortAmount(credits), "credits"],
    ]),
    status === "partial" &&
      warning("The search stopped at its limit, so this is only the first part."),
    longest > Number(setting("jump")) && warning(`These lanes need jump-${longest}.`),
    element(
      "ol.itinerary",
      ...stops.map((stop, index) => itineraryItem(stop, hexes[index], index === stops.length - 1)),
    ),
    journeyActions("/journey", query),
  ];
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function journeyView(signal) {
  const [from, to, via] = [worldIn(state.from), worldIn(state.to), waypoints()];
  const pins = [from, to, ...via].filter((world) => !!world);
  const overlay = { pins, crossed: avoided() };
  const box = boxOfHexes(pins.map(({ hex }) => hex));
  if (!from || !to) {
    const words = `Click the world where the journey ${from ? "ends" : "starts"}, or type its name.`;
    return { overlay, box, nodes: [hint(words)] };
  }
  const byProfit = state.by === "profit";
  const query = {
    from: nameForServer(from.hex),
    to: nameForServer(to.hex),
    via: via.map(({ hex }) => nameForServer(hex)),
    by: byProfit || state.by === "comms" ? undefined : state.by,
    comms: state.by === "comms" || undefined,
    ...shipQuery(),
  };
  /** @type {Page<Journey>} */
  const { rows: journey, notes } = await askPage(live.run.id, "/journey", query, signal);
  if (journey.status === "no route") {
    return {
      overlay,
      box,
      nodes: [warning(element("h3", "There is no route"), ...journey.advice.map(adviceItem))],
    };
  }
  if (byProfit) {
    const { nodes, route } = await voyageAnswer(journey, query, signal);
    return { overlay: { ...overlay, route }, box: route ? boxOfHexes(route) : box, nodes };
  }
  const route = routeOf(journey, from.hex);
  return {
    overlay: { ...overlay, route },
    box: boxOfHexes(route),
    nodes: [noteList(notes), ...itinerary(journey, route, query)],
  };
}

tools.push({
  name: "journey",
  title: "Journey",
  icon: "M5 16a2.5 2.5 0 1 0 0 5a2.5 2.5 0 0 0 0-5M19 3a2.5 2.5 0 1 0 0 5a2.5 2.5 0 0 0 0-5M6 16l3-7l6 5l3-6",
  offered: () => !atlasData,
  controls: journeyControls,
  view: journeyView,
  wants: () => "world",
  pick: ({ world }) => world && setJourneyField(journeyClick(), world),
  find: (world) => setJourneyField(journeyClick(), world, "frame"),
  offers: ({ world }) =>
    world
      ? [
          button("plain", () => openTool("journey", { from: world.hex.join() }), "From here"),
          button("plain", () => openTool("journey", { to: world.hex.join() }), "To here"),
        ]
      : [],
});
