import { RateBook } from "../../billing/rate-book.ts";
import { type RateSet, rateTable } from "../../billing/rates.ts";
import type { Tariff } from "../../estimator/estimator.ts";
import { formatMonth, type Month } from "../../values/calendar.ts";

export const TARIFF: Tariff = {
  utility: "Hemlock Utility Services Ltd.",
  title: "Water Tariff No. 4",
  region: "Fraser Valley, British Columbia",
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
  title: "Schedules C and D: monthly flat rates",
  document,
  sets,
  rows: {
    home3: { label: "Home, up to 3 bedrooms", kind: "price", unit: "per month", clause: "Schedule C, Residential 3", values: ["108.00", "130.00", "145.00"] },
    home4: { label: "Home, 4 bedrooms", kind: "price", unit: "per month", clause: "Schedule C, Residential 4", values: ["144.00", "174.00", "193.00"] },
    home5: { label: "Home, 5 bedrooms", kind: "price", unit: "per month", clause: "Schedule C, Residential 5", values: ["180.00", "217.00", "242.00"] },
    home6: { label: "Home, 6 bedrooms", kind: "price", unit: "per month", clause: "Schedule C, Residential 6", values: ["216.00", "260.00", "290.00"] },
    bedroomsPerHome: { label: "Bedrooms that equal one home", kind: "factor", unit: "", positive: true, max: 100, clause: "Schedule C, note 3", values: "3" },
    bedsPerHome: { label: "Bunkhouse beds that equal one home", kind: "factor", unit: "", positive: true, max: 100, clause: "Schedule C, note 4", values: "6" },
    commercialLarge: { label: "Large business", kind: "price", unit: "per month", clause: "Schedule D, Commercial - Large", values: ["5368.00", "6461.00", "7207.00"] },
    commercialLow: { label: "Low-use business", kind: "price", unit: "per month", clause: "Schedule D, Commercial - Low usage", values: ["118.00", "142.00", "159.00"] },
    condoCommon: { label: "Condominium common areas", kind: "price", unit: "per month", clause: "Schedule D, Commercial - Condo Common", values: ["118.00", "142.00", "159.00"] },
    reserveShare: { label: "Share kept for the replacement reserve", kind: "percent", unit: "", max: 100, clause: "Schedules C and D, note 1", values: ["15", "18", "18"] },
    daysToPay: { label: "Time to pay", kind: "limit", unit: "business days", whole: true, max: 100, clause: "section 2", values: "15" },
    rebateHours: { label: "An interruption earns a rebate after", kind: "limit", unit: "hours", clause: "section 6", values: "48" },
  },
});

// prettier-ignore
export const AVAILABILITY = rateTable({
  title: "Schedule G: availability of service",
  document,
  sets,
  rows: {
    home3: MONTHLY.rows.home3,
    availabilityShare: { label: "Availability charge", kind: "percent", unit: "of the home rate", clause: "Schedule G", values: "70" },
    reserveShare: { ...MONTHLY.rows.reserveShare, clause: "Schedule G, note 2" },
    daysToPay: MONTHLY.rows.daysToPay,
  },
});

// prettier-ignore
export const FEES = rateTable({
  title: "One-time charges",
  document,
  sets: [
    {
      id: "2024",
      label: formatMonth(FIRST_MONTH),
      from: `${FIRST_MONTH}-01`,
      confirmed: "2026-06-11",
      about: "These fees were accepted for filing on 11 June 2026, with effect from September 2024.",
    },
  ],
  rows: {
    turnOn: { label: "Turn-on fee", kind: "price", unit: "each", clause: "section 1(b)", values: "200.00" },
    shutOff: { label: "Shut-off charge", kind: "price", unit: "each", clause: "section 1(c)", values: "25.00" },
    newCustomer: { label: "New-customer charge", kind: "price", unit: "", clause: "section 1(d)", values: "200.00" },
    latePayment: { label: "Late payment charge", kind: "price", unit: "per bill", clause: "section 2", values: "25.00" },
    returnedCheque: { label: "Returned cheque", kind: "price", unit: "each", clause: "section 2", values: "40.00" },
    collection: { label: "Collection charge", kind: "price", unit: "per visit", clause: "section 3", values: "50.00" },
    firstFine: { label: "First watering fine in a year", kind: "price", unit: "", clause: "section 7", values: "200.00" },
    laterFine: { label: "Each later watering fine", kind: "price", unit: "each", clause: "section 7", values: "500.00" },
    extensionDeposit: { label: "Deposit to apply for an extension", kind: "price", unit: "", clause: "section 19", values: "200.00" },
    sharingYears: { label: "Later customers share a main's cost for", kind: "limit", unit: "years", max: 100, clause: "section 19.7", values: "5" },
    curbStop: { label: "Connection to an existing curb stop", kind: "price", unit: "", clause: "Schedule A (b)", values: "300.00" },
    arrearsInterest: { label: "Interest on availability arrears", kind: "percent", unit: "a year", clause: "Schedule G, note 5", values: "18" },
  },
});
