const NEEDS_CARE = /^[\s=+\-@＝＋－＠]|[",\n\r;\t]/;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const SIGNED_NUMBER = /^[-+]\$?\d[\d.,]*$/;

function csvCell(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  // A leading apostrophe makes a spreadsheet show the text instead of running it.
  const safe = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  // Semicolons and tabs are quoted too, since some spreadsheets would start a new cell at them.
  return /[",\n\r;\t]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** One row of CSV. Papa Parse's writer is too slow for a billing run, and its formula guard spoils negative amounts. */
export function csvLine(cells: readonly string[]): string {
  let line = "";
  for (let at = 0; at < cells.length; at++) line += (at === 0 ? "" : ",") + csvCell(cells[at] ?? "");
  return line;
}
