import { useEffect, useState } from "react";
import type { OpenedRateFile } from "@/lib/sheets/open-rate-file.ts";
import type { SampleCheck } from "@/lib/sheets/parsing/samples.ts";

/** How long the samples may keep the page busy at one go, and in all. */
const SLICE_MS = 30;
const BUDGET_MS = 3000;

/** Prices a file's samples after its calculator has been drawn. `finished` is set once no more will be. */
export function useSampleChecks({ checkSamples }: OpenedRateFile): {
  checks: SampleCheck[];
  finished: boolean;
} {
  const [progress, setProgress] = useState({ checks: [] as SampleCheck[], finished: false });
  useEffect(() => {
    const pending = checkSamples()[Symbol.iterator]();
    const checks: SampleCheck[] = [];
    let spent = 0;
    function work(): void {
      const start = performance.now();
      let finished = false;
      while (!finished && performance.now() - start < SLICE_MS) {
        const next = pending.next();
        if (next.done) finished = true;
        else checks.push(next.value);
      }
      spent += performance.now() - start;
      finished ||= spent > BUDGET_MS;
      setProgress({ checks: [...checks], finished });
      if (!finished) timer = setTimeout(work, SLICE_MS);
    }
    let timer = setTimeout(work, SLICE_MS);
    return () => clearTimeout(timer);
  }, [checkSamples]);
  return progress;
}
