import { stepName } from "../billing/tiers.ts";
import { formatDay } from "../values/calendar.ts";
import { type Currency, formatMoney, formatQuantity } from "../values/format.ts";
import type { Limit, Outlook } from "./outlook.ts";

function range(figures: readonly string[], word: string): string {
  return [...new Set(figures)].join(` ${word} `);
}

/** The outlook in sentences, the most pressing first. */
export function describeOutlook(outlook: Outlook, unit: string, currency?: Currency): string[] {
  const { passed, next, projections, end, dailyAllowance, feeSoFar, kind, limits } = outlook;
  const name = ({ label, volume }: Limit): string =>
    `${label === "Allocation" ? "your allocation" : `the ${stepName(label).replace(/^the /, "")} limit`} of ${formatQuantity(volume, unit, 2)}`;
  const fee = outlook.feeLabel.toLowerCase();
  const sentences: string[] = [];

  if (passed)
    sentences.push(`You passed ${name(passed)}${passed.day ? ` on about ${formatDay(passed.day)}` : ""}.`);
  if (projections.length === 0)
    return [
      ...sentences,
      `The ${kind} ended on ${formatDay(end)}. On these readings, the ${fee} is ${formatMoney(feeSoFar, currency)}.`,
    ];

  const crossings = projections.flatMap(({ crossing }) => crossing ?? []).sort();
  const dates = range(crossings.map(formatDay), "and");
  const only =
    projections.find(({ crossing }) => crossing)?.name === "recent"
      ? "your recent pace"
      : "your average pace";
  if (!next)
    sentences.push(...(limits.length > 0 ? ["You are in the top tier, so there is no further limit."] : []));
  else if (crossings.length === 0) sentences.push(`At either pace, you stay within ${name(next)}.`);
  else if (crossings.length === 1)
    sentences.push(`At ${only} you cross ${name(next)} on ${dates}. At the other pace you stay within it.`);
  else
    sentences.push(
      `You are on course to cross ${name(next)} ${crossings[0] === crossings[1] ? "on" : "between"} ${dates}.`,
    );

  const fees = projections.map((projection) => projection.fee).sort((a, b) => a.comparedTo(b));
  sentences.push(
    `By ${formatDay(end)}, the ${fee} comes to ${range(
      fees.map((amount) => formatMoney(amount, currency)),
      "to",
    )}.`,
  );
  if (dailyAllowance)
    sentences.push(
      `To stay within the limit, use no more than ${formatQuantity(dailyAllowance, unit, 6)} a day from your last reading on.`,
    );
  return sentences;
}
