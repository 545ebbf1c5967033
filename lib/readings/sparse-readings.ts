import { whyAside } from "../tables/aside.ts";
import { ask } from "../tables/asks.ts";
import { type Column, columnFor, type Layout } from "../tables/layout.ts";
import type { Row } from "../tables/table.ts";
import { quote } from "../values/format.ts";
import { t } from "../values/words.ts";
import { isMissing } from "./readings-file.ts";

function isDated(layout: Layout, { cells }: Row): boolean {
  return /\d/.test(cells[columnFor(layout, "date")?.index ?? -1] ?? "") && !whyAside(layout, cells);
}

/** Readings win over the water used, unless that would drop the water of rows that have no reading. */
export function settleSparse(layout: Layout, rows: readonly Row[]): void {
  const [reading, use] = [columnFor(layout, "reading"), columnFor(layout, "use")];
  if (!reading?.fit || !use || layout.asks.length > 0) return;
  const lacks = ({ cells }: Row, { index }: Column): boolean => isMissing(cells[index] ?? "");
  const unread = rows.find(
    (row) => lacks(row, reading) && /[1-9]/.test(row.cells[use.index] ?? "") && isDated(layout, row),
  );
  if (!unread) return;
  const whole = rows.every((row) => lacks(row, reading) || !lacks(row, use) || whyAside(layout, row.cells));
  const unitKnown = use.unit || use.unitFrom || !(reading.unit || reading.unitFrom);
  if (whole && unitKnown) {
    for (const column of [reading, columnFor(layout, "previous")]) if (column) column.role = undefined;
    return;
  }
  layout.asks.push(
    ask(
      "use",
      t`Row ${unread.number} has a figure under ${quote(use.name)} but none under ${quote(reading.name)}. Say which column to go by.`,
      [t`Go by ${quote(use.name)}`, { use, reading: undefined }],
      [t`Go by ${quote(reading.name)}`, { reading, use: undefined }],
    ),
  );
}
