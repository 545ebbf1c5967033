/** Tells a rate sheet from an OWRS file without loading either's reader. A damaged sheet is still taken for one. */
export function isRateSheet(text: string): boolean {
  if (/(^|[\n\r{,])[ \t]*["']?rate_structure["']?[ \t]*:/.test(text)) return false;
  return /waterbill.rates|(^|[\n\r{,])[ \t]*["']?(publisher|updates|charges)["']?[ \t]*:/i.test(text);
}
