import { BillingRun, layoutOf, type RunSummary } from "../../lib/batch/billing-run.ts";
import type { Estimator } from "../../lib/estimator/estimator.ts";
import { acceptsInput, readInputs, unknownInput } from "../../lib/estimator/read-inputs.ts";
import { readSettings, type Texts } from "../../lib/inputs/field.ts";
import { conventionFields } from "../../lib/tables/convention-fields.ts";
import { FileDecoder, tidyText } from "../../lib/tables/file-text.ts";
import type { Layout } from "../../lib/tables/input-columns.ts";
import { RowStream } from "../../lib/tables/row-stream.ts";
import { type Currency, formatList, formatMoney, formatQuantity } from "../../lib/values/format.ts";
import { type Call, InputRefused, readPairs } from "../arguments.ts";
import { loadEstimator } from "../estimators.ts";
import { type OpenFile, openFile } from "../files.ts";
import { printPiece, warn } from "../terminal.ts";

interface Piece {
  text: string;
  bytesRead: number;
  last: boolean;
}

function* textsOf({ pieces }: OpenFile, decoder: FileDecoder): Generator<Piece> {
  let bytesRead = 0;
  let held = "";
  for (const { bytes, last } of pieces) {
    bytesRead += bytes.length;
    const text = held + decoder.decode(bytes, last);
    // A carriage return waits to see whether its line feed opens the next piece.
    held = !last && text.endsWith("\r") ? "\r" : "";
    yield { text: tidyText(held ? text.slice(0, -1) : text), bytesRead, last };
  }
}

/** Refuses at once a wrong name in the call, and points out a required input that nothing supplies. */
function checkDefaults(estimator: Estimator, defaults: Texts, { columns }: Layout): void {
  const unknown = Object.keys(defaults).filter((name) => !acceptsInput(estimator, name));
  if (unknown.length > 0) throw new InputRefused(unknown.map((name) => unknownInput(estimator, name)));
  for (const { input, missing } of readInputs(estimator, defaults).problems) {
    if (missing && !columns.some(({ name }) => name === input))
      warn(`There is no ${input} column. Add one, or give ${input}=… for every row.`);
  }
}

function rows(count: number): string {
  return formatQuantity(String(count), "row|rows");
}

function describe({ priced, refused, partial, total, billed }: RunSummary, currency: Currency): string[] {
  const lines = [
    `${rows(priced)} priced, totalling ${formatMoney(total, currency)}; ${rows(refused)} with a problem.`,
  ];
  if (partial > 0)
    lines.push(`${rows(partial)} with a partial total, which leaves out a charge with no known price.`);
  if (billed) {
    lines.push(`Mismatches: ${billed.mismatched} of ${rows(billed.compared)} with an amount billed.`);
    if (billed.largest) {
      lines.push(
        `Billed less estimated: ${formatMoney(billed.net, currency)} net, ${formatMoney(billed.absolute, currency)} ignoring signs. The largest is ${formatMoney(billed.largest.difference, currency)}, in row ${billed.largest.row}.`,
      );
    }
  }
  return lines;
}

export async function run({ words: [name = "", path = "", ...pairs] }: Call): Promise<number> {
  const { dateOrder, decimal, estimator: choice, ...defaults } = readPairs(pairs);
  const conventions = readSettings(conventionFields, { dateOrder, decimal });
  const estimator = await loadEstimator(name, choice);
  const file = openFile(path);
  const { size } = file;
  const decoder = new FileDecoder();
  const pieces = textsOf(file, decoder);
  const first = pieces.next().value as Piece;

  const layout = layoutOf(estimator, first.text, conventions);
  checkDefaults(estimator, defaults, layout);
  const billingRun = new BillingRun(estimator, layout, defaults);
  let output = `${billingRun.headerLine()}\n`;
  const stream = new RowStream(layout.separator, (cells, row, broken) => {
    const line = row > layout.headerIndex + 1 && billingRun.line(cells, row, broken);
    if (line) output += `${line}\n`;
  });
  const progress = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
  };

  for (let piece: Piece | undefined = first; piece; piece = pieces.next().value as Piece | undefined) {
    stream.push(piece.text, piece.last);
    if (process.stdout.isTTY) progress("");
    await printPiece(output);
    output = "";
    progress(
      `Pricing: ${size > 0 ? `${Math.floor((100 * piece.bytesRead) / size)}%` : `${piece.bytesRead} bytes`}`,
    );
  }
  progress("");

  const summary = billingRun.summary();
  warn(
    `Columns used: ${formatList(layout.columns.map((column) => column.name))}.`,
    ...(decoder.guessedCodePage
      ? [
          "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”.",
        ]
      : []),
    ...describe(summary, estimator.tariff.currency),
  );
  return summary.refused > 0 ? 1 : 0;
}
