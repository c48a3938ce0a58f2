import { byId } from "../base/dom.js";
import { UserError } from "../base/user_error.js";
import { sentence } from "../base/words.js";

const NOTICE_MILLISECONDS = 7000;
let noticeTimer = 0;

/**
 * Says something over the map for a while. Empty text takes it away at once.
 * @param {string} text
 */
export function notify(text) {
  clearTimeout(noticeTimer);
  byId("notice").textContent = text;
  if (text) noticeTimer = setTimeout(() => notify(""), NOTICE_MILLISECONDS);
}

/**
 * For a button's action: a `UserError` is told, and the page stays as it is.
 * @param {() => Promise<unknown>} action
 */
export const notifyingErrors = (action) =>
  action().catch((error) => {
    if (!(error instanceof UserError)) throw error;
    notify(error.kind === "cancelled" ? "Cancelled." : sentence(error.message));
  });
