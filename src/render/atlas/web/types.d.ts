// The data that ../data.cpp writes, and what the scripts make of it. The scripts are not modules,
// because browsers do not load those from disk; they share one scope.

type Pair = [x: number, y: number];
type Traffic = [routes: number, credits: number, passengers: number, tons: number];

interface AtlasData {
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
  ][];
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
  };
  /** The networks that are stored with the run. */
  couriers: Couriers;
  /** What to show at first: all sectors but the far-off ones. */
  home: Box;
  /** The hexes of the route to show at first. */
  route: Pair[];
  /** In a live comparison: from the greatest loss of credits to the greatest gain. */
  gains?: [...hex: Pair, credits: number][];
}

interface Couriers {
  links: [a: Pair, b: Pair, bow: number][];
  hubs: Pair[];
}

/** Its name is "light" or "dark", and the rest are colours. */
type Theme = Record<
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

type LineStyle = "solid" | "dashed" | "dotted";

interface LegendEntry {
  label: string;
  colour: string;
  /** In the other theme. */
  otherColour: string;
  width: number;
}

interface Band extends LegendEntry {
  /** The least volume, or size of a change, that falls into it; 0 for the lightest band. */
  least: number;
}

/** Its lines are as a territory's, around the middle of each of the hexes. */
interface ChangeMark {
  name: string;
  hexes: Pair[];
  tint: number;
  area: number[][];
  lines: number[][];
  boldLines: number[][];
}

interface Sector {
  name: string;
  position: Pair;
  credits: string;
  subsectors: string[];
  /** Each line is x, y, x, y, … in hundredths of a parsec. */
  territories: { colour: string; rings: number[][]; frontier: number[][]; style: LineStyle }[];
  regions: { colour: string; opacity: number; rings: number[][] }[];
  /** A width and a size are multiples of the usual one. */
  routes: [from: Pair, to: Pair, colour: string, style: LineStyle, width: number][];
  /** `at` is in hundredths of a parsec. */
  labels: { lines: string[]; at: Pair; size: number; colour: string }[];
}

/** Each stop is the difference of its world's id from that of the stop before. */
type Partner = [btn: number, parsecs: number, traffic: Traffic, steps: number[]];

type Details = [
  remarks: string,
  allegiance: string,
  importance: number,
  closed: boolean,
  booked: Traffic,
  through: Traffic,
  partners: Partner[],
];

type DetailsByWorld = Record<number, Details>;

/** From data.js. A server gives none, and the atlas is then live. */
declare const atlasData: AtlasData | null;

/** In parsecs; y grows to rimward. */
interface Point {
  x: number;
  y: number;
}

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface World extends Point {
  id: number;
  hex: Pair;
  name: string;
  uwp: string;
  symbols: number[];
  capital: boolean;
  populous: boolean;
  wtn: number;
  business: number;
  renown: number;
}

interface Link {
  ends: [Pair, Pair];
  /** A quadratic curve: start, control point and end. */
  curve: [Point, Point, Point];
  band: number;
  volume: number;
  traffic: Traffic;
}

interface Galaxy {
  worlds: World[];
  busiest: World[];
  worldGrid: Grid<World>;
  links: Link[];
  linkGrid: Grid<Link>;
  /** By position. */
  sectorNumbers: Map<string, number>;
}

/** What a tool lays over the map. */
interface Overlay {
  world?: World;
  link?: Link;
  /** Its stops may be empty hexes. */
  route?: Pair[];
  /** More worlds to ring. */
  pins?: World[];
  crossed?: World[];
  /** Worlds whose names come before the usual ones. */
  named?: World[];
  /** The worlds that take one jump, those that take two, and so on. */
  reach?: World[][];
  margins?: MarginBand[];
  /** They take the place of the atlas's own, and go above the trade. */
  couriers?: Couriers;
  /** Those of their links that have carried the news, by their ends. */
  carried?: Set<string>;
  flows?: [a: Pair, b: Pair, credits: number][];
  /** It is not a tool's own, and stays from one to the next. */
  shading?: Shading;
}

/** One figure of every world, by id. */
interface Figure {
  title: string;
  values: (number | null)[];
}

/** Worlds sorted into bands by a figure. */
interface Shading {
  title: string;
  /** The least value of each band, ascending. */
  starts: number[];
  /** By world; -1 where it has no such figure. */
  bands: number[];
  notes: string[];
}

interface TintedHexes {
  label: string;
  colour: string;
  hexes: Pair[];
}

/** The markets where a ton gains about as much. */
type MarginBand = TintedHexes & LegendEntry;

/** All that the tiles show beyond the atlas itself. */
interface Picture extends Overlay {
  /** The power of ten from which links show. */
  volume: number;
  hiddenLayers: Set<string>;
}

/** A canvas that is drawn on in parsecs. */
interface Tile {
  pen: CanvasRenderingContext2D;
  box: Box;
  /** Pixels a parsec. */
  scale: number;
}

interface Label extends Point {
  /** A line feed breaks it into lines. */
  text: string;
  font: string;
  colour: string;
  box: Box;
}
