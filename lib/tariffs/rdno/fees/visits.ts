import { cite, citing } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import type { Decimal } from "../../../values/decimal.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { meterSource } from "../service-areas.ts";
import { LOCAL } from "./rates.ts";
import { atCost, counted, type Request } from "./request.ts";

type MeterFee = "obstructedMeter" | "meterInspection" | "meterTest" | "meterTampering";

export function meterFee({ values, book }: Request, fee: MeterFee, count: Decimal, unit: string): Fees {
  return counted(LOCAL.rows[fee].label, count, unit, () =>
    citing(book.open(LOCAL, values.year)(fee), meterSource(fee, values.serviceArea)),
  );
}

function dataEntry({ values: { backflowReports, serviceArea, year }, book }: Request): Fees {
  if (backflowReports.isZero()) return {};
  const { label } = LOCAL.rows.dataEntry;
  if (serviceArea && serviceArea !== "grindrod" && serviceArea !== "silver-star") {
    return {
      notIncluded: [
        {
          label,
          reason: t`Only the Grindrod and Silver Star schedules put a price on it.`,
          source: cite(BYLAW, LOCAL.rows.dataEntry.clause),
        },
      ],
    };
  }
  return {
    ...counted(label, backflowReports, "report|reports", () => book.open(LOCAL, year)("dataEntry")),
    advice: [
      t`Have your tester enter backflow reports online, which is free (${cite(BYLAW, "section I.6")}).`,
    ],
    assumptions: [
      t`The data entry fee is printed for Grindrod and Silver Star. Silver Star's “45.00” up to 2022 is read as a struck-out $15.`,
    ],
  };
}

function operatorVisits(request: Request): Fees {
  const { values, rate } = request;
  // G.16(d) is charged “in addition to Operator Service Fee”, so each such occasion brings a visit.
  const times = values.operatorVisits.plus(values.unauthorisedTurns);
  if (times.isZero()) return {};
  const minimum = rate("operatorMinimum");
  return {
    ...atCost(request, {
      label: t`Operator visit`,
      direct: values.operatorCost,
      source: minimum.source,
      minimum,
      times,
    }),
    advice: values.operatorVisits.isZero()
      ? []
      : [
          t`Book a visit 48 business hours ahead, for a routine round, to avoid travel and overtime charges (${cite(BYLAW, "section I.8")}).`,
        ],
  };
}

export function visitFees(request: Request): Fees[] {
  const { values } = request;
  return [
    values.newMeter
      ? atCost(request, {
          label: t`New meter`,
          direct: values.newMeterCost,
          source: meterSource("newMeter", values.serviceArea),
        })
      : {},
    meterFee(request, "meterInspection", values.meterInspections, "visit|visits"),
    meterFee(request, "meterTest", values.meterTests, "test|tests"),
    meterFee(request, "obstructedMeter", values.obstructedPeriods, "billing period|billing periods"),
    dataEntry(request),
    operatorVisits(request),
    values.directCost.isZero()
      ? {}
      : atCost(
          request,
          { label: t`Other work`, direct: values.directCost, source: cite(BYLAW, "Schedule G, item 14") },
          "with deposit",
        ),
  ];
}
