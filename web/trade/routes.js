// The run's trade routes: a world's own, those through it or along a link, and any pair's.

import { ask } from "../api/client.js";
import { endsIn, state } from "../base/address.js";
import { button, element } from "../base/dom.js";
import { grouped, sentence, shortAmount, tallied } from "../base/words.js";
import { selectionOf, stopList } from "../explore/explore.js";
import { placeField } from "../frame/search.js";
import { go, openTool } from "../frame/show.js";
import { source } from "../frame/source.js";
import { actions, choices, figures, hint, tally, warning } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { endsOfRow, hexOfPlace, nameForServer, nameOrPlace } from "../live/names.js";
import { live } from "../live/session.js";
import { FIRST_PAGE, askTablePage, orderOf, pager, table } from "../live/table.js";
import { hexName, linkIn, worldAt, worldIn, worldName } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";

/**
 * @import { TradeRoute } from "../api/answers.d.ts"
 * @import { Page, Query } from "../api/types.d.ts"
 * @import { Pair } from "../base/types.d.ts"
 * @import { CameraMove, Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 * @import { MapChoice, World } from "../map/types.d.ts"
 */

/** @type {[string, string][]} */
const ROUTE_KINDS = [
  ["", "Its own"],
  ["through", "Through it"],
  ["pair", "To a partner"],
];

const routeKind = () => ROUTE_KINDS.find(([kind]) => kind === state.routes)?.[0] ?? "";

/** @type {(choice: MapChoice, look?: CameraMove) => void} */
function chooseRoutes({ world, link }, look = "reveal") {
  const isPartner = world && routeKind() === "pair" && worldIn(state.world);
  if (isPartner) go({ partner: world.hex.join() }, { look });
  else if (world || link) go({ ...selectionOf({ world, link }), ...FIRST_PAGE }, { look });
}

/** @type {(withOrigin: boolean) => Column<TradeRoute>[]} */
const routeColumns = (withOrigin) => [
  {
    heading: withOrigin ? "Between" : "Partner",
    text: true,
    cell: (row) =>
      (withOrigin ? `${nameOrPlace(row.from, row.from_sector, row.from_hex)} – ` : "") +
      nameOrPlace(row.to, row.to_sector, row.to_hex),
  },
  { heading: "Jumps", sort: "jumps", cell: (row) => grouped(row.jumps) },
  { heading: "BTN", sort: "btn", cell: (row) => `${row.btn}` },
  { heading: "Credits", sort: "credits", cell: (row) => shortAmount(row.credits) },
];

/** @type {(ends: [Pair, Pair], signal: AbortSignal) => Promise<Pair[]>} */
export async function stopsBetween([from, to], signal) {
  const query = { from: nameForServer(from), to: nameForServer(to), legs: true };
  const legs = await ask(live.run.id, "/routes", query, signal);
  let last = from;
  const next = (/** @type {(typeof legs)[0]} */ leg) =>
    (last = hexOfPlace({ name: leg.to, sector: leg.to_sector, hex: leg.to_hex }, last));
  return [from, ...legs.map(next)];
}

/** @param {Pair[]} route */
export const stopsAt = (route) =>
  stopList(route.map((hex) => worldAt(hex)).filter((stop) => !!stop));

/** @type {(world: World | undefined, ofItsOwn: boolean, signal: AbortSignal) => Promise<string>} */
async function whyNoRoutes(world, ofItsOwn, signal) {
  if (!world) return "No route uses this link in this run.";
  const [, , , closed] = await source.detailsOf(world, signal);
  const name = worldName(world);
  if (closed) return `${name} is closed to trade, so no route starts there or passes through.`;
  return ofItsOwn
    ? `No world that ${name} can reach has enough to trade with it. “To a partner” says why, for any one.`
    : `Other worlds' trade finds easier ways than through ${name}.`;
}

/** The server counts a path's cost in thousandths of a point. */
const points = (/** @type {number} */ cost) => grouped(cost / 1000);

/** @type {(world: World, partner: World | undefined, signal: AbortSignal) => Promise<View>} */
async function pairView(world, partner, signal) {
  const pins = partner ? [world, partner] : [world];
  const bare = { overlay: { pins }, box: boxOfHexes(pins.map(({ hex }) => hex)) };
  if (!partner || partner === world)
    return { ...bare, nodes: [hint("Click another world, or type its name.")] };
  const { id } = live.run;
  const query = { from: nameForServer(world.hex), to: nameForServer(partner.hex) };
  const { reason } = await ask(id, "/atlas/routes", query, signal);
  if (reason) {
    const plan = () =>
      openTool("journey", { from: world.hex.join(), to: partner.hex.join(), via: "" });
    const offer = actions(button("plain", plan, "Plan a journey between them"));
    return {
      ...bare,
      nodes: [
        warning(element("h3", "They have no trade route"), element("p", sentence(reason)), offer),
      ],
    };
  }
  const [routes, route] = await Promise.all([
    ask(id, "/routes", query, signal),
    stopsBetween([world.hex, partner.hex], signal),
  ]);
  const [found] = /** @type {TradeRoute[]} */ (routes);
  return {
    overlay: { pins, route },
    box: boxOfHexes(route),
    nodes: [
      tally([
        tallied(found.jumps, "jump"),
        tallied(found.parsecs, "parsec"),
        [shortAmount(found.credits), "credits carried a year"],
      ]),
      stopsAt(route),
      figures([
        ["Passengers", shortAmount(found.passengers)],
        ["Tons", shortAmount(found.tons)],
        ["BTN", `${found.btn}`],
        ["Found as", `route ${grouped(found.route)} of the run`],
        ["Difficulty", `${points(found.cost)} points when found, ${points(found.cost_now)} now`],
      ]),
      hint(
        "Trade takes the way of fewest points, which fall as a link gets busy. They are not credits. " +
          "The CSV has them in thousandths, as cost.",
      ),
      actions(downloadButton("CSV", "/routes", { ...query, legs: true, format: "csv" })),
    ],
  };
}

/** @type {(filter: Query, choice: MapChoice, signal: AbortSignal) => Promise<View>} */
async function routeListView(filter, { world, link }, signal) {
  const { id } = live.run;
  const columns = routeColumns(!filter.from);
  const order = orderOf(columns, "credits");
  const chosen = endsIn(state.row);
  const { traffic, links } = await ask(id, "/atlas/routes", filter, signal);
  /** @type {[Page<TradeRoute[]>, Pair[] | undefined]} */
  const [page, route] = await Promise.all([
    askTablePage("/routes", { ...filter, ...order }, signal, traffic[0]),
    // In another run, the pair may not trade.
    chosen && stopsBetween(chosen, signal).catch(() => undefined),
  ]);
  const keyOf = (/** @type {TradeRoute} */ row) => endsOfRow(row, "from", "to").join();
  const isChosen = (/** @type {TradeRoute} */ row) => keyOf(row) === state.row;
  const choose = (/** @type {TradeRoute} */ row) =>
    isChosen(row) ? go({ row: "" }) : go({ row: keyOf(row) }, { look: "frame" });
  const csv = { ...filter, sort: order.sort, reverse: order.reverse, stops: true, format: "csv" };
  // Long, thin routes would take the view far from where most of the trade is.
  const heaviest = links.reduce((most, [, , credits]) => Math.max(most, credits), 0);
  const busyHexes = links
    .filter(([, , credits]) => credits >= heaviest / 100)
    .flatMap(([a, b]) => [a, b]);
  return {
    overlay: { world, link: route ? undefined : link, flows: links, route },
    box: boxOfHexes(route ?? [...busyHexes, ...(link?.ends ?? []), ...(world ? [world.hex] : [])]),
    nodes: [
      tally([
        tallied(traffic[0], "route"),
        [shortAmount(traffic[1]), "credits carried a year"],
        [shortAmount(traffic[2]), "passengers"],
      ]),
      ...(traffic[0] > 0
        ? [
            pager(page, downloadButton("CSV", "/routes", csv)),
            table(columns, page.rows, { order, choose, isChosen, detail: route && stopsAt(route) }),
            !!filter.from && hint("Each end books half of what a route carries as its own trade."),
          ]
        : [hint(await whyNoRoutes(world, !!filter.from, signal))]),
    ],
  };
}

function routesQuestion() {
  const [world, partner, link] = [worldIn(state.world), worldIn(state.partner), linkIn(state.link)];
  if (!world) return link && `Along ${link.ends.map(hexName).join(" – ")}`;
  if (routeKind() === "pair") return partner && `${worldName(world)} to ${worldName(partner)}`;
  return `Routes ${routeKind() || "of"} ${worldName(world)}`;
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function routesView(signal) {
  const [world, link] = [worldIn(state.world), linkIn(state.link)];
  if (world && routeKind() === "pair") return pairView(world, worldIn(state.partner), signal);
  if (world)
    return routeListView({ [routeKind() || "from"]: nameForServer(world.hex) }, { world }, signal);
  if (link) return routeListView({ link: link.ends.map(nameForServer) }, { link }, signal);
  return { nodes: [hint("Click a world or a link to see the trade routes that use it.")] };
}

function routesControls() {
  const [world, link] = [worldIn(state.world), linkIn(state.link)];
  const setWorld = (/** @type {World} */ { hex }) =>
    go({ world: hex.join(), link: "", ...FIRST_PAGE }, { look: "frame" });
  const setPartner = (/** @type {World} */ { hex }) =>
    go({ partner: hex.join() }, { look: "frame" });
  const isPair = routeKind() === "pair";
  return [
    element(
      isPair ? "div.pair" : "div",
      placeField("World", world, setWorld),
      isPair && placeField("Partner", worldIn(state.partner), setPartner),
    ),
    link && !world
      ? element("h3", `Along the link ${link.ends.map(hexName).join(" – ")}`)
      : choices("Which routes", ROUTE_KINDS, routeKind(), (routes) =>
          go({ routes, ...FIRST_PAGE }, { look: "reveal" }),
        ),
  ];
}

/** @type {Tool} */
export const routesTool = {
  name: "routes",
  title: "Routes",
  controls: routesControls,
  question: routesQuestion,
  view: routesView,
  wants: () => (routeKind() === "pair" ? "world" : undefined),
  pick: (choice) => chooseRoutes(choice),
  find: (world) => chooseRoutes({ world }, "frame"),
  offers: ({ world, link }) =>
    world || link ? [button("plain", () => openTool("routes", { routes: "" }), "All routes")] : [],
};
