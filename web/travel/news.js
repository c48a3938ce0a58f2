// The courier networks, and how news of an event spreads over them, week by week.

import { ask, askPage } from "../api/client.js";
import { numbersIn, state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { memoized } from "../base/memoized.js";
import { counted, grouped, tallied } from "../base/words.js";
import { visit } from "../explore/explore.js";
import { placeField } from "../frame/search.js";
import { go, openTool, show } from "../frame/show.js";
import { hint, rowButton, tally } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { nameForServer } from "../live/names.js";
import { live } from "../live/session.js";
import { noteList } from "../live/table.js";
import { hexName, worldAt, worldIn } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { chooseOrigin } from "./reach.js";
import { avoidField, avoided, jumpField, shipFold, shipQuery } from "./ship.js";

/**
 * @import { AtlasNews, CourierPolity } from "../api/answers.d.ts"
 * @import { Couriers } from "../api/atlas.d.ts"
 * @import { Page } from "../api/types.d.ts"
 * @import { Child } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 */

/** The map shows all the worlds, and the CSV has them. */
const MOST_LISTED_A_WEEK = 40;
const MILLISECONDS_A_WEEK = 500;
/** How many weeks are shown, and brought into view, until the slider is moved. */
const USUAL_NEWS_WEEKS = 4;

/** @param {number} last */
const newsWeek = (last) =>
  Math.min(last, Math.max(0, Math.round(numbersIn(state.week, 1)?.[0] ?? USUAL_NEWS_WEEKS)));

/** @param {number} week */
const showWeek = (week) => go({ week: `${week}` }, { how: "replace" });

/** The timer that moves the slider, while it plays. */
let newsPlayer = 0;

function stopNews() {
  clearInterval(newsPlayer);
  newsPlayer = 0;
}

/** @param {number} last */
function playNews(last) {
  const { world } = state;
  newsPlayer = setInterval(() => {
    const week = newsWeek(last) + 1;
    const isLeft = state.tool !== "news" || state.world !== world;
    if (isLeft || week >= last) stopNews();
    if (isLeft) show();
    else showWeek(week);
  }, MILLISECONDS_A_WEEK);
  showWeek(newsWeek(last) === last ? 0 : newsWeek(last));
}

/** @type {(week: number, last: number) => HTMLElement} */
function weekSlider(week, last) {
  const settleOn = (/** @type {number} */ chosen) => {
    stopNews();
    showWeek(chosen);
  };
  return element(
    "div.weeks",
    newsPlayer
      ? button("plain", () => settleOn(week), "Pause")
      : button("plain", () => playNews(last), "Play"),
    having(element("input"), {
      type: "range",
      min: 0,
      max: last,
      value: week,
      "aria-label": "Week",
      "aria-valuetext": `week ${week} of ${last}`,
      oninput: ({ target }) => settleOn(Number(target.value)),
    }),
  );
}

/** The answer's rows with their worlds, worked out once for all the weeks. */
const arrivalsOf = memoized((/** @type {AtlasNews} */ rows) =>
  rows.map(([hex, week, station]) => {
    const ends = station && [hex, station].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    return { hex, week, station, world: worldAt(hex), link: ends ? `${ends}` : "" };
  }),
);

/** @type {(latest: ReturnType<typeof arrivalsOf>, week: number) => Child} */
function latestArrivals(latest, week) {
  const item = (/** @type {(typeof latest)[0]} */ { hex, world, station }) =>
    element(
      "li",
      rowButton(
        () => world && visit(world),
        hexName(hex),
        world?.uwp ?? "",
        station ? `courier from ${hexName(station)}` : "ship",
      ),
    );
  const unlisted = latest.length - MOST_LISTED_A_WEEK;
  return (
    latest.length > 0 &&
    element(
      "section",
      element("h3", `In week ${week}: ${counted(latest.length, "world")}`),
      element("ul", ...latest.slice(0, MOST_LISTED_A_WEEK).map(item)),
      unlisted > 0 && hint(`${grouped(unlisted)} more are on the map and in the CSV.`),
    )
  );
}

/** @param {CourierPolity} polity */
function polityItem({ allegiance, name, hubs, links, stretch, unjoined }) {
  const facts = [
    counted(hubs, "hub"),
    counted(links, "link"),
    stretch !== null && `stretch ${stretch.toFixed(2)}`,
    unjoined > 0 && `${counted(unjoined, "key world")} not joined`,
  ];
  return element(
    "li",
    element("b", name || allegiance),
    element("small.line", facts.filter((fact) => fact).join(" · ")),
  );
}

/** @type {(couriers: Couriers, signal: AbortSignal) => Promise<View>} */
async function networksView(couriers, signal) {
  /** @type {Page<CourierPolity[]>} */
  const { rows, notes } = await askPage(live.run.id, "/comms", { list: "polities" }, signal);
  const served = rows.filter(({ links }) => links > 0);
  return {
    overlay: { couriers },
    nodes: [
      hint("Click a world to see when the others hear of an event there."),
      element(
        "div.heading",
        tally([tallied(served.length, "network")]),
        downloadButton("CSV", "/comms", { format: "csv" }),
      ),
      element("ul.networks", ...served.map(polityItem)),
      noteList(notes),
    ],
  };
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function newsView(signal) {
  /** @type {Couriers} */
  const couriers = await ask(live.run.id, "/atlas/couriers", {}, signal);
  const world = worldIn(state.world);
  if (!world) return networksView(couriers, signal);
  const query = { from: nameForServer(world.hex), ...shipQuery(), deep_space: false, tank: 0 };
  /** @type {Page<AtlasNews>} */
  const { rows, notes } = await askPage(live.run.id, "/atlas/news", query, signal);
  const arrivals = arrivalsOf(rows);
  const last = arrivals.at(-1)?.week ?? 0;
  const week = newsWeek(last);
  const heard = arrivals.filter((each) => each.week <= week);
  const latest = heard.filter((each) => each.week === week);
  const worldsOf = (/** @type {typeof heard} */ some) => some.flatMap((each) => each.world ?? []);
  // The front of the news has the strongest tint.
  const reach = [latest, heard.filter((each) => each.week < week)].map(worldsOf);
  const carried = new Set(heard.map(({ link }) => link));
  return {
    overlay: { world, couriers, carried, reach, crossed: avoided() },
    box: grown(boxAround([world, ...reach.flat()]), 0.5),
    nodes: [
      element(
        "div.heading",
        tally([
          tallied(week, "week"),
          [grouped(heard.length), `of ${counted(arrivals.length, "world")} know`],
        ]),
        downloadButton("CSV", "/news", { ...query, format: "csv" }),
      ),
      last > 0
        ? weekSlider(week, last)
        : hint("No courier or ship leaves here. Try a longer jump."),
      latestArrivals(latest, week),
      noteList(notes),
    ],
  };
}

/** @type {Tool} */
export const newsTool = {
  name: "news",
  title: "News",
  icon: "M3.5 6h17v12h-17zM3.5 7l8.5 6.5L20.5 7",
  controls: () => [
    element("h2.title", "How news spreads"),
    element(
      "div.pair",
      placeField("From", worldIn(state.world), (world) => chooseOrigin(world, "frame")),
      jumpField(),
    ),
    avoidField(false),
    shipFold(),
  ],
  view: newsView,
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("news"), "News")] : []),
};
