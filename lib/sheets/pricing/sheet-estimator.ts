import { formatSpan } from "../../billing/proration.ts";
import type { Estimator } from "../../estimator/estimator.ts";
import { type Inputs, type NamedField, textOf, type Texts } from "../../inputs/field.ts";
import { RATE_FILE_ID } from "../../rate-files/limits.ts";
import type { Day } from "../../values/calendar.ts";
import { Decimal } from "../../values/decimal.ts";
import { formatMoney, formatQuantity, plainNumber } from "../../values/format.ts";
import { convert, CUBIC_METRE } from "../../values/units.ts";
import { t, tn } from "../../values/words.ts";
import { inSeason, type Sheet, type SheetCharge, unitNamed } from "../sheet.ts";
import { DATES_SECTION, sheetFields } from "./fields.ts";
import { type LedgerEntry, roundedLines, subtotal } from "./ledger.ts";
import { calendarOf, type Period, periodOf, type Stretch } from "./period.ts";
import { priceBill, type PricedBill } from "./price-bill.ts";
import { oneLength } from "./scale.ts";

/** About what a home and an irrigated acre use in a month, in cubic metres. */
const [HOME_USE, FARM_USE] = [20, 300];

/** The first sample's customer where there is one, on today's rates and season. */
function exampleOf(sheet: Sheet, fieldsFor: (inputs: Inputs) => readonly NamedField[], today: Day): Texts {
  const { months, questions, seasons, example } = sheet;
  const farm = questions.some(({ type, unit = "" }) => type === "area" && Number(unitNamed(unit).size) > 1);
  const volume = plainNumber(
    convert(
      new Decimal((farm ? FARM_USE : HOME_USE) * months),
      CUBIC_METRE,
      unitNamed(sheet.unit),
    ).toSignificantDigits(1),
  );
  const guesses = questions.flatMap(({ name, type, options, unit = "", default: usual }) => {
    const area = type === "area" && Number(unitNamed(unit).size) <= 1 ? "1000" : "1";
    const guess = options?.[0] ?? (type === "volume" ? volume : type === "percent" ? "100" : area);
    return usual !== undefined || type === "yes-no" ? [] : [[name, guess] as const];
  });
  const all: Texts = {
    use: volume,
    ...Object.fromEntries(guesses),
    days: String(Math.round((365 * months) / 12)),
    ...example,
    season: seasons.find((season) => inSeason(season, today))?.name ?? "",
  };
  const asked = fieldsFor(all).filter(
    ({ name, section }) => !section && !/^(from|to|year|rates)$/.test(name),
  );
  return Object.fromEntries(
    asked.flatMap(({ name }) => (textOf(all, name) ? [[name, textOf(all, name)]] : [])),
  );
}

/** What each service comes to, or else the largest charge. */
function summarise(sheet: Sheet, { entries, notIncluded }: PricedBill): string {
  const totals = (nameOf: (charge: SheetCharge) => string) => {
    const named = (entry: LedgerEntry): string => nameOf(sheet.charges[entry.charge] as SheetCharge);
    return [...new Set(entries.map(named))].map((name) => ({
      name,
      amount: subtotal(
        sheet,
        entries.filter((entry) => named(entry) === name),
      ),
    }));
  };
  const money = (amount: Decimal): string => formatMoney(amount, sheet.currency);
  const services = totals(({ service }) => service ?? "");
  if (services.length > 1 && services.length < 5 && services.every(({ name }) => name))
    return `${services.map(({ name, amount }) => `${name}: ${money(amount)}.`).join(" ")}`;
  const [largest, second] = totals(({ name }) => name).sort((a, b) => b.amount.comparedTo(a.amount));
  if (!largest)
    return notIncluded.length > 0
      ? t`None of the charges that apply has a known price.`
      : t`Nothing is charged for these answers.`;
  const [name, amount] = [largest.name, money(largest.amount)];
  if (notIncluded.length > 0)
    return second
      ? t`The largest charge with a known price is “${name}”, at ${amount}.`
      : t`The one charge with a known price is “${name}”.`;
  return second ? t`The largest charge is “${name}”, at ${amount}.` : t`The one charge is “${name}”.`;
}

function describePeriod(sheet: Sheet, { days, span }: Period, split: boolean): string[] {
  const { prorate, countBothDates, atChange, sets, seasons } = sheet;
  if (!days) return prorate ? [t`The bill is taken to be an ordinary one, of ${prorate.days} days.`] : [];
  if (!span) return [];
  return [
    countBothDates
      ? tn(
          days,
          "The bill is for # day, counting both dates.",
          "The bill is for # days, counting both dates.",
        )
      : tn(
          days,
          "The bill is for # day, since the day of the later reading belongs to the next bill.",
          "The bill is for # days, since the day of the later reading belongs to the next bill.",
        ),
    ...(split
      ? [t`The prices change within this bill. It is split by days, as if you used the same water each day.`]
      : []),
    ...(atChange !== "split" && sets.length + seasons.length > 1
      ? [
          atChange === "first day"
            ? t`The whole bill is priced as of its first day.`
            : t`The whole bill is priced as of its last day.`,
        ]
      : []),
  ];
}

/** An ordinary estimator, from a sheet that has been checked. */
export function sheetEstimator(sheet: Sheet, id = RATE_FILE_ID): Estimator {
  const { name, description, publisher, document, region, currency, places, sets, months, rates } = sheet;
  const { fields, fieldsFor } = sheetFields(sheet);
  const rateSets = sets.some(({ from }) => from) ? sets : [];
  const metered = sheet.charges.some((charge) => charge.kind === "volume" && charge.on === "use");
  return {
    id,
    name,
    description,
    tariff: {
      utility: publisher,
      title: sets.findLast(({ proposed }) => !proposed)?.document ?? document,
      region,
      currency,
    },
    places,
    fields,
    fieldsFor,
    sections: [DATES_SECTION],
    example: (today) => exampleOf(sheet, fieldsFor, today),
    tables: [{ title: name, document, sets, rows: rates }],
    rates: new Map(Object.entries(rates)),
    rateSets,
    dating: rateSets.length > 0 ? { input: "year", choices: rateSets, override: "rates" } : undefined,
    calendar: (values) =>
      "season" in values || values.days || values.from ? calendarOf(sheet, values) : undefined,
    billsPerYear: 12 / months,
    usage: metered ? { noun: t`water`, unit: unitNamed(sheet.unit), inputs: ["use"] } : undefined,
    calculate(values, book) {
      const period = periodOf(sheet, values);
      const { set } = period.stretches.at(-1) as Stretch;
      if (rateSets.length > 0) for (const stretch of period.stretches) book.use(stretch.set.id);
      const bill = priceBill(sheet, values, book, period);
      const stepped = bill.charts.filter(({ steps }) => steps.length > 1);
      const [tiers, ...moreTiers] = stepped.length > 0 ? stepped : bill.charts.slice(0, 1);
      const usual = fields.filter(
        ({ name, fallback }) =>
          sheet.questions.some((question) => question.name === name && question.default) &&
          values[name] === fallback,
      );
      return {
        period: period.span
          ? formatSpan({ first: period.span.first, last: (values.to as Day | undefined) ?? period.span.last })
          : period.days
            ? formatQuantity(String(period.days), "day|days")
            : oneLength(months),
        summary: summarise(sheet, bill),
        charges: roundedLines(sheet, bill.entries, set.document),
        tiers,
        moreTiers,
        notIncluded: [...new Map(bill.notIncluded.map((omission) => [omission.label, omission])).values()],
        notices: [...sheet.notes],
        assumptions: [
          ...usual.map(
            (field) => t`“${field.label}” is ${field.show(field.fallback)}, unless you give another answer.`,
          ),
          ...describePeriod(sheet, period, bill.split),
          ...new Set(bill.assumptions),
        ],
        lastDay: set.from && !values.rates ? period.span?.last : undefined,
      };
    },
  };
}
