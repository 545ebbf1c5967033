import { RateBook } from "../../billing/rate-book.ts";
import { type RateSet, rateTable } from "../../billing/rates.ts";
import type { Tariff } from "../../estimator/estimator.ts";
import { formatMonth, type Month } from "../../values/calendar.ts";
import { t } from "../../values/words.ts";

export const TARIFF: Tariff = {
  utility: "Hemlock Utility Services Ltd.",
  title: "Water Tariff No. 4",
  region: t`Fraser Valley, British Columbia`,
  currency: "CAD",
  untaxed: true,
};

const document = TARIFF.title;

export const FIRST_MONTH: Month = "2024-09";

const sets: RateSet[] = [FIRST_MONTH, "2026-05", "2027-05"].map((id) => ({
  id,
  label: formatMonth(id),
  from: `${id}-01`,
}));

export function setFor(month: Month, { known }: RateBook): RateSet | undefined {
  return known.rateSets.findLast(({ id }) => id <= month);
}

// prettier-ignore
export const MONTHLY = rateTable({
  title: t`Schedules C and D: monthly flat rates`,
  document,
  sets,
  rows: {
    home3: { label: t`Home, up to 3 bedrooms`, kind: "price", unit: t`per month`, clause: "Schedule C, Residential 3", values: ["108.00", "130.00", "145.00"] },
    home4: { label: t`Home, 4 bedrooms`, kind: "price", unit: t`per month`, clause: "Schedule C, Residential 4", values: ["144.00", "174.00", "193.00"] },
    home5: { label: t`Home, 5 bedrooms`, kind: "price", unit: t`per month`, clause: "Schedule C, Residential 5", values: ["180.00", "217.00", "242.00"] },
    home6: { label: t`Home, 6 bedrooms`, kind: "price", unit: t`per month`, clause: "Schedule C, Residential 6", values: ["216.00", "260.00", "290.00"] },
    bedroomsPerHome: { label: t`Bedrooms that equal one home`, kind: "factor", unit: "", positive: true, max: 100, clause: "Schedule C, note 3", values: "3" },
    bedsPerHome: { label: t`Bunkhouse beds that equal one home`, kind: "factor", unit: "", positive: true, max: 100, clause: "Schedule C, note 4", values: "6" },
    commercialLarge: { label: t`Large business`, kind: "price", unit: t`per month`, clause: "Schedule D, Commercial - Large", values: ["5368.00", "6461.00", "7207.00"] },
    commercialLow: { label: t`Low-use business`, kind: "price", unit: t`per month`, clause: "Schedule D, Commercial - Low usage", values: ["118.00", "142.00", "159.00"] },
    condoCommon: { label: t`Condominium common areas`, kind: "price", unit: t`per month`, clause: "Schedule D, Commercial - Condo Common", values: ["118.00", "142.00", "159.00"] },
    reserveShare: { label: t`Share kept for the replacement reserve`, kind: "percent", unit: "", max: 100, clause: "Schedules C and D, note 1", values: ["15", "18", "18"] },
    newCustomer: { label: t`New-customer charge`, kind: "price", unit: "", clause: "section 1(d)", values: "200.00" },
    daysToPay: { label: t`Time to pay`, kind: "limit", unit: t`business days`, whole: true, max: 100, clause: "section 2", values: "15" },
    rebateHours: { label: t`An interruption earns a rebate after`, kind: "limit", unit: t`hours`, clause: "section 6", values: "48" },
  },
});

// prettier-ignore
export const AVAILABILITY = rateTable({
  title: t`Schedule G: availability of service`,
  document,
  sets,
  rows: {
    home3: MONTHLY.rows.home3,
    availabilityShare: { label: t`Availability charge`, kind: "percent", unit: t`of the home rate`, clause: "Schedule G", values: "70" },
    reserveShare: { ...MONTHLY.rows.reserveShare, clause: "Schedule G, note 2" },
    daysToPay: MONTHLY.rows.daysToPay,
  },
});

// prettier-ignore
export const FEES = rateTable({
  title: t`One-time charges`,
  document,
  sets: [
    {
      id: "2024",
      label: formatMonth(FIRST_MONTH),
      from: `${FIRST_MONTH}-01`,
      confirmed: "2026-06-11",
      about: t`These fees were accepted for filing on 11 June 2026, with effect from September 2024.`,
    },
  ],
  rows: {
    turnOn: { label: t`Turn-on fee`, kind: "price", unit: t`each`, clause: "section 1(b)", values: "200.00" },
    shutOff: { label: t`Shut-off charge`, kind: "price", unit: t`each`, clause: "section 1(c)", values: "25.00" },
    newCustomer: MONTHLY.rows.newCustomer,
    latePayment: { label: t`Late payment charge`, kind: "price", unit: t`per bill`, clause: "section 2", values: "25.00" },
    returnedCheque: { label: t`Returned cheque`, kind: "price", unit: t`each`, clause: "section 2", values: "40.00" },
    collection: { label: t`Collection charge`, kind: "price", unit: t`per visit`, clause: "section 3", values: "50.00" },
    firstFine: { label: t`First watering fine in a year`, kind: "price", unit: "", clause: "section 7", values: "200.00" },
    laterFine: { label: t`Each later watering fine`, kind: "price", unit: t`each`, clause: "section 7", values: "500.00" },
    extensionDeposit: { label: t`Deposit to apply for an extension`, kind: "price", unit: "", clause: "section 19", values: "200.00" },
    sharingYears: { label: t`Later customers share a main's cost for`, kind: "limit", unit: t`years`, max: 100, clause: "section 19.7", values: "5" },
    curbStop: { label: t`Connection to an existing curb stop`, kind: "price", unit: "", clause: "Schedule A (b)", values: "300.00" },
    arrearsInterest: { label: t`Interest on availability arrears`, kind: "percent", unit: t`a year`, clause: "Schedule G, note 5", values: "18" },
  },
});
