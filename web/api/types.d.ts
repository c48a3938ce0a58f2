import type { RunQuestions } from "./answers.d.ts";

/** Of a question about a run. */
export type Path = keyof RunQuestions;
export type ParametersOf<P extends Path> = RunQuestions[P]["parameters"];
export type AnswerTo<P extends Path> = RunQuestions[P]["answer"];

/** Those of questions whose answers are lists. */
export type ListPath = { [P in Path]: AnswerTo<P> extends unknown[] ? P : never }[Path];

/** A world or hex, as answers give it. */
export interface NamedHex {
  name: string;
  sector: string;
  hex: string;
}

/** An answer whose totals are null only where there is no way, and which has found one. */
export type Found<Answer> = {
  [Key in keyof Answer]: Key extends "jumps" | "parsecs" | "weeks" | "credits" | "profit" | "risk"
    ? number
    : Answer[Key];
};

/** A list repeats its parameter, and what is undefined is left out. */
export type Query = Record<string, string | number | boolean | string[] | undefined>;

export interface Page<Rows> {
  rows: Rows;
  /** On all pages; NaN if the server does not count them. */
  total: number;
  more: boolean;
  notes: string[];
}

/** One request, however it travels. */
export interface ApiRequest {
  method: string;
  /** Below the API's root, such as "runs/1/journey". */
  path: string;
  query?: Query;
  /** A file, or what is to go as JSON. */
  body?: object;
  /** The answer is wanted as a `Blob`, and not as a value. */
  asFile?: boolean;
  signal?: AbortSignal;
}

export interface ApiReply extends Page<any> {
  /** What to call the answer if it is saved. */
  fileName: string;
}

/** Gets a request answered. Unless its signal is aborted, it rejects only with a `UserError`. */
export type Transport = (request: ApiRequest) => Promise<ApiReply>;

/** Why what the user keeps may not last, or why nothing works. */
export type CampaignTrouble =
  "no storage" | "full" | "outdated" | "conflict" | "unreadable" | "no engine" | "damaged handout";

/** Starlane in a worker of the browser, in place of a server. It is in portable/browser. */
export interface PortableEngine {
  fetch(address: string, options: RequestInit): Promise<Response>;
  /** It holds a players' view, and stores nothing. */
  isHandout: boolean;
  /** The file starlane.html. */
  pageFile(): Blob;
  watchTrouble(listener: (trouble?: CampaignTrouble) => void): void;
  /** Whether anything has been kept, be it only a note. */
  hasCampaign(): boolean;
  campaignFile(): Promise<Blob>;
  /** It takes the place of the stored campaign, unless it is none. */
  openCampaignFile(file: Blob): Promise<void>;
  loadStoredCampaign(): Promise<void>;
}
