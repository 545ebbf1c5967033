import { nameOfUnit } from "../values/format.ts";
import type { Unit } from "../values/units.ts";
import { t } from "../values/words.ts";

const DAYS = ["2026-04-15", "2026-05-15", "2026-06-15", "2026-07-01", "2026-07-15"];
/** Made-up seasons, each on course to pass a limit of its worked example. */
const METRIC = ["41200", "41900", "43050", "43900", "44800"];
const CUSTOMARY = ["812.0", "834.5", "871.0", "895.5", "919.0"];

export function sampleReadings(unit: Unit): string {
  const readings = unit.metric ? METRIC : CUSTOMARY;
  const heading = `${t`Date`},${t`Reading`} (${nameOfUnit(unit.name).normalize("NFKC")})`;
  return `${[heading, ...DAYS.map((day, at) => `${day},${readings[at]}`)].join("\n")}\n`;
}
