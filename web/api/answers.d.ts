// As much of the server's answers as the page uses.

import type { Pair } from "../base/types.d.ts";
import type { AtlasData, Traffic } from "./atlas.d.ts";

export interface Session {
  role: "referee" | "player";
  default_run: string;
  player_addresses: string[];
  ship: Record<string, string | number | boolean>;
  /** Titles by key. */
  figures: Record<string, string>;
  cargo: { hold: number; rules: string; freight: number };
  limits: Record<string, number>;
}

export interface RunEntry {
  run: number;
  started: string;
  state: "finished" | "running" | "interrupted";
  sectors: string[];
  credits: number | null;
  label: string;
}

export interface Run {
  id: string;
  kind: "stored" | "trial" | "sample";
  label: string;
  routes: number;
  credits: number;
  passengers: number;
  allegiances: { code: string; name: string; family: string }[];
}

export interface Trial {
  id: string;
  state: "queued" | "running" | "finished" | "keeping" | "failed";
  label: string;
  base: string | null;
  progress: { task: string; done: number; total: number };
  notes: string[];
  error: string | null;
  kept_as: string | null;
}

export interface AtlasChanges extends Pick<
  AtlasData,
  "caption" | "flows" | "worlds" | "changes" | "gains"
> {
  same_worlds: boolean;
}

export interface RouteFlows {
  traffic: Traffic;
  links: [a: Pair, b: Pair, credits: number][];
  reason: string | null;
}

/** A world or hex, as answers give it. */
export interface NamedHex {
  name: string;
  sector: string;
  hex: string;
}

export interface JourneyStop extends NamedHex {
  jump: number;
  uwp: string | null;
  zone: string | null;
  parsecs: number;
  fuel: string;
  refuel_tons: number;
  total_weeks: number;
}

export interface Journey extends Record<"jumps" | "parsecs" | "weeks" | "credits", number> {
  status: "found" | "partial" | "no route";
  stops: JourneyStop[];
  advice: string[];
}

export interface ReachedWorld extends NamedHex {
  zone: string;
  closed: boolean;
  jumps: number;
  parsecs: number;
}

/** The margins are null where nobody trades, and the page drops those rows at once. */
export type NearbyMarket = ReachedWorld &
  Record<`${"" | "in_"}${"cost" | "price" | "margin" | "hold_margin"}`, number>;

export type LedgerLine = { cargo: "none" | "freight" | "speculative" } & Record<
  "bought" | "sold" | "fuel" | "berthing" | "running" | "profit" | "balance",
  number
>;

export type Earnings = Record<"profit" | "jumps" | "weeks", number>;

export interface TradingJourney extends Earnings {
  stops: JourneyStop[];
  ledger: LedgerLine[];
  caveats: string[];
}

export interface Voyage extends Journey, TradingJourney {
  quickest: Earnings | null;
  without_backtracking: Earnings | null;
}

export interface Circuit extends TradingJourney {
  rank: number;
  profit_a_week: number | null;
  proven: boolean;
}

export type TradeRoute = Record<`${"from" | "to"}${"" | "_sector" | "_hex"}`, string> &
  Record<
    "route" | "btn" | "jumps" | "parsecs" | "cost" | "cost_now" | "credits" | "passengers" | "tons",
    number
  >;

export interface Diagnostic {
  file: string | null;
  line: number | null;
  severity: "note" | "warning" | "error";
  message: string;
}

export interface Upload {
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

export interface CourierPolity {
  allegiance: string;
  name: string;
  hubs: number;
  links: number;
  unjoined: number;
  stretch: number | null;
}

/** The earliest first. The station is that from which a courier brought it, if one did. */
export type AtlasNews = [hex: Pair, week: number, station: Pair | null][];
