import { stepName } from "../billing/tiers.ts";
import { formatDay } from "../values/calendar.ts";
import { Decimal } from "../values/decimal.ts";
import { type Currency, formatMoney, formatQuantity } from "../values/format.ts";
import { t } from "../values/words.ts";
import type { Limit, Outlook } from "./outlook.ts";

function nameOf({ label, volume }: Limit, unit: string): string {
  const [tier, amount] = [stepName(label).replace(/^the /, ""), formatQuantity(volume, unit, 2)];
  return label === t`Allocation` ? t`your allocation of ${amount}` : t`the ${tier} limit of ${amount}`;
}

function describeCrossing({ projections }: Outlook, limit: string): string {
  const [first, last] = projections
    .flatMap(({ crossing }) => crossing ?? [])
    .sort()
    .map(formatDay);
  if (!first) return t`At either pace, you stay within ${limit}.`;
  if (!last)
    return projections.find(({ crossing }) => crossing)?.name === "recent"
      ? t`At your recent pace you cross ${limit} on ${first}. At the other pace you stay within it.`
      : t`At your average pace you cross ${limit} on ${first}. At the other pace you stay within it.`;
  return first === last
    ? t`You are on course to cross ${limit} on ${first}.`
    : t`You are on course to cross ${limit} between ${first} and ${last}.`;
}

/** The outlook in sentences, the most pressing first. */
export function describeOutlook(outlook: Outlook, unit: string, currency?: Currency): string[] {
  const { passed, next, projections, end, dailyAllowance, feeSoFar, kind, limits } = outlook;
  const fee = outlook.feeLabel.toLowerCase();
  const sentences: string[] = [];
  if (passed) {
    const limit = nameOf(passed, unit);
    sentences.push(
      passed.day ? t`You passed ${limit} on about ${formatDay(passed.day)}.` : t`You passed ${limit}.`,
    );
  }
  if (projections.length === 0) {
    const ended =
      kind === "season" ? t`The season ended on ${formatDay(end)}.` : t`The bill ended on ${formatDay(end)}.`;
    return [
      ...sentences,
      `${ended} ${t`On these readings, the ${fee} is ${formatMoney(feeSoFar, currency)}.`}`,
    ];
  }

  if (next) sentences.push(describeCrossing(outlook, nameOf(next, unit)));
  else if (limits.length > 0) sentences.push(t`You are in the top tier, so there is no further limit.`);
  const fees = projections.map((projection) => projection.fee);
  const low = formatMoney(Decimal.min(...fees), currency);
  const high = formatMoney(Decimal.max(...fees), currency);
  sentences.push(
    low === high
      ? t`By ${formatDay(end)}, the ${fee} comes to ${low}.`
      : t`By ${formatDay(end)}, the ${fee} comes to ${low} to ${high}.`,
  );
  if (dailyAllowance)
    sentences.push(
      t`To stay within the limit, use no more than ${formatQuantity(dailyAllowance, unit, 6)} a day from your last reading on.`,
    );
  return sentences;
}
