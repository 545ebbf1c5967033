import { BillingRun, type RunSummary } from "@/lib/batch/billing-run.ts";
import { RunReport } from "@/lib/batch/run-report.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { acceptsInput } from "@/lib/estimator/read-inputs.ts";
import { priceTotal } from "@/lib/estimator/run-estimator.ts";
import type { Conventions, Texts } from "@/lib/inputs/field.ts";
import { inputsUnder } from "@/lib/planning/rate-history.ts";
import type { Layout } from "@/lib/tables/layout.ts";
import { RowStream } from "@/lib/tables/row-stream.ts";
import type { TableText } from "@/lib/tables/table-file.ts";
import { Decimal } from "@/lib/values/decimal.ts";

export interface Plan {
  estimator: Estimator;
  table: TableText;
  layout: Layout;
  defaults: Texts;
  conventions: Conventions;
  /** The rates to compare with: one of the estimator's sets, or another rate file's newest. */
  other?: { label: string; estimator: Estimator; set?: string };
}

export interface Finished {
  plan: Plan;
  summary: RunSummary;
  report: RunReport;
  leftOut: string[];
  priced: Blob;
}

/** The page gets its turn this often, and text is cut into rows this much at a time. */
const [SLICE_MS, SLICE_LENGTH] = [30, 1024];

function repricer({ estimator, set }: NonNullable<Plan["other"]>): (inputs: Texts) => Decimal | undefined {
  return (inputs) => {
    const own = Object.fromEntries(Object.entries(inputs).filter(([name]) => acceptsInput(estimator, name)));
    // A sheet's `rates` overrules its `year`, which may be one that only the first rates have.
    if (set && estimator.dating?.override) delete own[estimator.dating.input];
    const result = priceTotal(estimator, set ? inputsUnder(estimator, own, set) : own);
    return result.ok ? result.total : undefined;
  };
}

/** Unlike a timer, a message is not slowed down in a tab that is out of view. */
function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Prices every row, a slice at a time. Undefined if it is stopped. */
export async function runAccounts(
  plan: Plan,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Finished | undefined> {
  const { estimator, table, layout, defaults, conventions, other } = plan;
  const report = new RunReport();
  const run = new BillingRun(estimator, layout, defaults, conventions, {
    reprice: other && repricer(other),
    onAccount: (account) => report.add(account),
  });
  // The mark tells a spreadsheet that the file is UTF-8.
  let lines = [`\uFEFF${run.headerLine()}\n`];
  const parts: string[] = [];
  const stream = new RowStream(layout.separator, (cells, row, broken) => {
    const line = run.line(cells, row, broken);
    if (line) lines.push(`${line}\n`);
  });
  const { text } = table;
  for (let at = 0, paused = 0; at < text.length; at += SLICE_LENGTH) {
    stream.push(text.slice(at, at + SLICE_LENGTH), at + SLICE_LENGTH >= text.length);
    if (performance.now() - paused < SLICE_MS) continue;
    parts.push(lines.join(""));
    lines = [];
    onProgress(at / text.length);
    await nextTurn();
    if (signal.aborted) return undefined;
    paused = performance.now();
  }
  return {
    plan,
    summary: run.summary(),
    report,
    leftOut: run.leftOut.describe(),
    priced: new Blob([...parts, ...lines], { type: "text/csv;charset=utf-8" }),
  };
}
