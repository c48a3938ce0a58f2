/** @param {unknown} value */
function cellOf(value) {
  // A spreadsheet would take such text for a formula.
  const text = typeof value === "string" ? value.replace(/^[=+\-@\t\r]/, "'$&") : `${value ?? ""}`;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {object[]} rows which all have the same keys */
export function csvOf(rows, headings = Object.keys(rows[0] ?? {})) {
  const lines = [headings, ...rows.map(Object.values)];
  return lines.map((cells) => `${cells.map(cellOf).join()}\n`).join("");
}
