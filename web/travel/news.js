// The courier networks, and how news of an event spreads over them, week by week.

import { ask, askPage } from "../api/client.js";
import { numbersIn, state, writeAddress } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { memoized } from "../base/memoized.js";
import { counted, grouped, tallied } from "../base/words.js";
import { visit } from "../explore/explore.js";
import { placeField } from "../frame/search.js";
import { go, openTool, show } from "../frame/show.js";
import { actions, choices, hint, rowButton, tally } from "../frame/widgets.js";
import { csvButton, downloadButton } from "../live/download.js";
import { nameForServer } from "../live/names.js";
import { live } from "../live/session.js";
import { firstRows, moreButton, noteList } from "../live/table.js";
import { hexName, worldAt, worldIn, worldName } from "../map/galaxy.js";
import { boxAround, grown } from "../map/geometry.js";
import { reachColour } from "../map/paint_overlay.js";
import { theme } from "../map/theme.js";
import { chooseOrigin } from "./reach.js";
import { remedyButton } from "./remedies.js";
import { shipLine } from "./set_up.js";
import { avoided, shipQuery } from "./ship.js";

/**
 * @import { CourierPolity } from "../api/answers.d.ts"
 * @import { AtlasNews, Couriers } from "../api/atlas.d.ts"
 * @import { Child } from "../base/types.d.ts"
 * @import { CameraMove, Tool, View } from "../frame/types.d.ts"
 * @import { Legend, World } from "../map/types.d.ts"
 */

const LISTED_A_WEEK = 40;
const MILLISECONDS_A_WEEK = 500;
/** How many weeks are shown, and brought into view, until the slider is moved. */
const USUAL_NEWS_WEEKS = 4;

/** @param {number} last */
const newsWeek = (last) =>
  Math.min(last, Math.max(0, Math.round(numbersIn(state.week, 1)?.[0] ?? USUAL_NEWS_WEEKS)));

/** @type {(week: number, look?: CameraMove) => Promise<void>} */
function showWeek(week, look) {
  writeAddress({ week: `${week}`, page: "" }, "replace");
  return show(look);
}

/**
 * Stands for the playing that is under way.
 * @type {symbol | undefined}
 */
let playing;

/**
 * Each week waits until the one before is painted, so that a slow device stays free to answer.
 * @param {number} last
 */
async function playNews(last) {
  const { world } = state;
  const turn = (playing = Symbol());
  const goesOn = () => playing === turn && state.tool === "news" && state.world === world;
  for (let week = newsWeek(last) % last; week < last && goesOn(); week++) {
    await showWeek(week, "reveal");
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done, MILLISECONDS_A_WEEK)));
  }
  const isAtEnd = goesOn();
  if (playing !== turn) return;
  playing = undefined;
  if (isAtEnd) showWeek(last, "reveal");
  else if (state.tool === "news") show();
}

/** @type {(week: number, last: number) => HTMLElement} */
function weekSlider(week, last) {
  const settleOn = (/** @type {number} */ chosen) => {
    playing = undefined;
    showWeek(chosen);
  };
  return element(
    "div.weeks",
    playing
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
  return (
    latest.length > 0 &&
    element(
      "section",
      element("h3", `In week ${week}: ${counted(latest.length, "world")}`),
      element("ul", ...firstRows(latest, LISTED_A_WEEK).map(item)),
      moreButton(latest, LISTED_A_WEEK),
    )
  );
}

/** @type {(listener: World, arrivals: ReturnType<typeof arrivalsOf>) => HTMLElement} */
function hearingOf(listener, arrivals) {
  const arrival = arrivals.find(({ world }) => world === listener);
  const name = worldName(listener);
  if (!arrival) return element("p.verdict", `${name} never hears: no courier or ship gets there.`);
  const { week, station } = arrival;
  const how = station ? `, by courier from ${hexName(station)}` : week > 0 && ", by ship";
  return element(
    "p.verdict",
    element("b", `${name} hears in week ${week}`),
    how,
    ". ",
    button("link", () => showWeek(week, "reveal"), "Show that week"),
  );
}

/** @type {(label: string, colour: string, width: number) => Legend["entries"][0]} */
const legendEntry = (label, colour, width) => ({ label, colour, otherColour: colour, width });

/** @returns {Legend} */
const newsLegend = () => ({
  title: "News",
  entries: [
    legendEntry("heard this week", reachColour(1, 2), 8),
    legendEntry("earlier", reachColour(2, 2), 8),
    legendEntry("came by courier", theme.couriers, 2.2),
  ],
});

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
  const { rows, notes } = await askPage(live.run.id, "/comms", { list: "polities" }, signal);
  const served = /** @type {CourierPolity[]} */ (rows).filter(({ links }) => links > 0);
  return {
    overlay: {
      couriers,
      legend: { title: "Networks", entries: [legendEntry("courier link", theme.couriers, 1.5)] },
    },
    nodes: [
      hint("Click a world to see when the others hear of an event there."),
      element(
        "div.heading",
        tally([tallied(served.length, "network")]),
        csvButton("CSV", "networks.csv", served),
      ),
      element("ul.networks", ...served.map(polityItem)),
      actions(downloadButton("Their links as CSV", "/comms", { list: "links", format: "csv" })),
      noteList(notes),
    ],
  };
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function newsView(signal) {
  const couriers = await ask(live.run.id, "/atlas/couriers", {}, signal);
  const world = worldIn(state.world);
  if (!world) return networksView(couriers, signal);
  const query = { from: nameForServer(world.hex), ...shipQuery(), deep_space: false, tank: 0 };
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
  const listener = worldIn(state.hears);
  const pins = listener ? [listener] : [];
  return {
    overlay: { world, pins, couriers, carried, reach, crossed: avoided(), legend: newsLegend() },
    box: grown(boxAround([world, ...pins, ...reach.flat()]), 0.5),
    nodes: [
      listener && hearingOf(listener, arrivals),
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

/** @type {[string, string][]} */
const NEWS_CLICKS = [
  ["world", "Moves the event"],
  ["hears", "Asks when it hears"],
];

/** The field that a click on the map fills. */
const newsClick = () => (worldIn(state.world) && state.click !== "world" ? "hears" : "world");

/** @type {(field: string, world: World, look: CameraMove) => void} */
function setNewsField(field, world, look) {
  if (field === "world") chooseOrigin(world, look);
  else go({ hears: world.hex.join() }, { look: "reveal" });
}

function newsControls() {
  const field = (/** @type {string} */ name, /** @type {string} */ label) =>
    placeField(label, worldIn(state[name]), (world) => setNewsField(name, world, "frame"));
  return [
    element("div.pair", field("world", "An event at"), field("hears", "When is it heard at")),
    !!worldIn(state.world) &&
      choices("A click on the map", NEWS_CLICKS, newsClick(), (click) =>
        go({ click }, { how: "replace" }),
      ),
  ];
}

/** @type {Tool} */
export const newsTool = {
  name: "news",
  title: "News",
  controls: newsControls,
  question() {
    const world = worldIn(state.world);
    return world && `An event at ${worldName(world)}`;
  },
  preface: () => !!worldIn(state.world) && shipLine({ ignored: ["tank", "deep_space"] }),
  view: newsView,
  remedyButton,
  wants: () => "world",
  pick: ({ world }) => world && setNewsField(newsClick(), world, "reveal"),
  find: (world) => setNewsField(newsClick(), world, "frame"),
  offers: ({ world }) => (world ? [button("plain", () => openTool("news"), "News")] : []),
};
