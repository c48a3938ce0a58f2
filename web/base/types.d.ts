export type Pair = [x: number, y: number];

/** In parsecs; y grows to rimward. */
export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The fields of the address. */
export type State = Record<string, string | undefined>;

/** What is false, empty or undefined is left out. */
export type Child = Node | string | false | undefined;
