// What the panel has in sight. On a phone, an answer comes before the form that asked for it, and
// one line above says what was asked.

import { byId, element, having, patch } from "../base/dom.js";
import { isPhone } from "./drawer.js";
import { currentTool } from "./tools.js";

/** @import { Child } from "../base/types.d.ts" */

/** The user has asked for the form to be on top. */
let isFormRaised = false;

export function scrollToTop() {
  byId("contents").scrollTop = 0;
}

function toggleForm() {
  isFormRaised = !isFormRaised;
  showQuestion();
  scrollToTop();
}

/** For a form that is filled in over several steps, and must stay where it is meanwhile. */
export function keepFormRaised() {
  isFormRaised = !document.body.classList.contains("answer-first");
}

/** For when a new question has been put. */
export function lowerForm() {
  isFormRaised = false;
  if (isPhone()) scrollToTop();
}

export function showQuestion() {
  const question = currentTool().question?.();
  const line = having(byId("question"), {
    "aria-expanded": `${isFormRaised}`,
    onclick: toggleForm,
  });
  line.hidden = !question;
  patch(line, [element("span", question), element("b", isFormRaised ? "Done" : "Change")]);
  document.body.classList.toggle("answer-first", !!question && !isFormRaised);
}

/** @type {string | undefined} */
let shownSubject;

const firstWarning = () => byId("answer").querySelector(".warning");

/** @type {(nodes: Child[], subject?: string) => void} */
export function showAnswer(nodes, subject) {
  const oldWarning = firstWarning()?.textContent;
  patch(byId("answer"), nodes);
  if (subject !== shownSubject) scrollToTop();
  shownSubject = subject;
  const warning = firstWarning();
  const isTyping = document.activeElement?.matches("#form input:not([type=checkbox])");
  if (warning && warning.textContent !== oldWarning && !isTyping) {
    warning.scrollIntoView({ block: "nearest" });
  }
}
