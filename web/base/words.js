const compactNumbers = new Intl.NumberFormat("en", {
  notation: "compact",
  maximumSignificantDigits: 3,
});
const groupedNumbers = new Intl.NumberFormat("en");

/**
 * Such as "1.25 B".
 * @param {number} amount
 */
export const shortAmount = (amount) =>
  compactNumbers.format(amount).replace(/[A-Z]/, " $&").replace("K", "k");

/**
 * Such as "+1.25 B" or "−40 k".
 * @param {number} amount
 */
export const signedAmount = (amount) =>
  (amount > 0 ? "+" : amount < 0 ? "−" : "") + shortAmount(Math.abs(amount));

/** @param {number} number */
export const grouped = (number) => groupedNumbers.format(number);

/** @type {(count: number, noun: string) => string} */
const plural = (count, noun) => (count === 1 ? noun : `${noun}s`);

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${grouped(count)} ${plural(count, noun)}`;

/**
 * The same, as an entry of a tally.
 * @type {(count: number, noun: string, rest?: string) => [string, string]}
 */
export const tallied = (count, noun, rest = "") => [grouped(count), plural(count, noun) + rest];

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * With a capital and a full stop.
 * @param {string} text
 */
export const sentence = (text) => capitalised(text) + (/[.?!]$/.test(text) ? "" : ".");

/**
 * Such as "+5,500" or "−100".
 * @param {number} credits
 */
export const signedCredits = (credits) =>
  (credits > 0 ? "+" : credits < 0 ? "−" : "") + grouped(Math.abs(credits));
