// The tool of both atlases: what there is to say of a world or a link.

import { state } from "../base/address.js";
import { button, byId, element, having } from "../base/dom.js";
import { counted, grouped, shortAmount, signedAmount, tallied } from "../base/words.js";
import { setDrawer } from "../frame/drawer.js";
import { go, openTool } from "../frame/show.js";
import { source } from "../frame/source.js";
import { offeredTools, tools } from "../frame/tools.js";
import { figures, hint, removeButton, rowButton, tally, trafficFigures } from "../frame/widgets.js";
import {
  atlas,
  galaxy,
  hexName,
  linkIn,
  placeName,
  worldAt,
  worldIn,
  worldName,
} from "../map/galaxy.js";
import { boxOfHexes, sameHex } from "../map/geometry.js";

/**
 * @import { Details, Partner } from "../api/atlas.d.ts"
 * @import { Child, Pair, State } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Link, MapChoice, World } from "../map/types.d.ts"
 */

/** @type {(choice: MapChoice) => State} */
export const selectionOf = ({ world, link }) => ({
  world: world?.hex.join(),
  link: link?.ends.join(),
  partner: "",
});

/** @param {World} world */
export function visit(world) {
  openTool(exploreTool.name, selectionOf({ world }), "frame");
  byId("panel").focus();
}

/** @param {World[]} stops */
export const stopList = (stops) =>
  element("p.stops", ...stops.map((stop) => button("link", () => visit(stop), worldName(stop))));

/** @type {(title: string, place: string) => HTMLElement} */
const cardHeading = (title, place) =>
  element(
    "div.heading",
    element("div", element("h2", title), element("p.muted", place)),
    removeButton("Close the card", () => exploreTool.pick?.({})),
  );

/**
 * What the other tools can do with it.
 * @param {MapChoice} choice
 */
function offersFor(choice) {
  const buttons = offeredTools().flatMap((tool) => tool.offers?.(choice) ?? []);
  return buttons.length > 0 && element("p.actions.offers", ...buttons);
}

/**
 * What they have to say of it.
 * @type {(choice: MapChoice, signal: AbortSignal) => Promise<Child[]>}
 */
const sectionsFor = (choice, signal) =>
  Promise.all(offeredTools().flatMap((tool) => tool.askedSection?.(choice, signal) ?? []));

/** @type {(world: World, partner: Partner) => World[]} */
function stopsOf(world, [, , , steps]) {
  let { id } = world;
  return [world, ...steps.map((step) => galaxy.worlds[(id += step)])];
}

/** @type {(world: World, partner: Partner) => HTMLElement} */
function partnerItem(world, partner) {
  const [btn, parsecs, [, credits, passengers, tons]] = partner;
  const stops = stopsOf(world, partner);
  const end = stops[stops.length - 1];
  const chosen = worldIn(state.partner) === end;
  const toggle = () =>
    chosen ? go({ partner: "" }) : go({ partner: end.hex.join() }, { look: "frame" });
  const row = rowButton(toggle, worldName(end), `${parsecs} pc`, shortAmount(credits));
  const summary =
    `${counted(stops.length - 1, "jump")}, BTN ${btn}, ` +
    `${shortAmount(passengers)} passengers, ${shortAmount(tons)} tons`;
  return element(
    "li",
    having(row, { "aria-pressed": `${chosen}` }),
    chosen && element("p.stops", element("small", summary)),
    chosen && stopList(stops),
  );
}

/**
 * Such as "edited" and "no link to Yori".
 * @param {Pair} hex
 */
function changesAt(hex) {
  const { marks, cuts } = atlas.changes;
  const isHere = (/** @type {Pair} */ other) => sameHex(other, hex);
  const cutOff = cuts
    .filter(({ ends }) => ends.some(isHere))
    .map(({ ends }) => ends[isHere(ends[0]) ? 1 : 0]);
  return [
    ...marks.filter(({ hexes }) => hexes.some(isHere)).map(({ name }) => name),
    ...cutOff.map((end) => `no link to ${hexName(end)}`),
  ];
}

/** @type {(world: World, details: Details, sections: Child[], more?: [string, string][]) => View} */
function worldView(world, details, sections, more) {
  const [remarks, allegiance, importance, closed, booked, through, partners] = details;
  const partner = worldIn(state.partner)?.hex;
  const route = [...partners.map((each) => stopsOf(world, each).map(({ hex }) => hex)), atlas.route]
    .filter((stops) => stops.length && sameHex(stops[0], world.hex))
    .find((stops) => partner && sameHex(stops[stops.length - 1], partner));
  const gain = atlas.gains?.find(([x, y]) => sameHex([x, y], world.hex))?.[2];
  const noPartners = closed ? "Closed to trade" : "No trade partners";
  return {
    subject: `${world.hex}`,
    overlay: { world, route },
    box: boxOfHexes(route ?? [world.hex]),
    nodes: [
      cardHeading(worldName(world), placeName(world.hex)),
      figures([["Profile", `${world.uwp} ${remarks}`]]),
      offersFor({ world, closed }),
      ...tools.flatMap(({ cardSection }) => (cardSection ? [cardSection(world)] : [])),
      figures([
        ["Features", world.symbols.map((symbol) => atlas.symbols[symbol]).join(", ")],
        ["Allegiance", allegiance],
        ["Scenario", changesAt(world.hex).join(", ")],
        ["Trade number", `${world.wtn}, importance ${importance}`],
        ["Routes", grouped(booked[0])],
        ["Own trade", `${shortAmount(booked[1])} credits a year: its half of those routes`],
        ["Own passengers", shortAmount(booked[2])],
        ["Own tons", shortAmount(booked[3])],
        ["Through trade", through[0] > 0 && `${shortAmount(through[1])} credits a year`],
        ["Change", !!gain && `${signedAmount(gain)} credits`],
      ]),
      ...sections,
      more && element("h3", "Figures"),
      more && figures(more),
      element("h3", partners.length ? "Main partners, in credits carried a year" : noPartners),
      element("ul", ...partners.map((each) => partnerItem(world, each))),
    ],
  };
}

/** @type {(link: Link, figures: Pick<Link, "traffic" | "volume">, sections: Child[]) => View} */
const linkView = (link, { traffic, volume }, sections) => ({
  subject: `${link.ends}`,
  overlay: { link },
  box: boxOfHexes(link.ends),
  nodes: [
    cardHeading(link.ends.map(hexName).join(" – "), link.ends.map(placeName).join(" – ")),
    offersFor({ link }),
    figures([
      ...trafficFigures(traffic),
      ["Change", atlas.flows.comparison && `${signedAmount(volume)} credits`],
    ]),
    stopList(link.ends.map((hex) => worldAt(hex)).filter((world) => !!world)),
    ...sections,
  ],
});

/** @returns {View} */
const overview = () => ({
  nodes: [
    tally([
      tallied(atlas.sectors.length, "sector"),
      tallied(galaxy.worlds.length, "world"),
      tallied(galaxy.links.length, "link"),
    ]),
    hint("Click a world or a link, or find one by its name."),
    offersFor({}),
    element("h3", "The busiest ports"),
    element(
      "ul",
      ...galaxy.busiest.slice(0, 10).map((world) =>
        element(
          "li",
          rowButton(
            () => visit(world),
            worldName(world),
            "",
            element("small", placeName(world.hex)),
          ),
        ),
      ),
    ),
  ],
});

/** @type {Tool} */
export const exploreTool = {
  name: "explore",
  title: "Explore",
  find: visit,
  pick(choice) {
    const chosen = choice.world || choice.link;
    openTool(exploreTool.name, selectionOf(choice));
    if (!chosen) setDrawer("low");
  },
  async view(signal) {
    const [world, link] = [worldIn(state.world), linkIn(state.link)];
    if (world) {
      const [details, sections, more] = await Promise.all([
        source.detailsOf(world, signal),
        sectionsFor({ world }, signal),
        source.worldFigures?.(world, signal),
      ]);
      return worldView(world, details, sections, more);
    }
    if (!link) return overview();
    const [flow, sections] = await Promise.all([
      source.linkFigures?.(link, signal),
      sectionsFor({ link }, signal),
    ]);
    return linkView(link, flow ?? link, sections);
  },
};
