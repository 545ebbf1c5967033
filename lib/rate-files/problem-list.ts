import type { Problem } from "../values/refusal.ts";

/** In the order of the file, and each once. */
export function byLine(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );
}

/** A problem, or the one that ends a long list and stands for so many `more`. */
export type Listed = Problem & { more?: number };

const MOST_LISTED = 100;
const LONGEST_MESSAGE = 2000;

/** Takes the middle out of a very long message, since its place comes first and its fix last. */
export function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, half)} … ${message.slice(-half)}` : message;
}

/** The first problems of a file, in its order, and how many more there are. The `foremost` are the last to be cut. */
export function listOf(problems: readonly Problem[], foremost: readonly Problem[] = []): Listed[] {
  const all = [...byLine(foremost), ...byLine(problems)];
  const listed = byLine(all.slice(0, MOST_LISTED)).map((each) => ({
    ...each,
    message: shortened(each.message),
  }));
  const more = all.length - MOST_LISTED;
  if (more <= 0) return listed;
  const rest = more === 1 ? "There is 1 more" : `There are ${more.toLocaleString("en")} more`;
  return [
    ...listed,
    { input: "file", message: `${rest}. Mend those above, and check the file again.`, more },
  ];
}

/** How many problems a list stands for. */
export function countOf(problems: readonly Listed[]): number {
  return problems.reduce((count, { more = 1 }) => count + more, 0);
}
