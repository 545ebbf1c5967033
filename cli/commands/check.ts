import { MAX_RATE_FILE_MEGABYTES } from "../../lib/owrs/limits.ts";
import { readOwrs } from "../../lib/owrs/read-owrs.ts";
import { formatQuantity } from "../../lib/values/format.ts";
import type { Call } from "../arguments.ts";
import { readTextFile } from "../files.ts";
import { print } from "../terminal.ts";

export function run({ words: [path = ""] }: Call): number {
  const read = readOwrs(readTextFile(path, MAX_RATE_FILE_MEGABYTES));
  const [errors, doubts] = read.ok ? [read.errors, read.doubts] : [read.problems, []];
  const counts = `${formatQuantity(String(errors.length), "error|errors")}, ${formatQuantity(String(doubts.length), "doubtful figure|doubtful figures")}.`;
  print(
    ...errors.map(({ message }) => `Error. ${message}`),
    ...doubts.map(({ message }) => `Doubtful. ${message}`),
    read.ok ? `${read.estimator.name}: ${counts}` : `The file cannot be used: ${counts}`,
  );
  return errors.length > 0 ? 1 : 0;
}
