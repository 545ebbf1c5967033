import { fstatSync } from "node:fs";
import { accountsLayout, defaultsIn, unsupplied } from "../../lib/batch/accounts-layout.ts";
import { BillingRun, describeRun } from "../../lib/batch/billing-run.ts";
import { answersTo, type UnmatchedValues } from "../../lib/batch/choices.ts";
import { withCurrentRates } from "../../lib/estimator/answers.ts";
import { acceptsInput, unknownInput } from "../../lib/estimator/read-inputs.ts";
import { yesNoField } from "../../lib/inputs/choice-fields.ts";
import { optional, readSettings, type Texts } from "../../lib/inputs/field.ts";
import { chooseTable, type LayoutReader, SHEET_OPTIONS } from "../../lib/tables/choose-sheet.ts";
import { conventionFields } from "../../lib/tables/convention-fields.ts";
import { RowStream } from "../../lib/tables/row-stream.ts";
import { hasSheets, MAX_WORKBOOK_MEGABYTES, openTableFile } from "../../lib/tables/table-file.ts";
import {
  piecesOfBytes,
  piecesOfText,
  type PiecedTable,
  type TextPiece,
} from "../../lib/tables/text-pieces.ts";
import { quote } from "../../lib/values/format.ts";
import { InputRefused, readPairs, todayIn, type Call } from "../arguments.ts";
import { loadEstimator } from "../estimators.ts";
import { openFile, readBytes, type OpenFile } from "../files.ts";
import { describeColumns, describeLeftOut, describeSheetOptions, withFix, word } from "../tables.ts";
import { printPiece, warn } from "../terminal.ts";

/** The options about the two files. A rate sheet's question of the same name comes first. */
const FILE_OPTIONS = [...SHEET_OPTIONS, "bom"];

const bomField = optional(yesNoField({ label: "Byte-order mark" }));

/** A CSV file is read as it is priced, and a workbook all at once. */
async function openTable(path: string, options: Texts, layoutOf: LayoutReader): Promise<PiecedTable> {
  const file = openFile(path);
  const first = file.pieces.next().value as { bytes: Uint8Array; last: boolean };
  if (hasSheets(first.bytes)) {
    const sheets = await openTableFile(readBytes(file, MAX_WORKBOOK_MEGABYTES, first.bytes));
    const table = chooseTable(sheets, options, layoutOf);
    return piecesOfText({ ...table, notices: [...table.notices, ...describeSheetOptions(sheets, table)] });
  }
  // Plain text takes none of a workbook's options.
  chooseTable("", options, layoutOf);
  function* all(): OpenFile["pieces"] {
    yield first;
    yield* file.pieces;
  }
  return piecesOfBytes(all(), file.size);
}

/** Excel needs the mark to read UTF-8, but it can trip a program that reads plain ASCII from a pipe. */
function needsMark(start: string): boolean {
  const output = fstatSync(1);
  if (output.isFile()) return output.size === 0;
  return !process.stdout.isTTY && /\P{ASCII}/u.test(start);
}

function describeUnmatched(unmatched: UnmatchedValues): string[] {
  return [...unmatched].map(([option, { field, cell }]) => {
    const example = word([option, answersTo(field)?.[0]?.value ?? ""]);
    return `${quote(cell)} is no answer to “${field.label}”. Say which it stands for, as in ${example}`;
  });
}

export async function run({ words: [name = "", path = "", ...pairs], flags }: Call): Promise<number> {
  const today = todayIn(flags);
  const { dateOrder, decimal, estimator: choice, ...given } = readPairs(pairs);
  const conventions = readSettings(conventionFields, { dateOrder, decimal });
  const estimator = await loadEstimator(name, choice);
  const isAboutFiles = ([option]: [string, string]): boolean =>
    FILE_OPTIONS.includes(option) && !acceptsInput(estimator, option);
  const fileOptions = Object.fromEntries(Object.entries(given).filter(isAboutFiles));
  const options = Object.fromEntries(Object.entries(given).filter((pair) => !isAboutFiles(pair)));
  const { bom } = readSettings({ bom: bomField }, fileOptions);
  const { pieces, size, notices } = await openTable(path, fileOptions, (text) =>
    accountsLayout(estimator, text, options),
  );
  const first = pieces.next().value as TextPiece;
  const layout = accountsLayout(estimator, first.text, options);
  const defaults = defaultsIn(layout, options);
  const unknown = Object.keys(defaults).filter((input) => !acceptsInput(estimator, input));
  if (unknown.length > 0) throw new InputRefused(unknown.map((input) => unknownInput(estimator, input)));
  if (layout.asks.length > 0)
    throw new InputRefused(layout.asks.map(withFix), [...describeColumns(layout), ...notices]);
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
    withCurrentRates(estimator, defaults, today),
    conventions,
    { matches: options },
  );
  const stream = new RowStream(layout.separator, (cells, row, broken) => billingRun.push(cells, row, broken));
  const progress = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
  };
  for (let piece: TextPiece | void = first; piece; piece = pieces.next().value) {
    stream.push(piece.text, piece.last);
    if (process.stdout.isTTY) progress("");
    let output = billingRun.takeLines(piece.last);
    if (piece === first) {
      output = `${billingRun.headerLine()}\n${output}`;
      if (bom ?? needsMark(output)) output = `\uFEFF${output}`;
    }
    // A pipe that closes ends the command with the status so far.
    if (billingRun.hasProblem) process.exitCode = 1;
    await printPiece(output);
    progress(`Pricing: ${size > 0 ? `${Math.floor((100 * piece.read) / size)}%` : `${piece.read} bytes`}`);
  }
  progress("");
  const summary = billingRun.summary();
  warn(
    ...describeLeftOut(billingRun.leftOut),
    ...notices,
    ...describeUnmatched(billingRun.unmatched),
    ...describeRun(summary, estimator.tariff.currency),
  );
  return summary.refused > 0 ? 1 : 0;
}
