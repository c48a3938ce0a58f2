/* exported notify */

const NOTICE_MILLISECONDS = 7000;
let noticeTimer = 0;

/**
 * Says something over the map for a while. Empty text takes it away at once.
 * @param {string} text
 */
function notify(text) {
  clearTimeout(noticeTimer);
  byId("notice").textContent = text;
  if (text) noticeTimer = setTimeout(() => notify(""), NOTICE_MILLISECONDS);
}
