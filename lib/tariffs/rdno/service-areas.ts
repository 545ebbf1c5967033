import { cite, type Rate } from "../../billing/rates.ts";
import { refuse } from "../../values/refusal.ts";
import { t } from "../../values/words.ts";
import { BYLAW } from "./bylaw.ts";

export const SERVICE_AREAS = [
  { value: "grindrod", label: "Grindrod" },
  { value: "gunter-ellison", label: "Gunter-Ellison Road" },
  { value: "mabel-lake-water", label: t`Mabel Lake water` },
  { value: "mabel-lake-sewer", label: t`Mabel Lake sewer` },
  { value: "silver-star", label: "Silver Star" },
  { value: "whitevale", label: "Whitevale" },
] as const;

export type ServiceArea = (typeof SERVICE_AREAS)[number]["value"];

/** Each water schedule prints the same five meter fees in this order, starting at its own item number. */
const METER_ITEMS = [
  "obstructedMeter",
  "newMeter",
  "meterInspection",
  "meterTest",
  "meterTampering",
] as const;
const FIRST_METER_ITEM = {
  grindrod: ["A", 4],
  "gunter-ellison": ["B", 4],
  "mabel-lake-water": ["C", 4],
  "silver-star": ["E", 5],
  whitevale: ["F", 3],
} as const;

export const METER_CLAUSE = "Schedules A, B, C, E and F";

export function meterSource(
  item: (typeof METER_ITEMS)[number],
  area: ServiceArea | undefined,
): Rate["source"] {
  if (!area) return cite(BYLAW, METER_CLAUSE);
  if (area === "mabel-lake-sewer")
    refuse("serviceArea", t`The sewer service has no meters. Choose Mabel Lake water for meter fees.`);
  const [schedule, first] = FIRST_METER_ITEM[area];
  return cite(BYLAW, `Schedule ${schedule}, item ${first + METER_ITEMS.indexOf(item)}`);
}
