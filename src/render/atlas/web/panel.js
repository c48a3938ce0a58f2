/* exported showPanel */

/**
 * @typedef {object} PanelActions
 * @property {(world: World) => void} visit
 * @property {(route: World[]) => void} follow
 */

/** @param {[term: string, value: string][]} entries */
function figures(entries) {
  const given = entries.filter(([, value]) => value);
  return element(
    "dl",
    ...given.flatMap(([term, value]) => [element("dt", term), element("dd", value)]),
  );
}

/** @type {(traffic: Traffic) => [string, string][]} */
const trafficFigures = ([routes, credits, passengers, tons]) => [
  ["Routes", routes.toLocaleString("en")],
  ["Credits a year", shortAmount(credits)],
  ["Passengers", shortAmount(passengers)],
  ["Tons", shortAmount(tons)],
];

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(stops: World[], actions: PanelActions) => HTMLElement} */
const stopList = (stops, { visit }) =>
  element("p.stops", ...stops.map((stop) => button(() => visit(stop), worldName(stop))));

/** @type {(action: () => void, name: string, note: string, figure: string) => HTMLElement} */
function rowButton(action, name, note, figure) {
  const row = button(
    action,
    element("span", name, " ", element("small", note)),
    element("span", figure),
  );
  row.className = "row";
  return row;
}

/** @type {(world: World, partner: Partner, state: State, actions: PanelActions) => HTMLElement} */
function partnerItem(world, partner, state, actions) {
  const [btn, parsecs, [, credits, passengers, tons]] = partner;
  const stops = stopsOf(world, partner);
  const end = stops[stops.length - 1];
  const chosen = state.route.at(-1) === end;
  const toggle = () => actions.follow(chosen ? [] : stops);
  const row = rowButton(toggle, worldName(end), `${parsecs} pc`, shortAmount(credits));
  row.id = `partner-${end.id}`;
  row.setAttribute("aria-pressed", `${chosen}`);
  if (!chosen) return element("li", row);
  const summary =
    `${counted(stops.length - 1, "jump")}, BTN ${btn}, ` +
    `${shortAmount(passengers)} passengers, ${shortAmount(tons)} tons`;
  return element(
    "li",
    row,
    element("p.stops", element("small", summary)),
    stopList(stops, actions),
  );
}

/**
 * Such as "edited" and "no link to Yori".
 * @param {Pair} hex
 */
function changesAt(hex) {
  const { marks, cuts } = atlasData.changes;
  const isHere = (/** @type {Pair} */ other) => `${other}` === `${hex}`;
  const cutOff = cuts
    .filter(({ ends }) => ends.some(isHere))
    .map(({ ends }) => ends[isHere(ends[0]) ? 1 : 0]);
  return [
    ...marks.filter(({ hexes }) => hexes.some(isHere)).map(({ name }) => name),
    ...cutOff.map((end) => `no link to ${worldAt(end)?.name || placeName(end)}`),
  ];
}

/** @type {(world: World, state: State, actions: PanelActions) => Node[]} */
function describeWorld(world, state, actions) {
  const heading = [element("h2", worldName(world)), element("p.muted", placeName(world.hex))];
  const details = loadedDetails[world.id];
  if (!details) return [...heading, element("p", "Its file is missing from the folder details.")];
  const [remarks, allegiance, importance, closed, booked, through, partners] = details;
  const items = partners.map((partner) => partnerItem(world, partner, state, actions));
  const noPartners = closed ? "Closed to trade" : "No trade partners";
  return [
    ...heading,
    figures([
      ["Profile", `${world.uwp} ${remarks}`],
      ["Features", world.symbols.map((symbol) => atlasData.symbols[symbol]).join(", ")],
      ["Allegiance", allegiance],
      ["Scenario", changesAt(world.hex).join(", ")],
      ["Trade number", `${world.wtn}, importance ${importance}`],
      ...trafficFigures(booked),
      ["Passing through", through[0] ? `${shortAmount(through[1])} credits` : ""],
    ]),
    element("h3", items.length ? "Main partners, in credits a year" : noPartners),
    element("ul", ...items),
  ];
}

/** @type {(link: Link, actions: PanelActions) => Node[]} */
function describeLink({ ends, traffic, volume }, actions) {
  const worlds = ends.map(worldAt);
  const names = ends.map((hex, end) => worlds[end]?.name || placeName(hex));
  const change = `${volume > 0 ? "+" : ""}${shortAmount(volume)} credits`;
  return [
    element("h2", names.join(" – ")),
    element("p.muted", ends.map(placeName).join(" – ")),
    figures([...trafficFigures(traffic), ["Change", atlasData.flows.comparison ? change : ""]]),
    stopList(
      worlds.filter((world) => !!world),
      actions,
    ),
  ];
}

/**
 * The selected world's details must have been asked for.
 * @type {(state: State, actions: PanelActions) => void}
 */
function showPanel(state, actions) {
  const { world, link } = state;
  const focused = document.activeElement?.id;
  byId("panel").hidden = !world && !link;
  if (world) byId("selection").replaceChildren(...describeWorld(world, state, actions));
  if (link) byId("selection").replaceChildren(...describeLink(link, actions));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}
