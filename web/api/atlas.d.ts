// The data that only the page reads, which the table of questions does not describe. Most of it is
// what src/render/atlas/data.cpp writes, for a folder and for the server alike.

import type { Box, Pair } from "../base/types.d.ts";

export type Traffic = [routes: number, credits: number, passengers: number, tons: number];

export interface AtlasData {
  title: string;
  caption: string;
  font: string;
  theme: Theme;
  /** The one to switch to. */
  otherTheme: Theme;
  symbols: string[];
  sectors: Sector[];
  worlds: [
    ...hex: Pair,
    name: string,
    uwp: string,
    symbols: number[],
    capital: number,
    populous: number,
    wtn: number,
    business: number,
    renown: number,
    /** How many worlds its jump-1 main has; 0 if it is on none. */
    main: number,
  ][];
  /** The colours of the mains, the shortest first. */
  mains: (Omit<LegendEntry, "width"> & { least: number })[];
  flows: {
    title: string;
    threshold: number;
    comparison: boolean;
    bands: Band[];
    /** Lightest first. The bow is in hundredths of a parsec, to the left. */
    links: [a: Pair, b: Pair, bow: number, band: number, volume: number, traffic: Traffic][];
  };
  /** What a scenario changed. */
  changes: {
    marks: ChangeMark[];
    /** The course is a line as a territory's are. Its middle is one of its points. */
    cuts: { ends: [Pair, Pair]; course: number[] }[];
    embargoes: string[];
    /** In a comparison: what each polity has gained. The rings are as a territory's. */
    land: { label: string; colour: string; opacity: number; rings: number[][] }[];
  };
  /** The networks that are stored with the run. */
  couriers: Couriers;
  /** What to show at first: all sectors but the far-off ones. */
  home: Box;
  /** The hexes of the route to show at first. */
  route: Pair[];
  /** In a live comparison: from the greatest loss of credits to the greatest gain. */
  gains?: [...hex: Pair, credits: number][];
  /** In a live comparison: the worlds that only the earlier run has. */
  gone?: AtlasData["worlds"];
}

export interface Couriers {
  links: [a: Pair, b: Pair, bow: number][];
  hubs: Pair[];
}

/** Its name is "light" or "dark", and the rest are colours. */
export type Theme = Record<
  | "name"
  | "paper"
  | "ink"
  | "faint"
  | "grid"
  | "water"
  | "oceans"
  | "capital"
  | "amber"
  | "red"
  | "route"
  | "scenario"
  | "couriers"
  | "gain"
  | "loss",
  string
>;

export type LineStyle = "solid" | "dashed" | "dotted";

export interface LegendEntry {
  label: string;
  colour: string;
  /** In the other theme. */
  otherColour: string;
  width: number;
}

export interface Band extends LegendEntry {
  /** The least volume, or size of a change, that falls into it; 0 for the lightest band. */
  least: number;
}

/** Its lines are as a territory's, around the middle of each of the hexes. */
export interface ChangeMark {
  name: string;
  hexes: Pair[];
  tint: number;
  area: number[][];
  lines: number[][];
  boldLines: number[][];
}

export interface Sector {
  name: string;
  abbreviation: string;
  /** Its abbreviation and its other names. */
  aliases: string[];
  position: Pair;
  credits: string;
  subsectors: string[];
  /** Each line is x, y, x, y, … in hundredths of a parsec. */
  territories: { colour: string; rings: number[][]; frontier: number[][]; style: LineStyle }[];
  regions: { colour: string; opacity: number; rings: number[][] }[];
  /** A width and a size are multiples of the usual one. */
  routes: [from: Pair, to: Pair, colour: string, style: LineStyle, width: number][];
  /** `at` is in hundredths of a parsec. One that names a polity or a region has no `hex`. */
  labels: { lines: string[]; at: Pair; size: number; colour: string; hex?: Pair }[];
}

/** Each stop is the difference of its world's id from that of the stop before. */
export type Partner = [btn: number, parsecs: number, traffic: Traffic, steps: number[]];

export type Details = [
  remarks: string,
  allegiance: string,
  importance: number,
  closed: boolean,
  booked: Traffic,
  through: Traffic,
  partners: Partner[],
];

export type DetailsByWorld = Record<number, Details>;

export interface TintedHexes {
  label: string;
  colour: string;
  hexes: Pair[];
}

export type AtlasBands = TintedHexes[];

export type AtlasCouriers = Couriers;

export interface AtlasChanges extends Pick<
  AtlasData,
  "title" | "caption" | "flows" | "worlds" | "changes" | "gains"
> {
  same_worlds: boolean;
  /** Those that may be drawn otherwise. */
  sectors: Sector[];
}

export interface RouteFlows {
  traffic: Traffic;
  links: [a: Pair, b: Pair, credits: number][];
  reason: string | null;
}

/** The earliest first. The station is that from which a courier brought it, if one did. */
export type AtlasNews = [hex: Pair, week: number, station: Pair | null][];
