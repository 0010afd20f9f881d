// Rows as text that a spreadsheet takes for what it is.

/** A cell that would run as a formula, or turn into one of the spreadsheet's own dates, is kept as text. */
function guarded(cell) {
  if (typeof cell === "number") return String(cell);
  const text = cell.replace(/[\t\r\n]+/g, " ");
  const plain = text.normalize("NFKC").trim();
  const isFormula = /^["=+@−-]/.test(plain);
  const isWesternDate = /^[0-9]+ ?[-/.年] ?[0-9]+ ?([-/.月] ?([0-9]+ ?日?)?)?$/.test(plain);
  return isFormula || isWesternDate ? `'${text}` : text;
}

/** With the byte-order mark, Excel reads the Chinese as UTF-8. */
export function toCsv(rows) {
  const quoted = (text) => (/[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return `\ufeff${rows.map((row) => `${row.map((cell) => quoted(guarded(cell))).join(",")}\r\n`).join("")}`;
}

export function toTabbed(rows) {
  return rows.map((row) => `${row.map(guarded).join("\t")}\n`).join("");
}
