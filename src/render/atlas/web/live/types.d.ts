// As much of the server's answers as the page uses. src/server/openapi.json describes them.

/** A list repeats its parameter, and what is undefined is left out. */
type Query = Record<string, string | number | boolean | string[] | undefined>;

interface Page<Rows> {
  rows: Rows;
  /** On all pages; NaN if the server does not count them. */
  total: number;
  more: boolean;
  notes: string[];
}

interface Column<Row> {
  heading: string;
  cell(row: Row): Child | Child[];
  /** The server's word for this order, if it has one. */
  sort?: string;
  /** Otherwise it holds figures. */
  text?: boolean;
}

interface Live {
  session: Session;
  runs: RunEntry[];
  lost: boolean;
  /** The run that the address names, and its own atlas. */
  base: Run;
  baseAtlas: AtlasData;
  /** The run that is shown: the base, or the trial of a scenario on it. */
  run: Run;
  /** The run that it is compared with, and its own atlas. */
  since?: Run;
  baseline?: AtlasData;
}

interface Session {
  role: "referee" | "player";
  default_run: string;
  player_addresses: string[];
  ship: Record<string, string | number | boolean>;
  /** Titles by key. */
  figures: Record<string, string>;
  cargo: { hold: number; rules: string; freight: number };
  limits: Record<string, number>;
}

interface RunEntry {
  run: number;
  started: string;
  state: "finished" | "running" | "interrupted";
  sectors: string[];
  credits: number | null;
  label: string;
}

interface Run {
  id: string;
  kind: "stored" | "trial" | "sample";
  label: string;
  routes: number;
  credits: number;
  passengers: number;
  allegiances: { code: string; name: string; family: string }[];
  /** Those of its trial. */
  notes?: string[];
}

interface Trial {
  id: string;
  state: "queued" | "running" | "finished" | "keeping" | "failed";
  progress: { task: string; done: number; total: number };
  notes: string[];
  error: string | null;
  kept_as: string | null;
}

interface AtlasChanges extends Pick<
  AtlasData,
  "caption" | "flows" | "worlds" | "changes" | "gains"
> {
  same_worlds: boolean;
}

interface RouteFlows {
  traffic: Traffic;
  links: NonNullable<Overlay["flows"]>;
  reason: string | null;
}

/** A world or hex, as answers give it. */
interface Named {
  name: string;
  sector: string;
  hex: string;
}

interface JourneyStop extends Named {
  jump: number;
  uwp: string | null;
  zone: string | null;
  parsecs: number;
  fuel: string;
  refuel_tons: number;
  total_weeks: number;
}

interface Journey extends Record<"jumps" | "parsecs" | "weeks" | "credits", number> {
  status: "found" | "partial" | "no route";
  stops: JourneyStop[];
  advice: string[];
}

interface Reached extends Named {
  jumps: number;
  parsecs: number;
}

/** The margins are null where nobody trades, and the page drops those rows at once. */
type Outlet = Named & Record<`${"" | "in_"}${"cost" | "price" | "margin" | "hold_margin"}`, number>;

/** An outlet's figures for one direction. */
interface Deal extends Record<"cost" | "price" | "margin" | "forHold", number> {
  outlet: Outlet;
  world?: World;
}

type LedgerLine = { cargo: "none" | "freight" | "speculative" } & Record<
  "bought" | "sold" | "fuel" | "berthing" | "running" | "profit" | "balance",
  number
>;

type OtherWay = Record<"profit" | "jumps" | "weeks", number>;

interface Venture extends OtherWay {
  stops: JourneyStop[];
  ledger: LedgerLine[];
  caveats: string[];
}

interface Voyage extends Journey, Venture {
  quickest: OtherWay | null;
  without_backtracking: OtherWay | null;
}

interface Circuit extends Venture {
  rank: number;
  profit_a_week: number | null;
  proven: boolean;
}

type TradeRoute = Record<`${"from" | "to"}${"" | "_sector" | "_hex"}`, string> &
  Record<
    "route" | "btn" | "jumps" | "parsecs" | "cost" | "cost_now" | "credits" | "passengers" | "tons",
    number
  >;

interface Diagnostic {
  file: string | null;
  line: number | null;
  severity: "note" | "warning" | "error";
  message: string;
}

interface Upload {
  id: string;
  files: { name: string }[];
  placed: { name: string; x: number; y: number; worlds: number }[];
  unplaced: string[];
  positions: Record<string, Pair>;
  skip_bad_lines: boolean;
  findings: Record<"sectors" | "worlds" | "errors" | "warnings", number> & {
    diagnostics: Diagnostic[];
  };
}

/** One entry of a scenario. */
interface Change {
  text: string;
  hexes: Pair[];
  /** The key of a scenario file, and what it adds there. */
  key: string;
  value: string | string[];
}

interface CourierPolity {
  allegiance: string;
  name: string;
  hubs: number;
  links: number;
  unjoined: number;
  stretch: number | null;
}

/** The earliest first. The station is that from which a courier brought it, if one did. */
type AtlasNews = [hex: Pair, week: number, station: Pair | null][];
