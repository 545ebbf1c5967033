const COMMON =
  /(?<!\p{L})(the|and|of|your|you|is|are|for|with|this|not|per|days?|water|rates?|fees?|charges?|bill|tier|year|month|used|from|to)(?!\p{L})/iu;

/** The names of documents, their clauses and utilities stay as written, and so does what is quoted from them. */
const AS_WRITTEN = new RegExp(
  [
    "Over Allocation Consumption Fee[^\\n]*",
    "(Resolution No\\. 2017-78|2026 Schedule of|Small Utilities Rates|Fees and Charges Bylaw|Bylaw No\\.|Water Tariff|Schedule No\\.|Schedules? [A-G]\\b|section \\w)[^\\n]*",
    "Greater Vernon Water|Valencia Water Company|SCV Water|Regional District of|Open Water Rate",
    "“(To be determined|Tier 2 annexed|Parcel Fee|bill)”",
  ].join("|"),
  "g",
);

/** The lines of a text that still have everyday English in them. */
export function englishIn(text) {
  return text.split("\n").filter((line) =>
    line
      .replace(AS_WRITTEN, "")

      .match(COMMON),
  );
}
