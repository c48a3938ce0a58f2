import type { Remedy } from "../api/answers.d.ts";
import type { Details } from "../api/atlas.d.ts";
import type { Box, Child, Pair } from "../base/types.d.ts";
import type { ClickTarget, Link, MapChoice, Overlay, Shading, World } from "../map/types.d.ts";

/** How to move the map: to frame something, or only as far as it takes to see it. */
export type CameraMove = "frame" | "reveal";

/** What a search can find. */
export interface Place {
  name: string;
  where: string;
  key: string;
  world?: World;
  area?: Box;
  /** Of an area: its sector's position, and then any subsector's index. */
  part?: number[];
  /** Of an empty hex, which has an area too. */
  hex?: Pair;
}

export interface Matches {
  /** The best first. */
  places: Place[];
  /** The one place that the words name, if there is no doubt. */
  meant?: Place;
  /** Nothing fits, and these are names that are spelt much the same. */
  areGuesses?: boolean;
}

/** A tool's answer to the state. */
export interface View {
  nodes: Child[];
  overlay?: Overlay;
  /** What there is to look at. */
  box?: Box;
  /** What a card is of. Another subject is shown from the top. */
  subject?: string;
}

/** One of the few places that the page has. */
export interface ToolGroup {
  title: string;
  /** Strokes in a square of 24. */
  icon: string;
  tools: Tool[];
}

/** A tab of the panel. It keeps nothing of its own that the address could hold. */
export interface Tool {
  name: string;
  title: string;
  /** It wants more of a large screen, or of a small one. */
  wide?: boolean;
  tall?: boolean;
  offered?(): boolean;
  /** The top of the panel, which is shown at once. */
  controls?(): Child[];
  /** What has been asked, in a few words; nothing while the form is still needed. */
  question?(): string | undefined;
  /** It heads every answer and every failure, such as to name limits that are set elsewhere. */
  preface?(): Child;
  /** The rest, and the overlay. It is dropped if `signal` is aborted. It may throw a `UserError`. */
  view?(signal: AbortSignal): Promise<View>;
  /** For a refusal of what the view asked, if the tool can do as the remedy says. */
  remedyButton?(remedy: Remedy): Child;
  wants?(): ClickTarget | undefined;
  /** A click on the map. Without this, and likewise `find`, the world's card opens. */
  pick?(choice: MapChoice): void;
  /** A world that was found in the main search. */
  find?(world: World): void;
  /** Likewise an empty hex. Without this, the map goes there. */
  findHex?(hex: Pair): void;
  /** More for a world's card, even while the tool is not offered. */
  cardSection?(world: World): Child;
  /** Buttons for the card of a world or link, or for the overview if the choice is empty. */
  offers?(choice: MapChoice): HTMLElement[];
  /** A section for such a card, from what the server is asked. */
  askedSection?(choice: MapChoice, signal: AbortSignal): Promise<Child>;
}

/** Where the atlas comes from: a folder or a server. */
export interface Source {
  /** Shows the atlas that the state asks for, unless `signal` is aborted first. */
  prepare(signal: AbortSignal): Promise<void>;
  caption(): string;
  /** What floats over the top of the map. */
  status?(): Child[];
  retry(): void;
  detailsOf(world: World, signal: AbortSignal): Promise<Details>;
  /** The control by which to colour worlds, and what that asks for. */
  colouring?(): HTMLElement;
  shading?(signal: AbortSignal): Promise<Shading | undefined>;
  worldFigures?(world: World, signal: AbortSignal): Promise<[title: string, value: string][]>;
  linkFigures?(link: Link, signal: AbortSignal): Promise<Pick<Link, "traffic" | "volume">>;
}
