import { existsSync, readFileSync } from "node:fs";
import { report } from "./figures.ts";

/** Linux's counts of CPU time. The first line adds up every core. */
const COUNTS = "/proc/stat";

function ticks(): { worked: number; stolen: number } {
  const [user = 0, nice = 0, system = 0, , , hard = 0, soft = 0, stolen = 0] = readFileSync(COUNTS, "utf8")
    .split(/\s+/)
    .slice(1, 9)
    .map(Number);
  return { worked: user + nice + system + hard + soft, stolen };
}

/** Runs a part, then says how much of the CPU time that it wanted went to other virtual machines. */
export async function withStolenTime(part: () => Promise<void> | void): Promise<void> {
  if (!existsSync(COUNTS)) return part();
  const before = ticks();
  await part();
  const after = ticks();
  const [worked, stolen] = [after.worked - before.worked, after.stolen - before.stolen];
  if (stolen > 0)
    report("CPU time withheld by the host", `${((100 * stolen) / (worked + stolen)).toFixed(0)}%`);
}
