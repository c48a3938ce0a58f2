// What a world's cargo fetches at the markets in reach; and the way to circuits.

/** The map shows all the markets, and the CSV has them. */
const MOST_LISTED_MARKETS = 60;

/** @type {[string, string][]} */
const MARKET_QUESTIONS = [
  ["", "Selling"],
  ["buying", "Buying"],
  ["circuits", "Circuits"],
];

const marketQuestion = () => MARKET_QUESTIONS.find(([name]) => name === state.market)?.[0] ?? "";

/**
 * The figures of the cargo that goes out, or of that which comes in.
 * @type {(outlet: Outlet) => Deal}
 */
function dealOf(outlet) {
  const way = marketQuestion() === "buying" ? "in_" : "";
  return {
    world: worldOfRow(outlet),
    outlet,
    cost: outlet[`${way}cost`],
    price: outlet[`${way}price`],
    margin: outlet[`${way}margin`],
    forHold: outlet[`${way}hold_margin`],
  };
}

/**
 * As on a printed sheet, but the losses first.
 * @type {(query: Query, signal: AbortSignal) => Promise<MarginBand[]>}
 */
async function marginBands(query, signal) {
  const look = { buying: marketQuestion() === "buying", theme: theme.name };
  /** @type {TintedHexes[]} */
  const bands = await ask(live.run.id, "/atlas/margins", { ...query, ...look }, signal);
  return bands.map((band) => ({ ...band, otherColour: band.colour, width: 8 })).reverse();
}

/** @type {(bands: MarginBand[]) => Column<Deal>[]} */
function dealColumns(bands) {
  const name = (/** @type {Deal} */ { world, outlet }) => {
    const swatch = element("span.swatch");
    swatch.style.background =
      bands.find(({ hexes }) => hexes.some((hex) => world && sameHex(hex, world.hex)))?.colour ??
      "none";
    return [swatch, world ? worldName(world) : outlet.name];
  };
  const buying = marketQuestion() === "buying";
  return [
    { heading: "Market", text: true, cell: name },
    buying
      ? { heading: "Cost", cell: ({ cost }) => grouped(cost) }
      : { heading: "Price", cell: ({ price }) => grouped(price) },
    { heading: "Margin", cell: ({ margin }) => signedCredits(margin) },
    { heading: "Hold", cell: ({ forHold }) => signedAmount(forHold) },
  ];
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function pricesView(signal) {
  const world = worldIn(state.world);
  if (!world) return { nodes: [hint("Click a world to see what its cargo fetches nearby.")] };
  const from = nameForServer(world.hex);
  const query = { from, jumps: reachJumps(), ...cargoQuery(), ...shipQuery() };
  const [{ rows, notes }, margins] = await Promise.all([
    askAllPages(live.run.id, "/market", query, signal),
    marginBands(query, signal),
  ]);
  const deals = rows
    .filter(({ margin }) => margin !== null)
    .map(dealOf)
    .sort((a, b) => b.margin - a.margin);
  const named = deals.flatMap((deal) => deal.world ?? []);
  const view = {
    overlay: { world, margins, named, crossed: avoided() },
    box: grown(boxAround([world, ...named]), 0.5),
  };
  if (!deals.length) return { ...view, nodes: [hint("No market is in reach."), noteList(notes)] };

  const buying = marketQuestion() === "buying";
  const plan = (/** @type {Deal} */ { outlet }) => {
    const [here, there] = [world.hex.join(), hexOfPlace(outlet, world.hex).join()];
    const ends = buying ? { from: there, to: here } : { from: here, to: there };
    openTool("journey", { ...ends, via: "", by: "" });
  };
  const unlisted = deals.length - MOST_LISTED_MARKETS;
  return {
    ...view,
    nodes: [
      element(
        "div.heading",
        tally([
          tallied(deals.length, "market"),
          buying
            ? [signedCredits(deals[0].margin), "Cr a ton at best"]
            : [grouped(deals[0].cost), "Cr a ton to buy here"],
        ]),
        downloadButton("CSV", "/market", { ...query, format: "csv" }),
      ),
      table(dealColumns(margins), deals.slice(0, MOST_LISTED_MARKETS), { choose: plan }),
      unlisted > 0 && hint(`${grouped(unlisted)} more are on the map and in the CSV.`),
      noteList(notes),
    ],
  };
}

function marketControls() {
  const ofCircuits = marketQuestion() === "circuits";
  const ask = (/** @type {string} */ market) => go({ market, row: "" }, { look: "frame" });
  return [
    element("h2.title", "Cargo and profit"),
    choices("What to look at", MARKET_QUESTIONS, marketQuestion(), ask),
    element("div", ...(ofCircuits ? circuitControls() : [reachFields("At")])),
    element("div", avoidField(false)),
    cargoFold(ofCircuits),
    shipFold(),
  ];
}

tools.push({
  name: "market",
  title: "Market",
  icon: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5l8-4.5M12 12v9M8 5.25l8 4.5",
  offered: () => !atlasData,
  controls: marketControls,
  view: (signal) => (marketQuestion() === "circuits" ? circuitsView : pricesView)(signal),
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("market"), "Market")] : []),
});
