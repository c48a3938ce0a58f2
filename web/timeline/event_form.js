// The fields that every event has.

import { dateIn } from "../base/dates.js";
import { element, having } from "../base/dom.js";
import { sentence } from "../base/words.js";
import { dropDown, labelled, warning } from "../frame/widgets.js";
import { refusal } from "./changes.js";

/**
 * @import { Query } from "../api/types.d.ts"
 * @import { Child } from "../base/types.d.ts"
 */

/** @typedef {{title: string, date: string, at: string | null, secret: boolean}} EventFields */

/** @type {(label: string, name: string, value: string, placeholder: string) => HTMLElement} */
const textField = (label, name, value, placeholder) =>
  labelled(label, having(element("input"), { name, value, placeholder, autocomplete: "off" }));

export const refusalBox = () =>
  refusal.length > 0 &&
  warning(
    element("h3", "Nothing was changed"),
    ...refusal.map((line) => element("p", sentence(line))),
  );

/**
 * `id` tells it from the form of another event. `more` follows its fields, and has its buttons.
 * @type {(id: string, given: EventFields, send: (fields: Query, all: FormData) => void,
 *         ...more: Child[]) => HTMLElement}
 */
export function eventForm(id, { title, date, at, secret }, send, ...more) {
  /** @type {[string, string][]} */
  const news = [
    ["public", "Spreads"],
    ["secret", "Is kept secret"],
  ];
  const form = element(
    "form.event",
    textField("Headline", "title", title, "What the gazette says"),
    element(
      "div.pair",
      textField("Happens on (day-year)", "date", date, "187-1107"),
      labelled("Its news", having(dropDown(news, secret ? "secret" : "public"), { name: "news" })),
    ),
    textField("News starts at", "at", at ?? "", "Nowhere: all know at once"),
    ...more,
  );
  return having(form, {
    id,
    onsubmit(event) {
      event.preventDefault();
      const all = new FormData(event.target);
      const typed = (/** @type {string} */ name) => `${all.get(name)}`.trim();
      const day = dateIn(typed("date")) ?? typed("date");
      send({ title: typed("title"), date: day, at: typed("at"), news: typed("news") }, all);
    },
  });
}
