import { type Day, yearOf } from "../values/calendar.ts";
import { nameOfUnit } from "../values/format.ts";
import type { Unit } from "../values/units.ts";
import { t } from "../values/words.ts";

const DAYS = ["04-15", "05-15", "06-15", "07-01", "07-15"];
/** Made-up readings for the first half of a season. */
const METRIC = ["41200", "41900", "43050", "43900", "44800"];
const CUSTOMARY = ["812.0", "834.5", "871.0", "895.5", "919.0"];

export function sampleReadings(unit: Unit, today: Day): string {
  const year = yearOf(today) - (today.slice(5) < "07-15" ? 1 : 0);
  const readings = unit.metric ? METRIC : CUSTOMARY;
  const heading = `${t`Date`},${t`Reading`} (${nameOfUnit(unit.name).normalize("NFKC")})`;
  return `${[heading, ...DAYS.map((day, at) => `${year}-${day},${readings[at]}`)].join("\n")}\n`;
}
