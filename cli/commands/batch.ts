import { accountsLayout, defaultsIn, unsupplied } from "../../lib/batch/accounts-layout.ts";
import { BillingRun, describeRun } from "../../lib/batch/billing-run.ts";
import { withCurrentRates } from "../../lib/estimator/answers.ts";
import { acceptsInput, unknownInput } from "../../lib/estimator/read-inputs.ts";
import { readSettings } from "../../lib/inputs/field.ts";
import { conventionFields } from "../../lib/tables/convention-fields.ts";
import { RowStream } from "../../lib/tables/row-stream.ts";
import { isWorkbook, MAX_WORKBOOK_MEGABYTES, tableTextOf } from "../../lib/tables/table-file.ts";
import {
  piecesOfBytes,
  piecesOfText,
  type PiecedTable,
  type TextPiece,
} from "../../lib/tables/text-pieces.ts";
import { dayOnClock } from "../../lib/values/calendar.ts";
import { InputRefused, readPairs, type Call } from "../arguments.ts";
import { loadEstimator } from "../estimators.ts";
import { openFile, readBytes, type OpenFile } from "../files.ts";
import { describeColumns, describeLeftOut, withFix } from "../tables.ts";
import { printPiece, warn } from "../terminal.ts";

/** A CSV file is read as it is priced, and a workbook all at once. */
async function openTable(path: string): Promise<PiecedTable> {
  const file = openFile(path);
  const first = file.pieces.next().value as { bytes: Uint8Array; last: boolean };
  if (isWorkbook(first.bytes))
    return piecesOfText(await tableTextOf(readBytes(file, MAX_WORKBOOK_MEGABYTES, first.bytes)));
  function* all(): OpenFile["pieces"] {
    yield first;
    yield* file.pieces;
  }
  return piecesOfBytes(all(), file.size);
}

export async function run({ words: [name = "", path = "", ...pairs] }: Call): Promise<number> {
  const { dateOrder, decimal, estimator: choice, ...options } = readPairs(pairs);
  const conventions = readSettings(conventionFields, { dateOrder, decimal });
  const estimator = await loadEstimator(name, choice);
  const { pieces, size, notices } = await openTable(path);
  const first = pieces.next().value as TextPiece;
  const layout = accountsLayout(estimator, first.text, options);
  const defaults = defaultsIn(layout, options);
  const unknown = Object.keys(defaults).filter((input) => !acceptsInput(estimator, input));
  if (unknown.length > 0) throw new InputRefused(unknown.map((input) => unknownInput(estimator, input)));
  if (layout.asks.length > 0) throw new InputRefused(layout.asks.map(withFix), describeColumns(layout));
  warn(
    ...describeColumns(layout),
    ...unsupplied(estimator, layout, defaults).map(
      ({ name: input }) =>
        `There is no ${input} column. Name one with column.${input}=HEADING, or give ${input}=… for every row.`,
    ),
  );

  const billingRun = new BillingRun(
    estimator,
    layout,
    withCurrentRates(estimator, defaults, dayOnClock(new Date())),
    conventions,
  );
  let output = `${billingRun.headerLine()}\n`;
  const stream = new RowStream(layout.separator, (cells, row, broken) => {
    const line = billingRun.line(cells, row, broken);
    if (line) output += `${line}\n`;
  });
  const progress = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
  };
  for (let piece: TextPiece | void = first; piece; piece = pieces.next().value) {
    stream.push(piece.text, piece.last);
    if (process.stdout.isTTY) progress("");
    await printPiece(output);
    output = "";
    progress(`Pricing: ${size > 0 ? `${Math.floor((100 * piece.read) / size)}%` : `${piece.read} bytes`}`);
  }
  progress("");
  const summary = billingRun.summary();
  warn(
    ...describeLeftOut(billingRun.leftOut),
    ...notices,
    ...describeRun(summary, estimator.tariff.currency),
  );
  return summary.refused > 0 ? 1 : 0;
}
