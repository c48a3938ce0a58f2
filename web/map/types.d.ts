import type { Couriers, LegendEntry, TintedHexes, Traffic } from "../api/atlas.d.ts";
import type { Box, Pair, Point } from "../base/types.d.ts";
import type { Grid } from "./geometry.js";

export interface World extends Point {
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
  /** How many worlds its jump-1 main has; 0 if it is on none. */
  main: number;
}

export interface Link {
  ends: [Pair, Pair];
  /** A quadratic curve: start, control point and end. */
  curve: [Point, Point, Point];
  band: number;
  volume: number;
  traffic: Traffic;
}

export interface Galaxy {
  worlds: World[];
  busiest: World[];
  worldGrid: Grid<World>;
  /** In a comparison, those that only the earlier run has. */
  goneGrid: Grid<World>;
  links: Link[];
  linkGrid: Grid<Link>;
  /** By position. */
  sectorNumbers: Map<string, number>;
}

/** What a tool lays over the map. */
export interface Overlay {
  world?: World;
  link?: Link;
  /** Its stops may be empty hexes. */
  route?: Pair[];
  /** The route is flown one way. */
  directed?: boolean;
  /** An empty one, to outline. */
  hex?: Pair;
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
  /** It takes the place of the trade's. */
  legend?: Legend;
  /** It is not a tool's own, and stays from one to the next. */
  shading?: Shading;
}

export interface Legend {
  title: string;
  entries: LegendEntry[];
}

/** Worlds sorted into bands by a figure. */
export interface Shading {
  title: string;
  /** The least value of each band, ascending. */
  starts: number[];
  /** By world; -1 where it has no such figure. */
  bands: number[];
  notes: string[];
}

/** The markets where a ton gains about as much. */
export type MarginBand = TintedHexes & LegendEntry;

/** All that the tiles show beyond the atlas itself. */
export interface Picture extends Overlay {
  /** The power of ten from which links show. */
  volume: number;
  hiddenLayers: Set<string>;
}

/** A canvas that is drawn on in parsecs. */
export interface Tile {
  pen: CanvasRenderingContext2D;
  box: Box;
  /** Pixels a parsec. */
  scale: number;
}

export interface Label extends Point {
  /** A line feed breaks it into lines. */
  text: string;
  font: string;
  colour: string;
  box: Box;
  /** The one that it names. */
  world?: World;
}

/** What a click has hit. */
export interface MapChoice {
  world?: World;
  link?: Link;
  hex?: Pair;
  /** On a world's card: it is closed to trade. */
  closed?: boolean;
}

/** A click passes over links if worlds are wanted, and may hit empty space if hexes are. */
export type ClickTarget = "world" | "hex";
