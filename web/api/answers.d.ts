// Written from the table of questions by the build target `page_types`. Do not edit it.

import type * as Page from "./atlas.d.ts";

export type Remedy = {
  action: "change" | "compute_run" | "list_runs" | "resume_run" | "check_database" | "check_input" | "list_settings";
  /** The line of advice, or the message, that it belongs to. */
  text: string;
  /** The run to resume. */
  run: number | null;
  /** To be made together. */
  changes: Array<{
    /** Null if this request has none for it. */
    parameter: string | null;
    /** The key of the setting, if it is one. */
    setting: string | null;
    /** Null means to leave the parameter out. It is missing if no value is known to work. */
    value?: boolean | number | string | null;
  }>;
};

export type Failure = {
  error: {
    kind: "usage" | "bad_input" | "not_found" | "forbidden" | "limit" | "busy" | "cancelled" | "damaged" | "unreachable" | "failed";
    message: string;
    /** Each fault, where the input has several. */
    faults: Array<string>;
    remedies: Array<Remedy>;
  };
};

export type JourneyStop = {
  jump: number;
  name: string;
  sector: string;
  hex: string;
  uwp: string | null;
  zone: string | null;
  allegiance: string | null;
  parsecs: number;
  fuel: string;
  refuel_parsecs: number;
  refuel_tons: number;
  fuel_aboard_parsecs: number;
  credits: number;
  total_parsecs: number;
  total_weeks: number;
  total_credits: number;
  date: string | null;
  danger: number | null;
};

export type JourneyWarning = {
  kind: "closed" | "gone" | "cut" | "embargo";
  jump: number;
  date: string;
  event: string | null;
  event_date: string | null;
  crew_could_know: boolean;
  heard_at_jump: number | null;
  heard_on: string | null;
  text: string;
};

export type Journey = {
  from: string;
  to: string;
  status: "found" | "partial" | "no route";
  optimal: boolean;
  jumps: number | null;
  parsecs: number | null;
  weeks: number | null;
  credits: number | null;
  cost: number | null;
  /** The chance, from 0 to 1, of meeting a pirate at any stop but the origin. */
  risk: number | null;
  stops: Array<JourneyStop>;
  /** What awaits the ship. Each is among the caveats too. */
  warnings: Array<JourneyWarning>;
  /** Why there is no route, and what would help. It names parameters in backticks. */
  advice: Array<string>;
  remedies: Array<Remedy>;
  caveats: Array<string>;
  search: Record<string, boolean | number | string | null>;
};

export type ReachedWorld = {
  name: string;
  sector: string;
  hex: string;
  jumps: number;
  parsecs: number;
  distance: number;
  weeks: number;
  uwp: string;
  bases: string;
  zone: string;
  allegiance: string;
  fuel: string;
  closed: boolean;
  remarks: string;
};

export type Hearing = {
  name: string;
  sector: string;
  hex: string;
  week: number;
  weeks: number;
  days: number;
  jumps: number;
  courier_jumps: number;
  parsecs: number;
  allegiance: string;
  by: "courier" | "ship";
  from: string | null;
  from_sector: string | null;
  from_hex: string | null;
};

export type NearbyMarket = {
  name: string;
  sector: string;
  hex: string;
  jumps: number;
  parsecs: number;
  uwp: string;
  zone: string;
  closed: boolean;
  cost: number;
  price: number;
  margin: number | null;
  hold_margin: number | null;
  in_cost: number;
  in_price: number;
  in_margin: number | null;
  in_hold_margin: number | null;
  remarks: string;
};

export type LedgerLine = {
  jump: number;
  from: string;
  from_sector: string;
  from_hex: string;
  to: string;
  to_sector: string;
  to_hex: string;
  parsecs: number;
  cargo: "none" | "freight" | "speculative";
  bought: number;
  sold: number;
  refuel_tons: number;
  fuel: number;
  berthing: number;
  running: number;
  profit: number;
  balance: number;
  leaves?: string;
  arrives?: string;
};

export type Mortgage = {
  ship: string;
  days: number;
  due: number;
  earned: number;
  met: boolean;
  verdict: string;
};

export type Earnings = {
  profit: number;
  jumps: number;
  parsecs: number;
  weeks: number;
  credits: number;
};

export type Voyage = {
  from: string;
  to: string;
  status: "found" | "partial" | "no route";
  optimal: boolean;
  jumps: number | null;
  parsecs: number | null;
  weeks: number | null;
  credits: number | null;
  cost: number | null;
  /** The chance, from 0 to 1, of meeting a pirate at any stop but the origin. */
  risk: number | null;
  stops: Array<JourneyStop>;
  /** What awaits the ship. Each is among the caveats too. */
  warnings: Array<JourneyWarning>;
  /** Why there is no route, and what would help. It names parameters in backticks. */
  advice: Array<string>;
  remedies: Array<Remedy>;
  caveats: Array<string>;
  search: Record<string, boolean | number | string | null>;
  profit: number | null;
  gross_profit: number | null;
  net_profit: number | null;
  rules: string;
  hold: number;
  freight: number;
  /** It has dates for a named ship, and under the cepheus rules. */
  ledger: Array<LedgerLine>;
  /** Of a named ship. */
  mortgage?: Mortgage;
  quickest: Earnings | null;
  without_backtracking: Earnings | null;
};

export type Circuit = {
  rank: number;
  profit_a_week: number | null;
  jumps: number;
  parsecs: number;
  weeks: number;
  credits: number;
  proven: boolean;
  /** The chance, from 0 to 1, of meeting a pirate at any stop but the origin. */
  risk: number | null;
  stops: Array<JourneyStop>;
  warnings: Array<JourneyWarning>;
  profit: number | null;
  gross_profit: number | null;
  net_profit: number | null;
  rules: string;
  hold: number;
  freight: number;
  /** It has dates for a named ship, and under the cepheus rules. */
  ledger: Array<LedgerLine>;
  /** Of a named ship. */
  mortgage?: Mortgage;
  caveats: Array<string>;
};

export type GoodPrices = {
  good: string;
  contraband: boolean;
  base_price: number;
  cheapness: number;
  buy: number;
  sell: number;
  sell_there: number | null;
  margin: number | null;
};

export type Outlet = {
  name: string;
  sector: string;
  hex: string;
  jumps: number;
  parsecs: number;
  weeks: number;
  uwp: string;
  zone: string;
  sales: number;
  costs: number;
  net: number;
};

export type Lot = {
  good: string;
  tons: number;
  price: number;
  percent: number;
  base_price: number;
  contraband: boolean;
};

export type Offer = {
  name: string;
  sector: string;
  hex: string;
  parsecs: number;
  uwp: string;
  zone: string;
  freight: number;
  high: number;
  middle: number;
  low: number;
  mail: number;
};

export type Fares = {
  parsecs: number;
  freight: number;
  high: number;
  middle: number;
  low: number;
  mail: number;
};

export type SellingPrice = {
  good: string;
  price: number;
  percent: number;
  base_price: number;
  contraband: boolean;
};

export type Roll = {
  roll: string;
  dice: string;
  faces: string;
  given: boolean;
  shown: number;
  least: number;
  most: number;
  modifier: number;
  outcome: string;
};

export type ArrivingShip = {
  number: number;
  name: string;
  class: "tramps" | "freighters" | "bulk_carriers" | "superfreighters" | "liners" | "great_liners" | "couriers";
  kind: string;
  flag: string;
  polity: string | null;
  day: string;
  from: string | null;
  from_sector: string | null;
  from_hex: string | null;
  last_stop: string | null;
  last_stop_sector: string | null;
  last_stop_hex: string | null;
  next_stop: string | null;
  next_stop_sector: string | null;
  next_stop_hex: string | null;
  bound: string | null;
  bound_sector: string | null;
  bound_hex: string | null;
  ends_here: boolean;
  stray: boolean;
  works_a_route: boolean;
  good: string | null;
  tons: number;
  passengers: number;
  cargo: string;
};

export type Port = {
  name: string;
  sector: string;
  hex: string;
  uwp: string;
  date: string;
  first_day: string;
  last_day: string;
  week_before: string | null;
  week_after: string;
  seed: number;
  trades: boolean;
  black_market: boolean;
  broker: number;
  broker_hired: boolean;
  broker_percent: number;
  invented_lots: number;
  sentences: Array<string>;
  /** What is for sale. Prices have any broker's fee. */
  lots: Array<Lot>;
  /** One for each world within a jump. */
  offers: Array<Offer>;
  /** The last stands for longer jumps too. */
  fares: Array<Fares>;
  prices: Array<SellingPrice>;
  rolls: Array<Roll>;
  /** The week's ships of each class. Null for a galaxy from files. */
  arrivals: {
    tramps: number;
    freighters: number;
    bulk_carriers: number;
    superfreighters: number;
    liners: number;
    great_liners: number;
    /** Only if the run has networks. */
    couriers?: number;
  } | null;
  arrivals_in_words: string | null;
  /** Those that pass `class` and `bound_for`. */
  ships_selected: number;
  /** One page of those, the small ships first. */
  ships: Array<ArrivingShip>;
};

export type Deal = {
  action: "sell" | "keep" | "buy";
  good: string;
  tons: number;
  price: number;
  mean_price: number;
};

export type Venture = {
  rank: number;
  name: string;
  sector: string;
  hex: string;
  parsecs: number;
  uwp: string;
  zone: string;
  profit: number;
  loss_chance: number;
  loss_words: string;
  carrying_profit: number;
  onward_income: number;
  goods_tons: number;
  freight: number;
  high: number;
  middle: number;
  low: number;
  mail: boolean;
  sold: number;
  bought: number;
  fares: number;
  costs: number;
  cash_on_arrival: number;
  mean_sales: number;
  worth: number;
  mortgage: number;
  date: string;
  next_date: string;
  load: string;
  deals: Array<Deal>;
  /** The ship's own, on leaving. */
  cargo: Array<{
    good: string;
    tons: number;
  }>;
};

export type ShipDesign = {
  name: string;
  source: "standard" | "saved" | "settings";
  jump: number;
  tank: number;
  hull: number;
  hold: number;
  cabins: number;
  low_berths: number;
  staterooms: number;
  price: number;
  paid_off: boolean;
  fuel_tons: number;
  mortgage: number;
  maintenance: number;
  salaries: number;
  life_support: number;
  month: number;
  full_mortgage: number;
  month_with_mortgage: number;
  month_paid_off: number;
};

export type Book = {
  /** The settings that are not the built-in ones. */
  changed: Array<string>;
  headings: Array<string>;
  goods: Array<{
    cells: Array<string>;
  }>;
};

export type CourierPolity = {
  allegiance: string;
  name: string;
  worlds: number;
  hubs: number;
  key_worlds: number;
  unjoined: number;
  has_capitals: boolean;
  from_charted: boolean;
  jump: number;
  promised_stretch: number;
  detour: number;
  pairs: number;
  links: number;
  parsecs: number;
  stations: number;
  good_starports: number;
  hubs_on_it: number;
  key_worlds_on_it: number;
  joined_pairs: number;
  jumps: number;
  least_jumps: number;
  stretch: number | null;
  charted_links: number;
  charted_parsecs: number;
  charted_stations: number;
  charted_good_starports: number;
  charted_hubs_on_it: number;
  charted_key_worlds_on_it: number;
  charted_joined_pairs: number;
  charted_jumps: number;
  charted_least_jumps: number;
  charted_stretch: number | null;
};

export type CourierLink = {
  allegiance: string;
  a: string;
  a_sector: string;
  a_hex: string;
  b: string;
  b_sector: string;
  b_hex: string;
  parsecs: number;
  charted: boolean;
};

export type CourierWorld = {
  allegiance: string;
  name: string;
  sector: string;
  hex: string;
  role: "hub" | "key world" | "relay";
  standing: "joined" | "apart" | "alone" | "closed";
  uwp: string;
  bases: string;
};

export type UnjoinedWorld = {
  allegiance: string;
  name: string;
  sector: string;
  hex: string;
  role: "hub" | "key world" | "relay";
  standing: "joined" | "apart" | "alone" | "closed";
  reason: string;
};

export type Networks = {
  run: number;
  polities: Array<CourierPolity>;
  links: Array<CourierLink>;
  worlds: Array<CourierWorld>;
  unjoined: Array<UnjoinedWorld>;
};

export type FoundWorld = {
  name: string;
  sector: string;
  hex: string;
  subsector: string;
  uwp: string;
  bases: string;
  zone: string;
  pbg: string;
  allegiance: string;
  distance: number | null;
  remarks: string;
};

export type TradeRoute = {
  route: number;
  from: string;
  from_sector: string;
  from_hex: string;
  to: string;
  to_sector: string;
  to_hex: string;
  btn: number;
  jumps: number;
  parsecs: number;
  cost: number;
  cost_now: number;
  credits: number;
  passengers: number;
  tons: number;
  stops?: Array<string>;
};

export type Leg = {
  route: number;
  jump: number;
  from: string;
  from_sector: string;
  from_hex: string;
  to: string;
  to_sector: string;
  to_hex: string;
  parsecs: number;
  first_cost: number;
  cost_now: number;
  link_credits: number;
};

export type WorldTraffic = {
  name: string;
  sector: string;
  hex: string;
  tramps: number;
  freighters: number;
  bulk_carriers: number;
  superfreighters: number;
  liners: number;
  great_liners: number;
  ships: number;
  couriers: number;
  strays: number;
  in_words: Array<string>;
  prey: number;
  lure: number;
  guard: number;
  danger: number;
  pirate_percent: number;
  guard_factors: Array<{
    text: string;
    points: number;
  }>;
  /** A year, each way, on each of its links. */
  sailings: Array<{
    name: string;
    sector: string;
    hex: string;
    tramps: number;
    freighters: number;
    bulk_carriers: number;
    superfreighters: number;
    liners: number;
    great_liners: number;
    ships: number;
    couriers: number;
    wait_days: number | null;
    liner_wait_days: number | null;
    in_words: Array<string>;
  }>;
};

export type WorldPage = {
  name: string;
  sector: string;
  hex: string;
  subsector: string;
  uwp: string;
  remarks: string;
  bases: string;
  zone: string;
  pbg: string;
  allegiance: string;
  stars: string;
  closed: boolean;
  wtn: number;
  importance: number;
  population: number;
  gwp: number;
  port_size: number;
  routes: number;
  credits: number;
  passengers: number;
  tons: number;
  through_routes: number;
  through_credits: number;
  through_passengers: number;
  through_tons: number;
  written_population: number | null;
  ix: string | null;
  ex: string | null;
  cx: string | null;
  nobility: string | null;
  worlds: number | null;
  resource_units: number | null;
  shipyard_tons: number;
  naval_budget: number;
  battalions: number;
  port_budget: number;
  port_staff: number;
  habitability: number;
  total_credits: number;
  total_passengers: number;
  total_tons: number;
  polity: string;
  /** As its sector file has them. */
  extensions: {
    ix: string;
    ex: string;
    cx: string;
    nobility: string;
    worlds: number | null;
  };
  plain_words: Array<{
    label: string;
    text: string;
  }>;
  partners: Array<{
    name: string;
    sector: string;
    hex: string;
    btn: number;
    jumps: number;
    parsecs: number;
    credits: number;
    passengers: number;
    tons: number;
  }>;
  links: Array<{
    name: string;
    sector: string;
    hex: string;
    parsecs: number;
    routes: number;
    credits: number;
    passengers: number;
    tons: number;
  }>;
  traffic: WorldTraffic;
};

export type SectorTotals = {
  name: string;
  abbreviation: string;
  worlds: number;
  population: number;
  gwp: number;
  port_size: number;
  internal_credits: number;
  external_credits: number;
  credits: number;
  passengers: number;
  tons: number;
  internal_passengers: number;
  external_passengers: number;
  internal_tons: number;
  external_tons: number;
  internal_routes: number;
  external_routes: number;
  resource_units: number | null;
  shipyard_tons: number;
  naval_budget: number;
  battalions: number;
  port_budget: number;
  port_staff: number;
};

export type SubsectorTotals = {
  name: string;
  letter: string;
  sector: string;
  worlds: number;
  population: number;
  gwp: number;
  port_size: number;
  internal_credits: number;
  external_credits: number;
  credits: number;
  passengers: number;
  tons: number;
  internal_passengers: number;
  external_passengers: number;
  internal_tons: number;
  external_tons: number;
  internal_routes: number;
  external_routes: number;
  resource_units: number | null;
  shipyard_tons: number;
  naval_budget: number;
  battalions: number;
  port_budget: number;
  port_staff: number;
};

export type PolityTotals = {
  name: string;
  code: string;
  worlds: number;
  population: number;
  gwp: number;
  port_size: number;
  internal_credits: number;
  external_credits: number;
  credits: number;
  passengers: number;
  tons: number;
  internal_passengers: number;
  external_passengers: number;
  internal_tons: number;
  external_tons: number;
  internal_routes: number;
  external_routes: number;
  resource_units: number | null;
  shipyard_tons: number;
  naval_budget: number;
  battalions: number;
  port_budget: number;
  port_staff: number;
};

export type WorldFigures = {
  name: string;
  sector: string;
  hex: string;
  subsector: string;
  uwp: string;
  remarks: string;
  bases: string;
  zone: string;
  pbg: string;
  allegiance: string;
  stars: string;
  closed: boolean;
  wtn: number;
  importance: number;
  population: number;
  gwp: number;
  port_size: number;
  routes: number;
  credits: number;
  passengers: number;
  tons: number;
  through_routes: number;
  through_credits: number;
  through_passengers: number;
  through_tons: number;
  written_population: number | null;
  ix: string | null;
  ex: string | null;
  cx: string | null;
  nobility: string | null;
  worlds: number | null;
  resource_units: number | null;
  shipyard_tons: number;
  naval_budget: number;
  battalions: number;
  port_budget: number;
  port_staff: number;
  habitability: number;
  total_credits: number;
  total_passengers: number;
  total_tons: number;
};

export type LinkTrade = {
  a: string;
  a_sector: string;
  a_hex: string;
  b: string;
  b_sector: string;
  b_hex: string;
  parsecs: number;
  first_cost: number;
  cost: number;
  routes: number;
  credits: number;
  passengers: number;
  tons: number;
};

export type Ownership = {
  name: string;
  sector: string;
  hex: string;
  uwp: string;
  allegiance: string;
  remark: string | null;
  reason: "military rule" | "reserve" | "prison" | null;
  owner: string | null;
  owner_sector: string | null;
  owner_hex: string | null;
  owner_parsecs: number | null;
  owner_exists: boolean | null;
  owner_qualifies: boolean | null;
  faults: Array<string>;
  verdict: string;
  candidate: string | null;
  candidate_sector: string | null;
  candidate_hex: string | null;
  candidates: Array<string>;
};

export type ProfileGroup = {
  field: "starport" | "size" | "atmosphere" | "hydrographics" | "population" | "government" | "law" | "tech_level" | "trade_code";
  value: string;
  meaning: string;
  worlds: number;
  population: number;
  gwp: number;
  worlds_percent: number | null;
  population_percent: number | null;
  gwp_percent: number | null;
  resource_units: number | null;
  shipyard_tons: number;
  naval_budget: number;
  battalions: number;
  port_budget: number;
  port_staff: number;
};

export type TrafficFigures = {
  name: string;
  sector: string;
  hex: string;
  tramps: number;
  freighters: number;
  bulk_carriers: number;
  superfreighters: number;
  liners: number;
  great_liners: number;
  ships: number;
  couriers: number;
  lure: number;
  guard: number;
  danger: number;
  in_words: string;
};

export type LinkSailings = {
  a: string;
  a_sector: string;
  a_hex: string;
  b: string;
  b_sector: string;
  b_hex: string;
  parsecs: number;
  tramps: number;
  freighters: number;
  bulk_carriers: number;
  superfreighters: number;
  liners: number;
  great_liners: number;
  ships: number;
  couriers: number;
  wait_days: number | null;
  liner_wait_days: number | null;
};

export type Figure = {
  figure: string;
  title: string;
  /** The least value of each band that maps colour it in. */
  starts: Array<number>;
  /** In world order, as the atlas lists the worlds; null where one has none. */
  values: Array<number | null>;
};

export type HuntingGround = {
  name: string;
  sector: string;
  hex: string;
  jumps: number;
  parsecs: number;
  uwp: string;
  prey: number;
  prey_in_words: string;
  lure: number;
  guard: number;
  danger: number;
  why: string;
};

export type Encounter = {
  name: string;
  sector: string;
  hex: string;
  date: string;
  leaving: boolean;
  number: number;
  danger: number;
  pirate_percent: number;
  patrol_percent: number;
  ship_percent: number;
  nothing_percent: number;
  roll: number;
  given: boolean;
  result: "pirate" | "patrol" | "ship" | "nothing";
  ship_name: string | null;
  text: string;
  odds_in_words: string;
  /** If it is one of the week's arrivals. */
  ship: ArrivingShip | null;
};

export type PassageStop = {
  jump: number;
  name: string;
  sector: string;
  hex: string;
  uwp: string;
  zone: string;
  allegiance: string;
  danger: number;
  parsecs: number;
  total_days: number;
  date: string;
  wait_days: number | null;
  wait: string | null;
  sailings: number | null;
  onward: string | null;
  high: number | null;
  middle: number | null;
  low: number | null;
};

export type Passage = {
  from: string;
  to: string;
  status: "found" | "no route";
  liners: boolean;
  jumps: number | null;
  parsecs: number | null;
  days: number | null;
  wait_days: number | null;
  high: number | null;
  middle: number | null;
  low: number | null;
  /** The chance, from 0 to 1, of meeting a pirate at any stop but the origin. */
  risk: number | null;
  /** The wait, the sailings a year and the fares are of the jump that leaves. */
  stops: Array<PassageStop>;
  warnings: Array<JourneyWarning>;
  caveats: Array<string>;
  /** Why there is no passage, and what would help. */
  advice: Array<string>;
  remedies: Array<Remedy>;
};

export type WikiFile = {
  file: string;
  text: string;
};

export type RunEntry = {
  run: number;
  started: string;
  state: "finished" | "running" | "interrupted";
  sectors: Array<string>;
  closed: Array<string>;
  worlds: number | null;
  links: number | null;
  pairs: number | null;
  unreachable: number | null;
  too_long: number | null;
  routes: number | null;
  jumps: number | null;
  cost: number | null;
  credits: number | null;
  passengers: number | null;
  tons: number | null;
  label: string;
  scenario: string | null;
  private: boolean;
  players_run: number | null;
};

export type Run = {
  id: string;
  kind: "stored" | "trial" | "sample" | "dated";
  title: string;
  label: string;
  /** The run that a trial varies. */
  base: string | null;
  /** All that was changed, as a scenario file. */
  scenario: string | null;
  /** It changes with the run's galaxy, as the players' may. */
  revision: string;
  worlds: number;
  links: number;
  pairs: number;
  unreachable: number;
  too_long: number;
  routes: number;
  jumps: number;
  cost: number;
  credits: number;
  passengers: number;
  tons: number;
  /** Those that hold worlds, the greatest first: the sides for an embargo. */
  allegiances: Array<{
    code: string;
    name: string;
    family: string;
    worlds: number;
  }>;
};

export type CampaignState = {
  today: string;
  seed: number;
  party: string | null;
  party_x: number | null;
  party_y: number | null;
};

export type SecretWorld = {
  name: string;
  sector: string;
  hex: string;
  x: number;
  y: number;
  visibility: "unexplored" | "hidden";
};

export type Secrets = {
  view: "stored" | "known";
  private_runs: Array<string>;
  worlds: Array<SecretWorld>;
};

export type Note = {
  name: string;
  sector: string;
  hex: string;
  x: number;
  y: number;
  private: boolean;
  text: string;
};

export type Totals = {
  /** 0 for a trial or the sample. */
  run: number;
  label: string;
  worlds: number;
  links: number;
  pairs: number;
  unreachable: number;
  too_long: number;
  routes: number;
  jumps: number;
  cost: number;
  credits: number;
  passengers: number;
  tons: number;
};

export type WorldChange = {
  name: string;
  sector: string;
  hex: string;
  before: number;
  after: number;
  change: number;
  own_change: number;
  through_change: number;
  partners_change: number;
};

export type LinkChange = {
  a: string;
  a_sector: string;
  a_hex: string;
  b: string;
  b_sector: string;
  b_hex: string;
  before: number;
  after: number;
  change: number;
  routes_before: number;
  routes_after: number;
};

export type PairChange = {
  a: string;
  a_sector: string;
  a_hex: string;
  b: string;
  b_sector: string;
  b_hex: string;
  before: number;
  after: number;
  change: number;
  fate: "closed" | "stopped" | "started" | "changed";
};

export type Cause = {
  kind: string;
  name: string | null;
  sector: string | null;
  hex: string | null;
  other: string | null;
  other_sector: string | null;
  other_hex: string | null;
  field: string | null;
  before: string | null;
  after: string | null;
};

export type Handover = {
  name: string;
  sector: string;
  hex: string;
  from: string | null;
  to: string | null;
  before: string;
  after: string;
};

export type TrafficChange = {
  name: string;
  sector: string;
  hex: string;
  before: number;
  after: number;
  change: number;
  tramps_change: number;
  freighters_change: number;
  bulk_carriers_change: number;
  superfreighters_change: number;
  liners_change: number;
  great_liners_change: number;
  danger_before: number;
  danger_after: number;
};

export type SailingsChange = {
  a: string;
  a_sector: string;
  a_hex: string;
  b: string;
  b_sector: string;
  b_hex: string;
  before: number;
  after: number;
  change: number;
  tramps_change: number;
  freighters_change: number;
  bulk_carriers_change: number;
  superfreighters_change: number;
  liners_change: number;
  great_liners_change: number;
};

export type Changes = {
  before: Totals;
  after: Totals;
  worlds: Array<WorldChange>;
  links: Array<LinkChange>;
  pairs: Array<PairChange>;
  causes: Array<Cause>;
  handovers: Array<Handover>;
  traffic: Array<TrafficChange>;
  sailings: Array<SailingsChange>;
};

export type TabletopGrid = {
  area: string;
  width: number;
  height: number;
  columns: number;
  rows: number;
  hex_height: number;
  hex_width: number;
  column_step: number;
  first_hex: string;
  first_x: number;
  first_y: number;
  file: string | null;
};

export type Session = {
  version: string;
  /** A player may only GET or use a permit, and may list neither trials nor uploads. */
  role: "referee" | "player";
  shared: boolean;
  /** The addresses to hand out, if it is shared. */
  player_addresses: Array<string>;
  /** The latest finished run that the asker may see, or else `sample`. For players who see what the party has heard, it is the run that those events change. */
  default_run: string;
  /** The defaults of these parameters. */
  ship: {
    ship: string;
    paid_off: boolean;
    jump: number;
    tank: number;
    fuel: string;
    deep_space: boolean;
    anomalies: boolean;
    avoid_red: boolean;
    avoid_amber: boolean;
    avoid_closed: boolean;
    max_danger: number;
    avoid_cuts: boolean;
    wilderness: boolean;
    starport: string;
    only: string;
    never: string;
    weight: number;
    budget: number;
  };
  /** The titles of the figures that worlds can be coloured by, under their keys. */
  figures: Record<string, string>;
  /** The defaults of these parameters. */
  cargo: {
    rules: string;
    hold: number;
    cabins: number;
    low_berths: number;
    mail: boolean;
    freight: number;
  };
  trading: {
    ships: Array<ShipDesign>;
    goods: Array<string>;
    /** It changes with the ships and the book. */
    edition: string;
  };
  /** The limits under `[serve]`, by their keys. */
  limits: Record<string, number>;
};

export type Trial = {
  /** Once it is finished, this names it under /runs. */
  id: string;
  state: "queued" | "running" | "finished" | "keeping" | "failed";
  label: string;
  /** The run that it varies; null for an upload. */
  base: string | null;
  progress: {
    task: string;
    done: number;
    /** 0 while it is unknown. */
    total: number;
  };
  notes: Array<string>;
  /** Why it failed, or why it could not be kept. */
  error: string | null;
  /** The stored run that it became. */
  kept_as: string | null;
};

export type BegunTrial = {
  /** Once it is finished, this names it under /runs. */
  id: string;
  state: "queued" | "running" | "finished" | "keeping" | "failed";
  label: string;
  /** The run that it varies; null for an upload. */
  base: string | null;
  progress: {
    task: string;
    done: number;
    /** 0 while it is unknown. */
    total: number;
  };
  notes: Array<string>;
  /** Why it failed, or why it could not be kept. */
  error: string | null;
  /** The stored run that it became. */
  kept_as: string | null;
  /** For `/permits`. Null unless the server is shared, and the trial varies a stored run that is not private, or the sample. */
  permit: string | null;
};

export type Scenario = {
  title?: string;
  close?: Array<string>;
  close_areas?: Array<string>;
  close_allegiances?: Array<string>;
  cut?: Array<[string, string]>;
  embargo?: Array<[string, string]>;
  remove?: Array<string>;
  reopen?: Array<string>;
  reopen_areas?: Array<string>;
  reopen_allegiances?: Array<string>;
  mend?: Array<[string, string]>;
  lift?: Array<[string, string]>;
  /** Derive afresh the trade codes of worlds whose profile was edited. */
  derive_codes?: boolean;
  /** By world or empty hex, its new fields: name, uwp, starport, population, tech_level, size, atmosphere, hydrographics, government, law, zone, allegiance, bases, remarks, pbg, stars, ix, ex, cx, nobility, worlds. */
  worlds?: Record<string, Record<string, string | number>>;
  /** By allegiance, the worlds and empty hexes to give it. */
  paint?: Record<string, Array<string>>;
  /** By sector or subsector: name, abbreviation. */
  areas?: Record<string, Record<string, string | number | boolean>>;
  /** By code or family: name, colour. */
  polities?: Record<string, Record<string, string | number | boolean>>;
  /** By place: text, colour, size, remove. */
  labels?: Record<string, Record<string, string | number | boolean>>;
  /** By one end and the other: add, remove, style, colour, width, type, allegiance. */
  routes?: Record<string, Record<string, Record<string, string | number | boolean>>>;
};

export type TrialRequest = {
  /** The run, trial or `sample` to vary. Its scenario and rules carry over. */
  run?: string;
  /** In place of `run`. */
  upload?: string;
  /** Text is that of a scenario file. */
  scenario?: Scenario | string;
  label?: string;
  min_btn?: number;
  max_jump?: number;
  route_reuse?: number;
};

export type Generation = {
  seed: number;
  /** It has the new sectors, and those beside. */
  upload: string | null;
  /** The new ones. */
  sectors: Array<{
    sector: string;
    x: number;
    y: number;
    worlds: number;
    file: string;
  }>;
};

export type Generator = {
  density: string;
  style: string;
  rifts: number;
  polities: number;
  styles: Array<string>;
  densities: Array<{
    name: string;
    percent: number;
  }>;
};

export type Reroll = {
  title: string;
  seed: number;
  worlds: Array<{
    hex: [number, number];
    /** Its fields, as in a scenario. */
    edits: Record<string, string>;
  }>;
  /** Hexes that lose their world. */
  removed: Array<[number, number]>;
};

export type EventEntry = {
  key: string;
  values: Array<string>;
  phrase: string;
};

export type TimelineEvent = {
  id: number;
  date: string;
  title: string;
  at: string | null;
  secret: boolean;
  summary: string;
  /** Each has its key in a scenario file, and the names that it lists there. Where that is a table, fields and values follow them by turns; under `paint`, the hexes follow the allegiance. */
  entries: Array<EventEntry>;
  /** Its entries, as a scenario file. */
  scenario: string;
  at_hex: [number, number] | null;
  /** Those that its entries name. */
  hexes: Array<[number, number]>;
  /** Those of its entries under `worlds`, in order. */
  edited: Array<[number, number]>;
};

export type Timeline = {
  title: string;
  /** The one that its events change, if it has any. */
  run: string | null;
  /** In the order in which they are stacked. */
  events: Array<TimelineEvent>;
  /** Why they do not fit that run. */
  fault: string | null;
  /** The one that the request added or changed. */
  event: number | null;
  /** What the request's change inferred, or has no effect. */
  notes: Array<string>;
};

export type Tiding = {
  heard: string | null;
  title: string;
  at: string | null;
  date: string;
  days: number | null;
  state: "heard" | "on its way" | "secret" | "out of reach";
  event: number | null;
};

export type UploadReceipt = {
  id: string;
  files: Array<{
    name: string;
    bytes: number;
  }>;
};

export type TablePreview = {
  file: string;
  line: number;
  cut_by: "tabs" | "commas" | "semicolons" | "bars" | "fixed columns" | "words";
  told_by: "header" | "setting" | "values";
  /** Each `field`, with `@` and its `start` if it has one, is an entry of `columns`. */
  columns: Array<{
    heading: string;
    field: string;
    start: number | null;
  }>;
  /** The first, as they were cut. */
  rows: Array<Array<string>>;
  /** The first, as they were read. */
  worlds: Array<{
    file: string;
    hex: string;
    name: string;
    uwp: string;
    bases: string;
    remarks: string;
    zone: string;
    pbg: string;
    allegiance: string;
    stars: string;
  }>;
};

export type Diagnostic = {
  file: string | null;
  line: number | null;
  severity: "note" | "warning" | "error";
  message: string;
  cause: string;
  setting: string | null;
};

export type Upload = {
  id: string;
  files: Array<{
    name: string;
    bytes: number;
  }>;
  placed: Array<{
    name: string;
    x: number;
    y: number;
    worlds: number;
  }>;
  derive_trade_codes: boolean;
  /** Those that were assigned, by file. */
  columns: Record<string, Array<string>>;
  /** What a column can be read as, beside `skip`. */
  fields: Array<string>;
  /** How each file was read. */
  tables: Array<TablePreview>;
  /** The sectors that have no position, or whose position is taken. */
  unplaced: Array<string>;
  positions: Record<string, [number, number]>;
  skip_bad_lines: boolean;
  /** As `starlane check`, with at most `serve.page_rows` diagnostics. A trial needs `errors` to be 0. */
  findings: {
    sectors: number;
    worlds: number;
    errors: number;
    warnings: number;
    skipped_lines: number;
    diagnostics: Array<Diagnostic>;
  };
};

/** By their paths below the run's. */
export interface RunQuestions {
  "/journey": {
    parameters: { from: string; to: string; via?: Array<string> | string; by?: string; comms?: boolean | string; weight?: number | string; budget?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Journey;
  };
  "/journey/sheet": {
    parameters: { from: string; to: string; via?: Array<string> | string; by?: string; comms?: boolean | string; weight?: number | string; budget?: number | string; as?: string; theme?: string; paper?: string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/reach": {
    parameters: { from: string; jumps?: number | string; offset?: number | string; limit?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Array<ReachedWorld>;
  };
  "/reach/sheet": {
    parameters: { from: string; jumps?: number | string; as?: string; theme?: string; paper?: string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/news": {
    parameters: { from: string; weeks?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<Hearing>;
  };
  "/news/sheet": {
    parameters: { from: string; weeks?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; as?: string; theme?: string; paper?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/atlas/news": {
    parameters: { from: string; weeks?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; };
    answer: Page.AtlasNews;
  };
  "/market": {
    parameters: { from: string; jumps?: number | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<NearbyMarket>;
  };
  "/market/sheet": {
    parameters: { from: string; jumps?: number | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; as?: string; theme?: string; paper?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/atlas/margins": {
    parameters: { from: string; jumps?: number | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; buying?: boolean | string; theme?: string; date?: string; known_at?: string; };
    answer: Page.AtlasBands;
  };
  "/voyage": {
    parameters: { from: string; to: string; via?: Array<string> | string; max_jumps: number | string; no_backtrack?: boolean | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; gross?: boolean | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Voyage;
  };
  "/voyage/sheet": {
    parameters: { from: string; to: string; via?: Array<string> | string; max_jumps: number | string; no_backtrack?: boolean | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; gross?: boolean | string; as?: string; theme?: string; paper?: string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/circuits": {
    parameters: { through?: string; max_jumps?: number | string; limit?: number | string; subsector?: Array<string> | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; gross?: boolean | string; sector?: Array<string> | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Array<Circuit>;
  };
  "/circuits/sheet": {
    parameters: { through?: string; max_jumps?: number | string; rank?: number | string; subsector?: Array<string> | string; rules?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; gross?: boolean | string; sector?: Array<string> | string; as?: string; theme?: string; paper?: string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/goods": {
    parameters: { world: string; broker?: number | string; hire?: number | string; to?: string; date?: string; known_at?: string; format?: string; };
    answer: Array<GoodPrices>;
  };
  "/outlets": {
    parameters: { world: string; broker?: number | string; hire?: number | string; cargo: Array<string> | string; jumps?: number | string; offset?: number | string; limit?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Array<Outlet>;
  };
  "/port": {
    parameters: { world: string; seed?: number | string; broker?: number | string; hire?: number | string; black_market?: boolean | string; roll?: Array<string> | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; class?: Array<"tramps" | "freighters" | "liners" | "bulk_carriers" | "great_liners" | "superfreighters" | "couriers"> | string; bound_for?: string; offset?: number | string; limit?: number | string; list?: string; date?: string; known_at?: string; format?: string; };
    answer: Port;
  };
  "/port/sheet": {
    parameters: { world: string; seed?: number | string; broker?: number | string; hire?: number | string; black_market?: boolean | string; roll?: Array<string> | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; class?: Array<"tramps" | "freighters" | "liners" | "bulk_carriers" | "great_liners" | "superfreighters" | "couriers"> | string; bound_for?: string; offset?: number | string; limit?: number | string; as?: string; theme?: string; paper?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/captain": {
    parameters: { world: string; seed?: number | string; broker?: number | string; hire?: number | string; black_market?: boolean | string; roll?: Array<string> | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; hold?: number | string; cabins?: number | string; low_berths?: number | string; mail?: boolean | string; freight?: number | string; cash?: number | string; cargo?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Array<Venture>;
  };
  "/comms": {
    parameters: { allegiance?: Array<string> | string; list?: string; date?: string; known_at?: string; format?: string; };
    answer: Array<CourierPolity> | Array<CourierLink> | Array<CourierWorld> | Array<UnjoinedWorld> | Networks;
  };
  "/worlds": {
    parameters: { name?: string; uwp?: string; starport?: string; size?: string; atmosphere?: string; hydrographics?: string; population?: string; government?: string; law?: string; tech_level?: string; code?: Array<string> | string; without_code?: Array<string> | string; base?: Array<string> | string; zone?: Array<"green" | "amber" | "red"> | string; sector?: Array<string> | string; subsector?: Array<string> | string; allegiance?: Array<string> | string; near?: string; within?: number | string; sort?: string; reverse?: boolean | string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<FoundWorld>;
  };
  "/routes": {
    parameters: { from?: string; to?: string; through?: Array<string> | string; link?: Array<string> | string; sector?: Array<string> | string; subsector?: Array<string> | string; allegiance?: Array<string> | string; internal?: boolean | string; min_btn?: number | string; max_btn?: number | string; min_parsecs?: number | string; max_parsecs?: number | string; min_jumps?: number | string; max_jumps?: number | string; sort?: string; reverse?: boolean | string; offset?: number | string; limit?: number | string; stops?: boolean | string; legs?: boolean | string; date?: string; known_at?: string; format?: string; };
    answer: Array<TradeRoute> | Array<Leg>;
  };
  "/world": {
    parameters: { name: string; limit?: number | string; date?: string; known_at?: string; };
    answer: WorldPage;
  };
  "/atlas/routes": {
    parameters: { from?: string; to?: string; through?: Array<string> | string; link?: Array<string> | string; date?: string; known_at?: string; };
    answer: Page.RouteFlows;
  };
  [path: `/reports/${string}`]: {
    parameters: { sector?: Array<string> | string; subsector?: Array<string> | string; allegiance?: Array<string> | string; sort?: string; reverse?: boolean | string; across_fields?: boolean | string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<SectorTotals> | Array<SubsectorTotals> | Array<PolityTotals> | Array<WorldFigures> | Array<LinkTrade> | Array<Ownership> | Array<ProfileGroup> | Array<TrafficFigures> | Array<LinkSailings>;
  };
  "/figures": {
    parameters: { name: string; date?: string; known_at?: string; };
    answer: Record<string, number | null>;
  };
  [path: `/figures/${string}`]: {
    parameters: { date?: string; known_at?: string; };
    answer: Figure;
  };
  "/traffic": {
    parameters: { world: string; date?: string; known_at?: string; format?: string; };
    answer: WorldTraffic;
  };
  "/hunt": {
    parameters: { from: string; jumps?: number | string; offset?: number | string; limit?: number | string; ship?: string; paid_off?: boolean | string; jump?: number | string; tank?: number | string; fuel?: string; deep_space?: boolean | string; anomalies?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Array<HuntingGround>;
  };
  "/arrivals": {
    parameters: { world: string; seed?: number | string; class?: Array<"tramps" | "freighters" | "liners" | "bulk_carriers" | "great_liners" | "superfreighters" | "couriers"> | string; bound_for?: string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<ArrivingShip>;
  };
  "/encounter": {
    parameters: { world: string; seed?: number | string; leaving?: boolean | string; number?: number | string; roll?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Encounter;
  };
  "/passage": {
    parameters: { from: string; to: string; via?: Array<string> | string; liners?: boolean | string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; format?: string; };
    answer: Passage;
  };
  "/passage/sheet": {
    parameters: { from: string; to: string; via?: Array<string> | string; liners?: boolean | string; as?: string; theme?: string; paper?: string; avoid_red?: boolean | string; avoid_amber?: boolean | string; avoid_closed?: boolean | string; max_danger?: number | string; avoid_cuts?: boolean | string; wilderness?: boolean | string; starport?: string; only?: string; never?: string; avoid?: Array<string> | string; avoid_subsector?: Array<string> | string; avoid_sector?: Array<string> | string; avoid_near?: Array<string> | string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/wiki": {
    parameters: { page?: Array<string> | string; rules?: string; date?: string; known_at?: string; };
    answer: Array<WikiFile>;
  };
  "/wiki/archive": {
    parameters: { page?: Array<string> | string; rules?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/wiki/index": {
    parameters: { date?: string; known_at?: string; };
    answer: Array<{
      file: string;
    }>;
  };
  "": {
    parameters: { date?: string; known_at?: string; };
    answer: Run;
  };
  "/notes": {
    parameters: { world?: string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<Note>;
  };
  "/changes": {
    parameters: { since: string; limit?: number | string; date?: string; known_at?: string; };
    answer: Changes;
  };
  [path: `/changes/${string}`]: {
    parameters: { since: string; reverse?: boolean | string; offset?: number | string; limit?: number | string; date?: string; known_at?: string; format?: string; };
    answer: Array<WorldChange> | Array<LinkChange> | Array<PairChange> | Array<Cause> | Array<Handover> | Array<TrafficChange> | Array<SailingsChange>;
  };
  "/atlas": {
    parameters: { since?: string; theme?: string; date?: string; known_at?: string; };
    answer: Page.AtlasData;
  };
  [path: `/atlas/details/${string}`]: {
    parameters: { date?: string; known_at?: string; };
    answer: Page.DetailsByWorld;
  };
  "/atlas/changes": {
    parameters: { since: string; theme?: string; date?: string; known_at?: string; };
    answer: Page.AtlasChanges;
  };
  "/atlas/couriers": {
    parameters: { date?: string; known_at?: string; };
    answer: Page.AtlasCouriers;
  };
  "/sheets": {
    parameters: { scope?: string; sector?: Array<string> | string; since?: string; comms?: string; colour?: string; plain?: boolean | string; mains?: boolean | string; as?: string; theme?: string; paper?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/export": {
    parameters: { as?: string; sector?: Array<string> | string; all_borders?: boolean | string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/booklet": {
    parameters: { sector?: string; trade?: boolean | string; mains?: boolean | string; theme?: string; paper?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/tabletop": {
    parameters: { area?: string; hex_pixels?: number | string; date?: string; known_at?: string; };
    answer: TabletopGrid;
  };
  "/tabletop/sheet": {
    parameters: { area?: string; hex_pixels?: number | string; as?: string; trade?: boolean | string; mains?: boolean | string; theme?: string; date?: string; known_at?: string; };
    answer: Blob;
  };
  "/reroll": {
    parameters: { place: string; seed?: number | string; density?: string; style?: string; date?: string; known_at?: string; };
    answer: Reroll;
  };
  "/gazette": {
    parameters: { date?: string; known_at?: string; format?: string; };
    answer: Array<Tiding>;
  };
}
