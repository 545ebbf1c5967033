import {
  layoutOfReadings,
  MAX_READINGS_MEGABYTES,
  readingsFields,
  readReadings,
} from "../../lib/readings/readings.ts";
import { chooseTable, requireTableSize, SHEET_OPTIONS } from "../../lib/tables/choose-sheet.ts";
import { COLUMN_OPTION } from "../../lib/tables/layout.ts";
import { openTableFile } from "../../lib/tables/table-file.ts";
import { formatList, plainNumber, quote } from "../../lib/values/format.ts";
import { type Call, InputRefused, readPairs, WrongCall } from "../arguments.ts";
import { openFile, readBytes } from "../files.ts";
import { describeColumns, describeLeftOut, describeSheetOptions, withFix } from "../tables.ts";
import { print, printJson, warn } from "../terminal.ts";

export async function run({ words: [path = "", ...pairs], flags }: Call): Promise<number> {
  const options = readPairs(pairs);
  const known = [...Object.keys(readingsFields), ...SHEET_OPTIONS];
  const stray = Object.keys(options).find((name) => !known.includes(name) && !name.startsWith(COLUMN_OPTION));
  if (stray)
    throw new WrongCall(
      `There is no option called ${quote(stray)}. Use ${formatList([...known, "column.<role>"], "or")}.`,
    );
  const file = await openTableFile(readBytes(openFile(path), MAX_READINGS_MEGABYTES));
  const table = chooseTable(file, options, layoutOfReadings);
  requireTableSize(table, MAX_READINGS_MEGABYTES);
  const aboutFile = [...table.notices, ...describeSheetOptions(file, table)];
  const result = readReadings(table.text, options);
  const { layout, leftOut } = result.understood ?? {};
  const work = layout && leftOut ? [...describeColumns(layout), ...describeLeftOut(leftOut)] : [];
  if (!result.ok) throw new InputRefused(result.problems.map(withFix), [...work, ...aboutFile]);
  const { from, to, unit } = result;
  const [used, cubicMetres] = [result.used, result.cubicMetres].map(
    (volume) => volume && plainNumber(volume, 30),
  );
  const notices = [...aboutFile, ...result.notices];
  if (flags.json) {
    const columns = layout?.columns.map(({ name, role, unit: own }) => ({
      heading: name,
      role: role?.name,
      unit: own || undefined,
    }));
    const passed = leftOut?.rows.filter(({ row }) => row >= (layout?.first ?? 0)).map(({ row }) => row) ?? [];
    const skipped =
      passed.length > 0 ? [`Rows without a reading were passed over: ${passed.join(", ")}.`] : [];
    printJson({
      used,
      from,
      to,
      unit,
      cubicMetres,
      notices: [...skipped, ...notices],
      columns,
      leftOut: leftOut?.rows,
    });
  } else {
    print(`used: ${used}${unit ? ` ${unit}` : ""}`, `from: ${from}`, `to: ${to}`);
    warn(...work, ...notices);
  }
  return 0;
}
