import { perUnit } from "../../../billing/charge.ts";
import { cite } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import { yearOf } from "../../../values/calendar.ts";
import { formatMoney } from "../../../values/format.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { FINES } from "./rates.ts";
import { atCost, counted, type Request } from "./request.ts";
import { meterFee } from "./visits.ts";

function fines({ values: { offenceDays, year }, book }: Request): Fees {
  if (offenceDays.isZero()) return {};
  const rate = book.open(FINES, year);
  const least = formatMoney(rate("leastFine").value.times(offenceDays));
  const greatest = formatMoney(rate("greatestFine").value.times(offenceDays));
  return {
    notIncluded: [
      {
        label: t`Fines`,
        reason: t`On conviction a court sets them between ${least} and ${greatest}, plus costs. Tickets are priced in Bylaws No. 2908 and 2909.`,
        source: cite(BYLAW, "sections S.1 and S.2"),
      },
    ],
  };
}

function unauthorisedTurns({ values: { unauthorisedTurns: times, year }, rate }: Request): Fees {
  if (times.isZero()) return {};
  const fee = rate("unauthorisedTurn");
  const added = t`The fee for turning the service on or off yourself was added on 19 May 2021 (${fee.source}).`;
  return {
    charges: fee.value.isZero() ? [] : [perUnit(t`Unauthorised turn on or off`, times, "time|times", fee)],
    notices: yearOf(year) <= 2021 ? [added] : [],
    assumptions: [t`Each unauthorised turn on or off brings an operator's visit, to check it.`],
  };
}

export function unauthorisedUseFees(request: Request): Fees[] {
  const { values, rate } = request;
  return [
    meterFee(request, "meterTampering", values.meterTampering, "time|times"),
    counted(t`Hydrant tampering`, values.hydrantTamperingDays, "day|days", () => rate("hydrantTampering")),
    counted(t`Use without approval`, values.unapprovedDeviceDays, "day|days", () => rate("unapprovedDevice")),
    unauthorisedTurns(request),
    values.systemTampering
      ? atCost(request, {
          label: t`Repair after tampering`,
          direct: values.systemTamperingCost,
          source: cite(BYLAW, "Schedule G, item 16(b)"),
        })
      : {},
    fines(request),
  ];
}
