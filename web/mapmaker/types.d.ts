import type { Child } from "../base/types.d.ts";
import type { ClickTarget, MapChoice, Overlay } from "../map/types.d.ts";

/** One kind of thing that a mapmaker edits. */
export interface MapmakerMode {
  title: string;
  /** What to do next. */
  hint(): string;
  /** Hexes, if it does not say. */
  wants?(): ClickTarget;
  controls(): Child[];
  /** A click within the sectors. */
  pick(choice: MapChoice): void;
  /** The chosen hex, if it does not say. */
  overlay?(): Overlay;
}
