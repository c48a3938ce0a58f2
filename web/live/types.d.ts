import type {
  CampaignState,
  Note,
  Run,
  RunEntry,
  Secrets,
  Session,
  Timeline,
  Trial,
} from "../api/answers.d.ts";
import type { AtlasData } from "../api/atlas.d.ts";
import type { Child, Pair } from "../base/types.d.ts";

export interface Column<Row> {
  heading: string;
  cell(row: Row): Child | Child[];
  /** The server's word for this order, if it has one. */
  sort?: string;
  /** That order has the least first. */
  ascends?: boolean;
  /** Otherwise it holds figures. */
  text?: boolean;
}

export interface LiveState {
  session: Session;
  runs: RunEntry[];
  /** A player is told of none. */
  trials: Trial[];
  /** Both come with the first run. A player is told of no secret. */
  notes?: Note[];
  secrets?: Secrets;
  lost: boolean;
  campaign: CampaignState;
  /** A player is told of none. */
  timeline?: Timeline;
  /** The run that the address names. */
  undated: Run;
  /** The same on the address's date, and its own atlas. */
  base: Run;
  baseAtlas: AtlasData;
  /** The run that is shown: the base, or the trial of a scenario on it. */
  run: RunWithNotes;
  /** The run that it is compared with, and its own atlas. */
  since?: Run;
  baseline?: AtlasData;
}

/** One entry of a scenario. */
export interface ScenarioChange {
  text: string;
  hexes: Pair[];
  /** The key of a scenario file, and what it adds there. Empty if the server is not told. */
  key: string;
  value: string | string[];
}

export interface RunWithNotes extends Run {
  /** Those of its trial. */
  notes?: string[];
}
