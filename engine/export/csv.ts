export type Cell = string | number;

function field(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  // A spreadsheet would run text that begins like this as a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180. It begins with a byte-order mark only where Excel would misread it without: when it is not all ASCII. */
export function toCsv(rows: Cell[][]): string {
  const text = rows.map((row) => row.map(field).join(",") + "\r\n").join("");
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
