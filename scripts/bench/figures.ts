export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** Prints one figure. A missed target fails the run. */
export function report(name: string, figure: string, target?: { text: string; met: boolean }): void {
  console.log(
    `${name.padEnd(58)} ${figure.padEnd(34)} ${target ? `${target.met ? "meets" : "MISSES"} ${target.text}` : ""}`.trimEnd(),
  );
  if (target && !target.met) process.exitCode = 1;
}
