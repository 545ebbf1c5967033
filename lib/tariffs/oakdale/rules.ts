import { atLeast, type Charge, once, perUnit, shareOf, totalOf } from "../../billing/charge.ts";
import { RateBook } from "../../billing/rate-book.ts";
import type { Omission } from "../../estimator/estimate.ts";
import type { Calculation } from "../../estimator/estimator.ts";
import { describeSoFar } from "../../estimator/season.ts";
import type { Values } from "../../inputs/field.ts";
import { daysAfter, formatDay, yearOf } from "../../values/calendar.ts";
import { toCents } from "../../values/decimal.ts";
import { formatMoney, formatNumber, formatQuantity, plainMoney, plainNumber } from "../../values/format.ts";
import { ACRE, ACRE_FOOT } from "../../values/units.ts";
import { t } from "../../values/words.ts";
import type { fields } from "./inputs.ts";
import { type Schedule, scheduleFor } from "./rates.ts";
import { type FindRate, waterCharges } from "./water.ts";

function deadlines({ dates }: Schedule, year: number): Pick<Calculation, "advice" | "notices"> {
  if (!dates) {
    return {
      advice: [
        t`The due dates and penalties for ${year} are not known: check your bill. Under the 2018 resolution, charges unpaid on 31 December stopped the next season's water.`,
      ],
      notices: [
        t`The ${year} schedule gives no instalments or billing periods. Those shown are taken from the 2018 resolution.`,
      ],
    };
  }
  return {
    advice: [
      t`The district must receive each instalment by 5 p.m. on its due date, or penalties apply. A postmark does not count.`,
      t`Pay all the water charges by ${formatDay(dates.cutOff)} to keep next season's water. A penalty is added to any still unpaid at 5 p.m. on ${formatDay(dates.waterPenalty)}.`,
    ],
    notices: [
      t`If any charge is unpaid on ${formatDay(dates.cutOff)}, the parcel gets no water next season until it is paid in full.`,
    ],
  };
}

export function calculate(values: Values<typeof fields>, book: RateBook): Calculation {
  const { area, drought, annexed, improvementDistrict, billDate } = values;
  const year = yearOf(values.year);
  const schedule = scheduleFor(values.year);
  const rate = book.open(schedule, values.year);
  const find: FindRate = (key) => book.find(schedule, values.year, key);
  const source = book.sets[0]?.source ?? schedule.document;
  const { dates } = schedule;

  const fixed = atLeast(rate("fixedMinimum"), perUnit(t`Fixed charge`, area, ACRE.name, rate("fixed")));
  const first = toCents(toCents(fixed.amount).dividedBy(2));
  const second = toCents(fixed.amount).minus(first);
  const water = waterCharges(values, find);
  const waterTotal = totalOf(water.charges);

  const extras: Charge[] = [];
  const notIncluded: Omission[] = [];
  const ifPriced = (key: string, label: string, charge: (label: string) => Charge): void => {
    if (find(key)) extras.push(charge(label));
    else
      notIncluded.push({
        label,
        reason: t`No price for ${year} is known. Ask the district.`,
        source,
      });
  };
  const byArea = (key: string, label: string): void =>
    ifPriced(key, label, () => perUnit(label, area, ACRE.name, rate(key)));

  if (drought)
    byArea("drought", schedule.droughtWaived ? t`Drought surcharge (what-if)` : t`Drought surcharge`);
  if (improvementDistrict !== "none")
    byArea(`district${improvementDistrict}`, t`Improvement district no. ${improvementDistrict}`);
  if (annexed && !find("annexed")) {
    notIncluded.push({
      label: t`Annexed-property rate`,
      reason: t`The ${year} rates have none, so the ordinary tiers are shown.`,
      source,
    });
  }
  if (values.lateFirst)
    ifPriced("firstPenalty", t`Late first instalment`, (label) =>
      shareOf(label, rate("firstPenalty"), first),
    );
  if (values.lateSecond) {
    ifPriced("secondPenalty", t`Late second instalment`, (label) =>
      shareOf(label, rate("secondPenalty"), second),
    );
    if (find("lateServiceCharge"))
      extras.push(once(t`Late service charge`, "charge", rate("lateServiceCharge")));
  }
  if (values.lateWater)
    ifPriced("waterPenalty", t`Late water charges`, (label) =>
      shareOf(label, rate("waterPenalty"), waterTotal),
    );

  const asIn2018 = dates ? "" : ` (${t`split as in 2018`})`;
  const instalments = [
    {
      label: t`Fixed charge, first instalment` + asIn2018,
      amount: plainMoney(first),
      ...(dates && { dueDate: dates.firstInstalment }),
    },
    {
      label: t`Fixed charge, second instalment` + asIn2018,
      amount: plainMoney(second),
      ...(dates && { dueDate: dates.secondInstalment }),
    },
  ];
  const dueDate = billDate && find("daysToPay") && daysAfter(billDate, rate("daysToPay").value.toNumber());
  const perAcre = water.use.dividedBy(area);
  const { advice, notices = [] } = deadlines(schedule, year);
  if (billDate && !dueDate)
    notices.push(t`The time allowed to pay in ${year} is not known, so no due date is shown.`);
  if (drought && schedule.droughtWaived)
    notices.push(t`The drought surcharge was not charged in ${year}. It is here as a what-if.`);

  return {
    period: t`the ${year} season`,
    billDate,
    summary: water.use.isZero()
      ? t`With no water used, the fixed charge of ${formatMoney(fixed.amount)} still applies.`
      : t`You have used ${formatQuantity(water.use, ACRE_FOOT.name, 2)}, or ${formatNumber(perAcre, 2)} for each acre.`,
    charges: [fixed, ...water.charges, ...extras],
    figures: [
      { name: "waterCharge", label: t`Charge for water`, value: plainMoney(waterTotal), unit: "$" },
      { name: "usePerAcre", label: t`Acre-feet per acre`, value: plainNumber(perAcre), unit: "" },
    ],
    tiers: water.tiers,
    payment: {
      instalments,
      ...(dueDate && { dueDate, dueFor: t`Water statement of ${formatDay(billDate)}` }),
    },
    bills: [
      ...instalments,
      ...water.bills,
      ...extras.map(({ label, amount }) => ({ label, amount: plainMoney(amount) })),
    ],
    advice,
    notices: [...describeSoFar(values.asOf), ...notices],
    notIncluded,
    assumptions: [
      annexed && find("annexed")
        ? t`The annexed price replaces the tiers, and the fixed charge still applies.`
        : t`Tier limits grow with the parcel's acres, and run on through the whole season.`,
      t`The minimum applies to the fixed charge on each parcel. The first instalment takes an odd cent.`,
      ...(dates
        ? [
            t`The resolution prints the water penalty's date a year early, before the season; it is read as the January after. Its 3% inflation rise was not applied.`,
          ]
        : []),
    ],
  };
}
