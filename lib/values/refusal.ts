export interface Problem {
  /** The input's name, or `file`. */
  input: string;
  message: string;
  /** The line or row of a file. */
  line?: number;
  /** Set when a required input was left blank. */
  missing?: true;
  /** Where a file leaves something open, the ways to settle it, each as the options to add. */
  replies?: { label: string; answers: Readonly<Record<string, string>> }[];
}

export type Refused = { ok: false; problems: Problem[] };

/** Thrown inside `lib/` to give up on bad input. `orRefused` turns it into a result at each public call. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function refuse(input: string, message: string, line?: number): never {
  throw new Refusal({ input, message, ...(line !== undefined && { line }) });
}

export function orRefused<T>(work: () => T): T | Refused {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: [error.problem] };
    throw error;
  }
}

export function problemsOf(result: { ok: true } | Refused | undefined): Problem[] {
  return result?.ok === false ? result.problems : [];
}
