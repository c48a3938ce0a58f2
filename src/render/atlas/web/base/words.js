/* exported shortAmount, signedAmount, grouped, counted, sentence */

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
const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/**
 * With a capital and a full stop.
 * @param {string} text
 */
const sentence = (text) =>
  text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
