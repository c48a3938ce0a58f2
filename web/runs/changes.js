// The gains and losses between the run that is shown and the one that it is compared with.

import { ask, askPage } from "../api/client.js";
import { endsIn, hexIn, state } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { grouped, signedAmount } from "../base/words.js";
import { go } from "../frame/show.js";
import { actions, choices, hint, rowButton, tally } from "../frame/widgets.js";
import { downloadButton } from "../live/download.js";
import { endsOfRow, hexOfPlace, nameOrPlace } from "../live/names.js";
import { live } from "../live/session.js";
import { FIRST_PAGE, pageNumber } from "../live/table.js";
import { goneWorldAt, linkIn, worldAt } from "../map/galaxy.js";
import { boxOfHexes } from "../map/geometry.js";
import { handoverLists, handoverSummary } from "./handovers.js";

/**
 * @import { Handover, Run } from "../api/answers.d.ts"
 * @import { NamedHex } from "../api/types.d.ts"
 * @import { Child, Pair } from "../base/types.d.ts"
 * @import { View } from "../frame/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

/** @typedef {Record<string, any> & NamedHex & {change: number, before: number}} ChangeRow */

const CHANGES_AT_FIRST = 6;
const CHANGES_A_STEP = 25;

/** @type {[string, string][]} */
const CHANGE_TABLES = [
  ["worlds", "Worlds"],
  ["links", "Links"],
  ["pairs", "Partners"],
  ["traffic", "Ships"],
];

/** @type {[string, string]} */
const HANDOVER_TABLE = ["handovers", "Polities"];

/** @type {(change: number, ...children: Child[]) => HTMLElement} */
const tinted = (change, ...children) =>
  element(change > 0 ? "span.gain" : change < 0 ? "span.loss" : "span", ...children);

/** @type {(change: number, before: number) => string} */
function shareText(change, before) {
  if (!before) return "new";
  const percent = (100 * Math.abs(change)) / before;
  if (percent >= 1000) return `×${grouped(Math.round(1 + percent / 100))}`;
  const digits = percent >= 10 ? percent.toFixed(0) : percent >= 0.1 ? percent.toFixed(1) : "<0.1";
  return `${change < 0 ? "−" : "+"}${digits} %`;
}

/** @type {(row: ChangeRow) => Pair[]} */
const hexesOfChange = (row) => ("a" in row ? endsOfRow(row, "a", "b") : [hexOfPlace(row)]);

/** @type {(row: ChangeRow, greatest: number) => HTMLElement} */
function changeItem(row, greatest) {
  const key = hexesOfChange(row).join();
  const name =
    "a" in row
      ? `${nameOrPlace(row.a, row.a_sector, row.a_hex)} – ${nameOrPlace(row.b, row.b_sector, row.b_hex)}`
      : nameOrPlace(row.name, row.sector, row.hex);
  const [was, is] = [row.danger_before, row.danger_after];
  const choose = () => (state.row === key ? go({ row: "" }) : go({ row: key }, { look: "frame" }));
  const item = rowButton(
    choose,
    name,
    shareText(row.change, row.before) + (was === is ? "" : `, danger ${was} › ${is}`),
    tinted(row.change, signedAmount(row.change)),
  );
  item.classList.add(row.change > 0 ? "gaining" : "losing");
  item.style.backgroundSize = `${(100 * Math.abs(row.change)) / greatest}% 3px`;
  return element("li", having(item, { "aria-pressed": `${state.row === key}` }));
}

/** @type {(run: Run, since: Run) => HTMLElement} */
const changedTotals = (run, since) =>
  tally(
    /** @type {const} */ (["credits", "passengers", "routes"]).map((figure) => {
      const change = run[figure] - since[figure];
      return [
        tinted(change, signedAmount(change)),
        figure === "credits" ? "credits a year" : figure,
      ];
    }),
  );

/** @type {(hexes: Pair[]) => World[]} */
const worldsAt = (hexes) =>
  hexes.map((at) => worldAt(at) ?? goneWorldAt(at)).filter((world) => !!world);

/** @type {(since: Run, rows: Handover[], total: number) => View} */
function handoversView(since, rows, total) {
  const hex = hexIn(state.row);
  const hexes = rows.map((row) => hexOfPlace(row));
  return {
    overlay: { world: hex && worldsAt([hex])[0], named: worldsAt(hexes) },
    box: boxOfHexes(hex ? [hex] : hexes),
    nodes: [
      ...handoverLists(rows, total),
      actions(downloadButton("CSV", "/changes/handovers", { since: since.id, format: "csv" })),
    ],
  };
}

/** @type {(run: Run, since: Run, kind: string, signal: AbortSignal) => Promise<View>} */
async function tradeView(run, since, kind, signal) {
  const path = /** @type {const} */ (`/changes/${kind}`);
  const limit = Math.min(
    CHANGES_AT_FIRST + CHANGES_A_STEP * pageNumber(),
    live.session.limits.page_rows,
  );
  /** @type {(sign: number) => Promise<ChangeRow[]>} */
  const those = async (sign) => {
    const rows = await ask(run.id, path, { since: since.id, reverse: sign > 0, limit }, signal);
    return /** @type {ChangeRow[]} */ (rows).filter(({ change }) => Math.sign(change) === sign);
  };
  const unit = kind === "traffic" ? "calls" : "credits";
  const [losses, gains] = await Promise.all([those(-1), those(1)]);
  const greatest = Math.max(-(losses[0]?.change ?? 0), gains[0]?.change ?? 0);
  /** @type {(title: string, rows: ChangeRow[]) => HTMLElement} */
  const list = (title, rows) =>
    having(
      element(
        "section",
        element("h3", rows.length ? `${title}, in ${unit} a year` : `No ${title.toLowerCase()}`),
        element("ul", ...rows.map((row) => changeItem(row, greatest))),
      ),
      { "aria-label": title },
    );
  const mayBeMore =
    Math.max(losses.length, gains.length) === limit && limit < live.session.limits.page_rows;
  const [hex, ends] = [hexIn(state.row), endsIn(state.row)];
  return {
    overlay: {
      world: hex && worldsAt([hex])[0],
      link: kind === "links" ? linkIn(state.row) : undefined,
      pins: ends && worldsAt(ends),
      named: worldsAt(
        [...losses, ...gains]
          .sort((a, b) => Math.abs(b.change) - Math.abs(a.change))
          .flatMap(hexesOfChange),
      ),
    },
    box: boxOfHexes(ends ?? (hex ? [hex] : [])),
    nodes: [
      list("Losses", losses),
      list("Gains", gains),
      kind === "worlds" && hint("A world's change is of its own and its through trade together."),
      actions(
        mayBeMore &&
          button("plain", () => go({ page: `${pageNumber() + 1}` }, { how: "replace" }), "More"),
        downloadButton("CSV", path, { since: since.id, format: "csv" }),
      ),
    ],
  };
}

/** @type {(signal: AbortSignal) => Promise<View>} */
export async function changesView(signal) {
  const { run, since } = live;
  if (!since) return { nodes: [] };
  const query = { since: since.id, limit: live.session.limits.page_rows };
  const { rows, total } = await askPage(run.id, "/changes/handovers", query, signal);
  const handovers = /** @type {Handover[]} */ (rows);
  const tables = total ? [...CHANGE_TABLES, HANDOVER_TABLE] : CHANGE_TABLES;
  const kind = tables.find(([name]) => name === state.changes)?.[0] ?? "worlds";
  const view =
    kind === "handovers"
      ? handoversView(since, handovers, total)
      : await tradeView(run, since, kind, signal);
  return {
    ...view,
    nodes: [
      changedTotals(run, since),
      total > 0 && handoverSummary(handovers, total),
      choices("Changes of", tables, kind, (changes) => go({ changes, ...FIRST_PAGE })),
      ...view.nodes,
    ],
  };
}
