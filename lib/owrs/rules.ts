import { totalOf } from "../billing/charge.ts";
import { RateBook } from "../billing/rate-book.ts";
import { describeTiers, tierBlocks, type Tiers } from "../billing/tiers.ts";
import type { Calculation } from "../estimator/estimator.ts";
import { priceRiseField } from "../estimator/own-rates.ts";
import { Decimal, ONE, toCents } from "../values/decimal.ts";
import { formatMoney, formatQuantity, quote } from "../values/format.ts";
import { refuse, type Problem } from "../values/refusal.ts";
import { t } from "../values/words.ts";
import { billLines, raised } from "./bill-lines.ts";
import type { CustomerClass } from "./customer-class.ts";
import { Evaluation } from "./evaluation.ts";
import { capacityNote, type Metadata } from "./metadata.ts";
import { labelFor, USAGE_INPUT, WATER_CHARGE } from "./names.ts";

/** The staircase of each tiered charge that the bill reached, with the water's own first. */
function chartedTiers(evaluation: Evaluation, unit: string, book: RateBook): Tiers[] {
  return [...evaluation.tierings]
    .sort(([one], [other]) => Number(other === WATER_CHARGE) - Number(one === WATER_CHARGE))
    .map(([name, tiering]) => {
      const steps = tiering.steps.map((step) => raised(step, book.rise));
      const parts = tiering.parts.map((part) => ({
        ...part,
        step: steps[tiering.steps.indexOf(part.step)] ?? part.step,
      }));
      const use = evaluation.number(USAGE_INPUT);
      return {
        ...describeTiers({
          steps,
          unit,
          use,
          parts,
          blocks: tierBlocks(parts, t`Your water`),
          allocation: tiering.budget,
        }),
        title: labelFor(name),
      };
    });
}

function evaluate(
  file: Metadata,
  customerClass: CustomerClass,
  answers: Record<string, unknown>,
  book: RateBook,
): Evaluation {
  if (
    book.replaced.size > 0 &&
    !book.rise.eq(1) &&
    [...book.replaced.keys()].some((key) => !key.includes("tier_starts"))
  ) {
    refuse(
      priceRiseField.name,
      t`With a rate file, either raise all prices or replace single ones. Clear this, or the prices below.`,
    );
  }
  return new Evaluation(customerClass, answers, book, (line) => t`${file.utility} rate file, line ${line}`);
}

/** The lines add up to this, since `billLines` ends with any rounding. */
export function billTotal(...given: Parameters<typeof evaluate>): Decimal {
  const [, , , { rise }] = given;
  const bill = evaluate(...given).number("bill");
  return toCents(rise === ONE ? bill : bill.times(rise));
}

function summarise(use: string, tier: number | false | undefined, byVolume: string): string {
  const used = tier ? t`You used ${use}, which puts you in Tier ${tier}.` : t`You used ${use}.`;
  return `${used} ${t`The lines priced by volume come to ${byVolume}.`}`;
}

export function calculate(
  file: Metadata,
  customerClass: CustomerClass,
  doubts: readonly Problem[],
  answers: Record<string, unknown>,
  book: RateBook,
): Calculation {
  const unit = file.unit.name;
  const evaluation = evaluate(file, customerClass, answers, book);
  const charges = billLines(evaluation, unit, book.rise);
  const [tiers, ...moreTiers] = chartedTiers(evaluation, unit, book);
  const byVolume = formatMoney(totalOf(charges.filter(({ quantity }) => quantity)));
  const tier = tiers && tiers.steps.length > 1 && tiers.current + 1;
  const overridden = [...customerClass.fields.keys()].filter((name) => answers[name] !== undefined);

  return {
    period: file.period,
    summary: customerClass.numbers.has(USAGE_INPUT)
      ? summarise(formatQuantity(evaluation.number(USAGE_INPUT), unit, 2), tier, byVolume)
      : t`This bill does not change with the water you use.`,
    charges,
    tiers,
    moreTiers,
    figures: tiers?.allocation
      ? [{ name: "allocation", label: t`Your water budget`, value: tiers.allocation, unit }]
      : [],
    notices: [
      ...overridden.map((name) => t`Your ${quote(name)} is used in place of the rate file's.`),
      ...doubts.slice(0, 5).map(({ message }) => `${t`Doubtful in the rate file.`} ${message}`),
    ],
    assumptions: [
      t`The rate file is taken as written, and only what its “bill” formula reaches is charged, so any tax that it leaves out is not added. The total is rounded once.`,
      ...(file.capacityLine ? [capacityNote(file.capacityLine)] : []),
      ...(tiers?.allocation
        ? [t`The budget and its limits are rounded to whole units, with a half going to the even number.`]
        : []),
      ...(file.currency ? [] : [t`The file names no currency, so its dollars are shown as US dollars.`]),
    ],
  };
}
