// The referee may look through the players' eyes. The page then asks as a player does, and so has
// nothing to hide. The field `eyes` of the address holds the run to come back to.

import { state } from "../base/address.js";
import { go } from "../frame/show.js";
import { NO_DATE, isDated } from "./dates.js";
import { NO_SCENARIO } from "./scenario.js";
import { playersIdOf } from "./secrets.js";
import { live } from "./session.js";

/** The fields that lead a player to what the referee is looking at, as far as players may see it. */
export function fieldsForPlayers() {
  const run = playersIdOf(live.undated);
  if (!run || isDated()) return { ...NO_SCENARIO, ...NO_DATE, run: run ?? "", since: "" };
  const since = state.since && live.since ? (playersIdOf(live.since) ?? "") : "";
  return { ...NO_DATE, run, since };
}

export const lookAsPlayer = () => go({ ...fieldsForPlayers(), eyes: live.undated.id, tool: "" });

export const lookAsReferee = () => go({ eyes: "", run: state.eyes, since: "" });
