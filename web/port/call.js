// What the tools of a port share: the world, the week, the broker, the ship and the players' rolls.

import { listIn, state, wholeIn } from "../base/address.js";
import { element } from "../base/dom.js";
import { placeField } from "../frame/search.js";
import { go } from "../frame/show.js";
import { checkBox, dropDown, labelled, numberField, numbered } from "../frame/widgets.js";
import { nameForServer } from "../live/names.js";
import { live } from "../live/session.js";
import { worldIn } from "../map/galaxy.js";
import { roomInWords, roomQuery } from "../travel/cargo.js";
import { chooseOrigin } from "../travel/reach.js";
import { shipLine } from "../travel/set_up.js";
import { vesselQuery } from "../travel/ship.js";

/**
 * @import { Tool } from "../frame/types.d.ts"
 * @import { World } from "../map/types.d.ts"
 */

/** @typedef {[name: string, amount: number]} Amount */

const GREATEST_SKILL = 20;
const BEST_HIRE = 4;

/**
 * A field of the address such as "Textiles=20;Polymers=3". A name may hold any character.
 * @type {(field: string | undefined) => Amount[]}
 */
export const amountsIn = (field) =>
  listIn(field).flatMap((item) => {
    const [, name, amount] = item.match(/^(.+)=(\d+)$/) ?? [];
    return name ? [[name.replaceAll("\n", ";"), Number(amount)]] : [];
  });

/** @param {Amount[]} amounts */
export const amountsForAddress = (amounts) =>
  amounts.map(([name, amount]) => `${name.replaceAll(";", "\n")}=${amount}`).join(";");

/** @param {Amount[]} amounts */
export const amountsForServer = (amounts) => amounts.map((amount) => amount.join("="));

const portAndWeek = () => `${state.world} ${state.date ?? ""}`;

/** They were rolled for one port and week, and count for no other. */
export const givenRolls = () => (state.rolled_at === portAndWeek() ? amountsIn(state.rolls) : []);

/** @param {Amount[]} rolls */
export const setGivenRolls = (rolls) =>
  go({ rolls: amountsForAddress(rolls), rolled_at: rolls.length ? portAndWeek() : "" });

export const brokerQuery = () => ({
  broker: wholeIn("broker", -GREATEST_SKILL, GREATEST_SKILL),
  hire: wholeIn("hire", 0, GREATEST_SKILL),
});

/** @param {World} world */
export const callQuery = ({ hex }) => ({
  world: nameForServer(hex),
  date: state.date,
  ...brokerQuery(),
  black_market: state.black_market ? true : undefined,
  roll: amountsForServer(givenRolls()),
  ...vesselQuery(),
  ...roomQuery(),
});

export const portField = () =>
  placeField("At", worldIn(state.world), (world) => chooseOrigin(world, "frame"));

export function brokerFields() {
  const hire = brokerQuery().hire ?? 0;
  const skills = numbered(Math.max(BEST_HIRE, hire), (skill) => `Of skill ${skill}`);
  return element(
    "div.pair",
    numberField("Crew's broker skill", "broker", [-GREATEST_SKILL, GREATEST_SKILL], "0", (broker) =>
      go({ broker }, { how: "replace" }),
    ),
    labelled(
      "Hire a broker",
      dropDown([["", "No"], ...skills], `${hire || ""}`, (skill) => go({ hire: skill })),
    ),
  );
}

const dateField = () =>
  labelled(
    "Date",
    Object.assign(element("input"), {
      placeholder: `Today, ${live.campaign.today}`,
      autocomplete: "off",
      defaultValue: state.date ?? "",
      onchange: (/** @type {any} */ { target }) => go({ date: target.value.trim(), row: "" }),
    }),
  );

export const callFields = () => [
  element("div.pair", portField(), dateField()),
  brokerFields(),
  checkBox("Deal on the black market", !!state.black_market, (on) =>
    go({ black_market: on ? "1" : "" }),
  ),
];

/** The limits on a journey's stops play no part at a port. */
export const vesselLine = () => shipLine({ cargo: roomInWords(), withoutLimits: true });

/**
 * How each of these tools takes a world from the map or the search.
 * @type {Pick<Tool, "wants" | "pick" | "find">}
 */
export const PICKING_A_PORT = {
  wants: () => "world",
  pick: ({ world }) => world && chooseOrigin(world),
  find: (world) => chooseOrigin(world, "frame"),
};
