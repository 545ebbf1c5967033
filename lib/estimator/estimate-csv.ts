import { csvLine } from "../tables/csv-line.ts";
import type { Estimate } from "./estimate.ts";

/** The lines and their total. The byte-order mark lets Excel read `m³`. */
export function estimateCsv(estimate: Estimate): string {
  const { lines, notIncluded, total, currency, complete, rates } = estimate;
  const rows = [
    ["label", "quantity", "unit", "rate", "amount", "currency", "working", "source", "published amount"],
    ...lines.map((line) => [
      line.label,
      line.quantity,
      line.unit,
      line.rate,
      line.amount,
      currency,
      line.working,
      line.source,
      line.published?.amount,
    ]),
    ...notIncluded.map(({ label, reason, source }) => [
      `Not included: ${label}`,
      "",
      "",
      "",
      "",
      "",
      reason,
      source,
      "",
    ]),
    [
      complete ? "Total" : "Total (partial)",
      "",
      "",
      "",
      total,
      currency,
      rates.changed?.description,
      rates.age,
      rates.changed?.publishedTotal,
    ],
  ];
  return `\uFEFF${rows.map((row) => csvLine(row.map((cell) => cell ?? ""))).join("\r\n")}\r\n`;
}
