/* exported shortAmount, signedAmount, grouped, counted, tallied, capitalised, sentence */

const compactNumbers = new Intl.NumberFormat("en", {
  notation: "compact",
  maximumSignificantDigits: 3,
});
const groupedNumbers = new Intl.NumberFormat("en");

/**
 * Such as "1.25 B".
 * @param {number} amount
 */
const shortAmount = (amount) =>
  compactNumbers.format(amount).replace(/[A-Z]/, " $&").replace("K", "k");

/**
 * Such as "+1.25 B" or "−40 k".
 * @param {number} amount
 */
const signedAmount = (amount) =>
  (amount > 0 ? "+" : amount < 0 ? "−" : "") + shortAmount(Math.abs(amount));

/** @param {number} number */
const grouped = (number) => groupedNumbers.format(number);

/** @type {(count: number, noun: string) => string} */
const plural = (count, noun) => (count === 1 ? noun : `${noun}s`);

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${grouped(count)} ${plural(count, noun)}`;

/**
 * The same, as an entry of a tally.
 * @type {(count: number, noun: string, rest?: string) => [string, string]}
 */
const tallied = (count, noun, rest = "") => [grouped(count), plural(count, noun) + rest];

/** @param {string} text */
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * With a capital and a full stop.
 * @param {string} text
 */
const sentence = (text) => capitalised(text) + (/[.?!]$/.test(text) ? "" : ".");
