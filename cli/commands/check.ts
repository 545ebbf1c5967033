import { MAX_RATE_FILE_MEGABYTES } from "../../lib/rate-files/limits.ts";
import { openRateFile } from "../../lib/sheets/open-rate-file.ts";
import type { SampleCheck } from "../../lib/sheets/parsing/samples.ts";
import { formatList, formatMoney, formatQuantity } from "../../lib/values/format.ts";
import type { Call } from "../arguments.ts";
import { readTextFile } from "../files.ts";
import { aligned, print } from "../terminal.ts";

function count(items: readonly unknown[], noun: string): string {
  return formatQuantity(String(items.length), noun);
}

/** A sample that differs shows its lines, since one of them is the cause. */
function describe({ matches, message, result }: SampleCheck): string[] {
  if (matches || !result.ok) return [message];
  const { lines, currency } = result.estimate;
  return [
    message,
    ...aligned(
      lines.map(({ label, working, amount }) => [label, `${working} = ${formatMoney(amount, currency)}`]),
    ),
  ];
}

export async function run({ words: [path = ""] }: Call): Promise<number> {
  const read = await openRateFile(readTextFile(path, MAX_RATE_FILE_MEGABYTES));
  const [errors, samples] = read.ok ? [read.errors, read.samples] : [read.problems, []];
  const wrong = samples.filter(({ matches }) => !matches);
  const doubts = read.ok
    ? read.doubts.filter(({ message }) => !wrong.some((sample) => message.endsWith(sample.message)))
    : [];
  const counts = `${count(errors, "error|errors")}, ${count(doubts, "doubtful figure|doubtful figures")}.`;
  print(
    ...errors.map(({ message }) => `Error. ${message}`),
    ...doubts.map(({ message }) => `Doubtful. ${message}`),
    ...samples.flatMap(describe),
    read.ok
      ? `${formatList(read.estimators.map(({ name }) => name))}: ${counts}`
      : `The file cannot be used: ${counts}`,
  );
  if (read.ok && read.kind === "sheet")
    print(
      samples.length > 0
        ? `Matched: ${samples.length - wrong.length} of ${count(samples, "sample|samples")}.`
        : "There is no sample bill. Add a real one: only that shows a miscopied figure.",
    );
  return errors.length + wrong.length > 0 ? 1 : 0;
}
