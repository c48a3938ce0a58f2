// The referee may look through the players' eyes. The page then asks as a player does, and so has
// nothing to hide. The field `eyes` of the address holds the run to come back to.

import { state } from "../base/address.js";
import { go } from "../frame/show.js";
import { NO_SCENARIO } from "./scenario.js";
import { playersIdOf } from "./secrets.js";
import { live } from "./session.js";

/** The fields that lead a player to what the referee is looking at, as far as players may see it. */
export function fieldsForPlayers() {
  const run = playersIdOf(live.base);
  if (!run) return { ...NO_SCENARIO, run: "", since: "" };
  return { run, since: state.since && live.since ? (playersIdOf(live.since) ?? "") : "" };
}

export const lookAsPlayer = () => go({ ...fieldsForPlayers(), eyes: live.base.id, tool: "" });

export const lookAsReferee = () => go({ eyes: "", run: state.eyes, since: "" });
