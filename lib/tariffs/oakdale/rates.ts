import { type RateRow, type RateTable, yearlySets } from "../../billing/rates.ts";
import { t } from "../../values/words.ts";

/** One year's schedule. Tiers are the rows `tier1`, `tier2`… with `tier1Limit`…; a missing row is a charge with no published price. */
export interface Schedule extends RateTable {
  /** Whether the district resolved not to charge the drought surcharge that year. */
  droughtWaived?: boolean;
  dates?: { firstInstalment: string; secondInstalment: string; waterPenalty: string; cutOff: string };
}

const LIMITS = ["tier1Limit", "tier2Limit", "tier3Limit", "tier4Limit"];

function district(number: number, price: string): Record<string, RateRow> {
  const label = t`Improvement district no. ${number}`;
  return {
    [`district${number}`]: {
      label,
      kind: "price",
      unit: t`per acre`,
      clause: "Improvement districts",
      values: price,
    },
  };
}

// prettier-ignore
const SCHEDULE_2018: Schedule = {
  title: t`Agricultural water user rates, 2018`,
  document: "Resolution No. 2017-78",
  sets: yearlySets(2018),
  rows: {
    fixed: { label: t`Fixed charge`, kind: "price", unit: t`per acre`, clause: "Exhibit A, Fixed Charge", values: "27.81" },
    fixedMinimum: { label: t`Minimum fixed charge`, kind: "price", unit: t`per parcel`, clause: "Exhibit A, Fixed Charge", values: "55.62" },
    tier1: { label: t`Tier 1 price`, kind: "price", unit: t`per acre-foot`, clause: "Exhibit A, Tier 1", values: "3.24" },
    tier1Limit: { label: t`Tier 1 ends`, kind: "limit", unit: t`acre-feet per acre`, positive: true, clause: "Exhibit A, Tier 1", values: "3" },
    tier2: { label: t`Tier 2 price`, kind: "price", unit: t`per acre-foot`, clause: "Exhibit A, Tier 2", values: "6.44" },
    tier2Limit: { label: t`Tier 2 ends`, kind: "limit", unit: t`acre-feet per acre`, clause: "Exhibit A, Tier 2", values: "5" },
    tier3: { label: t`Tier 3 price`, kind: "price", unit: t`per acre-foot`, clause: "Exhibit A, Tier 3", values: "8.55" },
    tier3Limit: { label: t`Tier 3 ends`, kind: "limit", unit: t`acre-feet per acre`, clause: "Exhibit A, Tier 3", values: "7", needs: ["tier4"] },
    tier4: { label: t`Tier 4 price`, kind: "price", unit: t`per acre-foot`, clause: "Exhibit A, Tier 4", values: "10.71", needs: ["tier3Limit"] },
    tier4Limit: { label: t`Tier 4 ends`, kind: "limit", unit: t`acre-feet per acre`, clause: "Exhibit A, Tier 4", values: "8", needs: ["tier4", "tier5"] },
    tier5: { label: t`Tier 5 price`, kind: "price", unit: t`per acre-foot`, clause: "Exhibit A, Tier 5", values: "21.37", needs: ["tier4Limit"] },
    drought: { label: t`Drought surcharge (not implemented)`, kind: "price", unit: t`per acre`, clause: "Exhibit A, Drought Surcharge", values: "6.28" },
    firstPenalty: { label: t`Penalty on a late first instalment`, kind: "percent", unit: "", clause: t`penalties on fixed charges`, values: "10" },
    secondPenalty: { label: t`Penalty on a late second instalment`, kind: "percent", unit: "", clause: t`penalties on fixed charges`, values: "5" },
    lateServiceCharge: { label: t`Service charge on a late second instalment`, kind: "price", unit: "", clause: t`penalties on fixed charges`, values: "5.00" },
    waterPenalty: { label: t`Penalty on late water charges`, kind: "percent", unit: "", clause: t`penalties on volumetric charges`, values: "10" },
    daysToPay: { label: t`Time to pay a water bill`, kind: "limit", unit: t`days`, whole: true, max: 365, clause: t`volumetric billing`, values: "30" },
  },
  rising: LIMITS,
  droughtWaived: true,
  // The water penalty's date is printed as 2 January 2018, before the season that it concerns.
  dates: { firstInstalment: "2018-01-02", secondInstalment: "2018-06-20", waterPenalty: "2019-01-02", cutOff: "2018-12-31" },
};

// prettier-ignore
const SCHEDULE_2026: Schedule = {
  title: t`Agricultural water user rates, 2026`,
  document: "2026 Schedule of Agricultural Water User Rates",
  sets: yearlySets(2026),
  rows: {
    fixed: { label: t`Fixed charge`, kind: "price", unit: t`per acre`, clause: "Fixed charge", values: "36.63" },
    fixedMinimum: { label: t`Minimum fixed charge`, kind: "price", unit: t`per parcel`, clause: "Fixed charge", values: "73.26" },
    tier1: { label: t`Tier 1 price`, kind: "price", unit: t`per acre-foot`, clause: t`first tier`, values: "4.19" },
    tier1Limit: { label: t`Tier 1 ends`, kind: "limit", unit: t`acre-feet per acre`, positive: true, clause: t`first tier`, values: "4" },
    tier2: { label: t`Tier 2 price`, kind: "price", unit: t`per acre-foot`, clause: t`second tier`, values: "11.10" },
    tier2Limit: { label: t`Tier 2 ends`, kind: "limit", unit: t`acre-feet per acre`, clause: t`second tier`, values: "6" },
    tier3: { label: t`Tier 3 price`, kind: "price", unit: t`per acre-foot`, clause: t`third tier`, values: "27.70" },
    annexed: { label: t`Water for annexed properties`, kind: "price", unit: t`per acre-foot`, clause: "Tier 2 annexed properties", values: "59.31" },
    drought: { label: t`Drought surcharge, if declared`, kind: "price", unit: t`per acre`, clause: "Drought surcharge", values: "8.29" },
    ...district(1, "13.85"), ...district(2, "17.50"), ...district(8, "20.00"), ...district(13, "2.50"),
    ...district(19, "4.00"), ...district(20, "15.50"), ...district(21, "34.00"), ...district(26, "69.00"),
    ...district(29, "11.50"), ...district(31, "3.00"), ...district(36, "15.50"), ...district(38, "7.50"),
    ...district(48, "20.00"),
  },
  rising: LIMITS,
};

/** Oldest first. */
export const SCHEDULES: readonly Schedule[] = [SCHEDULE_2018, SCHEDULE_2026];

/** A year that a rate sheet added follows the schedule before it, without that year's own dates and waiver. */
export function scheduleFor(year: string): Schedule {
  const schedule = SCHEDULES.findLast(({ sets }) => sets.some(({ id }) => id <= year)) ?? SCHEDULE_2018;
  return schedule.sets.some(({ id }) => id === year)
    ? schedule
    : { ...schedule, dates: undefined, droughtWaived: false };
}

export const PERIODS = [
  { input: "useToMay", label: t`Water to 31 May`, last: "05-31" },
  { input: "useJunJul", label: t`Water in June and July`, last: "07-31" },
  { input: "useFromAug", label: t`Water from 1 August` },
] as const;
