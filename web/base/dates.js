// Dates of the game, which the server writes as "187-1107".

const DAYS_A_YEAR = 365;

/**
 * The days since 001-0; nothing unless the text is a date.
 * @param {string | null | undefined} text
 */
export function daysIn(text) {
  const [, day, year] = text?.match(/^\s*(\d{1,3})\s*[-‐‑‒–—−]\s*(\d{1,5})\s*$/) ?? [];
  return +day >= 1 && +day <= DAYS_A_YEAR ? +year * DAYS_A_YEAR + +day - 1 : undefined;
}

/** @param {number} days since 001-0 */
export const dateOf = (days) =>
  `${`${(days % DAYS_A_YEAR) + 1}`.padStart(3, "0")}-${Math.floor(days / DAYS_A_YEAR)}`;

/**
 * As the server writes it; nothing unless the text is a date.
 * @param {string | undefined} text
 */
export function dateIn(text) {
  const days = daysIn(text);
  return days === undefined ? undefined : dateOf(days);
}
