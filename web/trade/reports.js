// The run's rankings, as tables.

import { state } from "../base/address.js";
import { element, having } from "../base/dom.js";
import { capitalised, counted, shortAmount } from "../base/words.js";
import { frame } from "../frame/camera.js";
import { raiseDrawer } from "../frame/drawer.js";
import { go } from "../frame/show.js";
import { dropDown, hint, labelled } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { endsOfRow, hexOfPlace } from "../live/names.js";
import { polityName, polityOptions } from "../live/polities.js";
import { chosenSector, sectorOptions } from "../live/sector_options.js";
import { live } from "../live/session.js";
import { FIRST_PAGE, askTablePage, noteList, orderOf, pager, table } from "../live/table.js";
import { atlas, hexName, linkIn, worldAt, worldIn } from "../map/galaxy.js";
import { boxOfHexes, sectorBox, subsectorBox } from "../map/geometry.js";

/**
 * @import { Page } from "../api/types.d.ts"
 * @import { Box, Child, Pair } from "../base/types.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 * @import { Column } from "../live/types.d.ts"
 */

/** @typedef {Record<string, any>} ReportRow */

/** @type {(heading: string, key: string, sort?: string) => Column<ReportRow>} */
const amountColumn = (heading, key, sort = key) => ({
  heading,
  sort,
  cell: (row) => (row[key] === null ? "" : shortAmount(row[key])),
});

/** @type {(heading: string, name: (row: ReportRow) => string, note: (row: ReportRow) => string) => Column<ReportRow>} */
const nameColumn = (heading, name, note) => ({
  heading,
  text: true,
  sort: "name",
  ascends: true,
  cell: (row) => [name(row), element("small.line", note(row))],
});

const TRAFFIC_COLUMNS = [
  amountColumn("Credits", "credits"),
  amountColumn("Passengers", "passengers"),
  amountColumn("Tons", "tons"),
];
const WEALTH_COLUMNS = [amountColumn("People", "population"), amountColumn("GWP", "gwp")];

const ASSET_COLUMNS = [
  amountColumn("Resources", "resource_units"),
  amountColumn("Shipyards", "shipyard_tons"),
  amountColumn("Navy", "naval_budget"),
  amountColumn("Battalions", "battalions"),
  amountColumn("Port budget", "port_budget"),
  amountColumn("Port staff", "port_staff"),
];
const WORLD_FIGURE_COLUMNS = [...ASSET_COLUMNS, amountColumn("Habitability", "habitability")];

/** @type {(heading: string, cell: (row: ReportRow) => Child | Child[]) => Column<ReportRow>} */
const textColumn = (heading, cell) => ({ heading, text: true, cell });

/** @type {(heading: string, note: (row: ReportRow) => string) => Column<ReportRow>[]} */
const areaColumns = (heading, note) => [
  nameColumn(
    heading,
    (row) => row.name || row.code,
    (row) => note(row) + counted(row.worlds, "world"),
  ),
  ...TRAFFIC_COLUMNS,
  ...WEALTH_COLUMNS,
];

const worldColumn = nameColumn(
  "World",
  (row) => row.name,
  (row) => `${row.sector} ${row.hex}`,
);

const SHIP_COLUMNS = [
  amountColumn("Ships", "ships"),
  amountColumn("Tramps", "tramps"),
  amountColumn("Freighters", "freighters"),
  amountColumn("Bulk carriers", "bulk_carriers"),
  amountColumn("Superfreighters", "superfreighters"),
  amountColumn("Liners", "liners"),
  amountColumn("Great liners", "great_liners"),
];

const linkColumn = nameColumn(
  "Link",
  (row) => endsOfRow(row, "a", "b").map(hexName).join(" – "),
  (row) => `${row.a_sector} ${row.a_hex}, ${row.parsecs} pc`,
);

/** @param {ReportRow} row */
function areaOfRow({ name, letter, sector }) {
  const found = atlas.sectors.find((each) => each.name === (sector ?? name));
  return found && (letter ? subsectorBox(found, letter.charCodeAt(0) - 65) : sectorBox(found));
}

/**
 * A row is of the hexes that `hexes` gives, or of an `area`. `figures` can take the place of all
 * columns but the first. A report that is `unranked` has an order of its own.
 * @type {Record<string, {title: string, note?: string, columns: Column<ReportRow>[],
 *         figures?: Column<ReportRow>[], unranked?: boolean, usualOrder?: string,
 *         hexes?: (row: any) => Pair[], area?: (row: ReportRow) => Box | undefined}>}
 */
const REPORTS = {
  worlds: {
    title: "Worlds",
    note: "A world's own trade is half of what its routes carry in a year.",
    columns: [worldColumn, ...TRAFFIC_COLUMNS, ...WEALTH_COLUMNS],
    figures: WORLD_FIGURE_COLUMNS,
    hexes: (row) => [hexOfPlace(row)],
  },
  ports: {
    title: "Ports, with through trade",
    note: "Each total is a year's trade of the port's own and that which passes through.",
    columns: [
      worldColumn,
      amountColumn("Total Cr", "total_credits", "credits"),
      amountColumn("Own Cr", "credits", "own_credits"),
      amountColumn("Through Cr", "through_credits"),
      amountColumn("Size", "port_size"),
      amountColumn("Total passengers", "total_passengers", "passengers"),
      amountColumn("Total tons", "total_tons", "tons"),
    ],
    figures: WORLD_FIGURE_COLUMNS,
    hexes: (row) => [hexOfPlace(row)],
  },
  links: {
    title: "Links",
    columns: [linkColumn, ...TRAFFIC_COLUMNS, amountColumn("Routes", "routes")],
    hexes: (row) => endsOfRow(row, "a", "b"),
  },
  traffic: {
    title: "Ships and danger",
    note: "These are calls a year. Danger from pirates goes from 0 to 5.",
    columns: [worldColumn, amountColumn("Danger", "danger"), ...SHIP_COLUMNS],
    usualOrder: "ships",
    hexes: (row) => [hexOfPlace(row)],
  },
  sailings: {
    title: "Sailings on links",
    note: "These are sailings a year, each way.",
    columns: [linkColumn, ...SHIP_COLUMNS],
    usualOrder: "ships",
    hexes: (row) => endsOfRow(row, "a", "b"),
  },
  subsectors: {
    title: "Subsectors",
    columns: areaColumns("Subsector", (row) => `${row.sector} ${row.letter}, `),
    figures: ASSET_COLUMNS,
    area: areaOfRow,
  },
  sectors: {
    title: "Sectors",
    columns: areaColumns("Sector", () => ""),
    figures: ASSET_COLUMNS,
    area: areaOfRow,
  },
  allegiances: {
    title: "Allegiances",
    columns: areaColumns("Allegiance", (row) => `${row.code}, `),
    figures: ASSET_COLUMNS,
  },
  families: {
    title: "Families of allegiances",
    columns: areaColumns("Family", (row) => `${row.code}, `),
    figures: ASSET_COLUMNS,
  },
  owners: {
    title: "Owners",
    columns: [
      worldColumn,
      textColumn("Owner", (row) => [row.owner ?? "", element("small.line", row.verdict)]),
      textColumn("Best candidates", (row) =>
        row.candidates.map((/** @type {string} */ label) => element("small.line", label)),
      ),
    ],
    unranked: true,
    hexes: (row) => [hexOfPlace(row)],
  },
  profiles: {
    title: "Profiles",
    columns: [
      nameColumn(
        "Profile",
        (row) => `${capitalised(row.field.replace("_", " "))} ${row.value}`,
        (row) => row.meaning,
      ),
      amountColumn("Worlds", "worlds"),
      ...WEALTH_COLUMNS,
    ],
    figures: ASSET_COLUMNS,
    unranked: true,
  },
};

const reportKind = () => Object.keys(REPORTS).find((kind) => kind === state.report) ?? "worlds";

const chosenPolity = () => polityOptions(live.run).find(([code]) => code === state.polity)?.[0];

function reportQuestion() {
  const sector = sectorOptions("").find(([key]) => key === chosenSector())?.[1];
  const polity = chosenPolity();
  return [REPORTS[reportKind()].title, sector, polity && polityName(live.run, polity)]
    .filter((part) => part)
    .join(" · ");
}

/** @type {(signal: AbortSignal) => Promise<View>} */
async function reportView(signal) {
  const report = REPORTS[reportKind()];
  const { hexes, area } = report;
  const figures = state.columns === "figures" ? report.figures : undefined;
  const columns = figures ? [report.columns[0], ...figures] : report.columns;
  const path = /** @type {const} */ (`/reports/${reportKind()}`);
  const filter = { sector: chosenSector(), allegiance: chosenPolity() };
  const order = orderOf(
    columns,
    report.unranked ? "" : (figures?.[1].sort ?? report.usualOrder ?? "credits"),
  );
  const query = {
    ...filter,
    sort: order.sort || undefined,
    reverse: order.reverse,
    // By name, each field's values stay together.
    across_fields:
      reportKind() === "profiles" && !["", "name"].includes(order.sort) ? true : undefined,
  };
  /** @type {Page<ReportRow[]>} */
  const page = await askTablePage(path, query, signal);
  const isChosen = (/** @type {ReportRow} */ row) => !!hexes && hexes(row).join() === state.row;
  const choose = (/** @type {ReportRow} */ row) => {
    const box = area?.(row);
    raiseDrawer();
    if (box) frame(box);
    else go({ row: hexes?.(row).join() }, { look: "frame" });
  };
  const [world, link] = [worldIn(state.row), linkIn(state.row)];
  const listed = page.rows.map((row) => hexes?.(row) ?? []).filter(({ length }) => length === 1);
  return {
    overlay: { world, link, named: listed.map(([hex]) => worldAt(hex)).filter((each) => !!each) },
    box: boxOfHexes(link?.ends ?? (world ? [world.hex] : [])),
    nodes: [
      pager(page, downloadButton("CSV", path, { ...query, format: "csv" })),
      table(columns, page.rows, { order, choose: (hexes || area) && choose, isChosen }),
      figures ? noteList(page.notes) : report.note && hint(report.note),
    ],
  };
}

/** @type {Tool} */
export const reportsTool = {
  name: "reports",
  title: "Rankings",
  wide: true,
  tall: true,
  controls: () => [
    element(
      "div.pair",
      labelled(
        "Report",
        dropDown(
          Object.entries(REPORTS).map(([kind, { title }]) => [kind, title]),
          reportKind(),
          (report) => go({ report, sort: "", reverse: "", ...FIRST_PAGE }),
        ),
      ),
      labelled(
        "Columns",
        having(
          dropDown(
            [
              ["", "Usual"],
              ["figures", "Figures"],
            ],
            state.columns,
            (columns) => go({ columns, sort: "", reverse: "", ...FIRST_PAGE }),
          ),
          { disabled: !REPORTS[reportKind()].figures },
        ),
      ),
      labelled(
        "Sector",
        dropDown(sectorOptions("All"), state.sector, (sector) => go({ sector, ...FIRST_PAGE })),
      ),
      labelled(
        "Polity",
        dropDown(polityOptions(live.run, "All"), state.polity, (polity) =>
          go({ polity, ...FIRST_PAGE }),
        ),
      ),
    ),
  ],
  question: reportQuestion,
  view: reportView,
};
