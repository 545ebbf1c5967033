import type { Line } from "../../lib/billing/charge.ts";
import type { Estimate } from "../../lib/estimator/estimate.ts";
import { introduceReading } from "../../lib/estimator/other-reading.ts";
import { runEstimator } from "../../lib/estimator/run-estimator.ts";
import { dayOnClock, formatDay } from "../../lib/values/calendar.ts";
import { formatMoney, formatQuantity } from "../../lib/values/format.ts";
import { accepted, type Call, loadEstimator, readPairs } from "../arguments.ts";
import { print, printJson } from "../terminal.ts";

const WIDTH = 72;

function row(label: string, amount: string): string {
  return `${label} ${formatMoney(amount).padStart(WIDTH - label.length - 1)}`;
}

function itemise({ label, amount, working, source, published }: Line): string[] {
  return [
    row(label, amount),
    `    ${working}`,
    ...(published ? [`    Published: ${published.working} = ${formatMoney(published.amount)}`] : []),
    `    ${source}`,
  ];
}

function section(title: string, items: readonly (string | undefined)[]): string[] {
  const shown = items.filter(Boolean);
  return shown.length > 0 ? ["", `${title}:`, ...shown.map((item) => `  - ${item}`)] : [];
}

function describe(estimate: Estimate): string[] {
  const { payment, otherReading, rates } = estimate;
  return [
    estimate.summary,
    ...(rates.changed ? [rates.changed.description] : []),
    "",
    ...estimate.lines.flatMap(itemise),
    "-".repeat(WIDTH),
    row(
      `${estimate.complete ? "Total" : "Partial total"} for ${estimate.period} (${estimate.currency})`,
      estimate.total,
    ),
    ...section(
      "Not included",
      estimate.notIncluded.map(({ label, reason, source }) => `${label}. ${reason} (${source})`),
    ),
    ...section("Figures", [
      ...estimate.figures.map(
        ({ label, value, unit, working }) =>
          `${label}: ${formatQuantity(value, unit, 2)}${working ? ` (${working})` : ""}`,
      ),
      estimate.tiers?.outlook,
    ]),
    ...section(
      "Not added to the total",
      estimate.apart.map(({ label, amount, working }) => `${label}: ${formatMoney(amount)} (${working})`),
    ),
    ...section("Paying", [
      payment?.dueDate && `${payment.dueFor ?? "This bill"} is due on ${formatDay(payment.dueDate)}.`,
      ...(payment?.instalments ?? []).map(
        ({ label, amount, dueDate }) =>
          `${label}: ${formatMoney(amount)}${dueDate ? `, due ${formatDay(dueDate)}` : ""}`,
      ),
      ...estimate.advice,
    ]),
    ...section("Notes", [
      ...estimate.notices,
      otherReading &&
        `${introduceReading(otherReading)} ${otherReading.description} To use it, give interpretation=${otherReading.interpretation}.`,
      ...estimate.assumptions,
      rates.age,
    ]),
    "",
    "This is an estimate, not the utility's own bill.",
  ];
}

export async function run({ words: [name = "", ...pairs], flags }: Call): Promise<number> {
  const inputs = readPairs(pairs);
  const estimator = await loadEstimator(name);
  const { estimate } = accepted(runEstimator(estimator, inputs, { today: dayOnClock(new Date()) }));
  if (flags.json) printJson(estimate);
  else print(estimator.name, ...describe(estimate));
  return 0;
}
