import type { ReactNode } from "react";
import type { Usage } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { watersFor } from "@/lib/planning/bill-water.ts";
import { optionsFor, outlookFields, withAnswers } from "@/lib/planning/horizon.ts";
import { describeOutlook } from "@/lib/planning/outlook-words.ts";
import { type Outlook as Projected, type Projection, seasonOutlook } from "@/lib/planning/outlook.ts";
import type { UsePoint } from "@/lib/readings/readings.ts";
import { formatDay, yearOf } from "@/lib/values/calendar.ts";
import { type Currency, formatMoney, formatNumber, nameOfUnit } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
import { labelOf } from "../bill/problems.tsx";
import { SeasonChart } from "../charts/season-chart.tsx";
import type { Answer } from "../form/field-input.tsx";
import { Settings } from "../form/settings.tsx";
import { Announcer } from "../ui/announcer.tsx";
import { PutWater } from "./put-water.tsx";
import type { ToolProps } from "./tool.ts";
import { Verdict } from "./verdict.tsx";

interface Props extends ToolProps {
  usage: Usage;
  points: readonly UsePoint[];
  options: Texts;
  onOptions: Answer;
}

function Paces({
  outlook: { projections, feeLabel, next, kind, limits },
  unit,
  currency,
}: {
  outlook: Projected;
  unit: string;
  currency: Currency;
}): ReactNode {
  if (projections.length === 0) return null;
  const notYet = kind === "season" ? t`Not this season` : t`Not this bill`;
  const never = next ? notYet : t`No limit left`;
  const rows: [string, (projection: Projection) => string][] = [
    [t`${nameOfUnit(unit)} a day`, ({ perDay }) => formatNumber(perDay, 2)],
    [t`${nameOfUnit(unit)} by the end`, ({ use }) => formatNumber(use, 1)],
    [t`Crosses the next limit`, ({ crossing }) => (crossing ? formatDay(crossing) : never)],
    [feeLabel, ({ fee }) => formatMoney(fee, currency)],
    [t`Whole bill`, ({ total }) => formatMoney(total, currency)],
  ];
  const shown = rows.filter((_, at) => (at !== 2 || limits.length > 0) && (at !== 4 || kind === "season"));
  return (
    <>
      <table className="ledger text-sm">
        <thead>
          <tr>
            <td />
            <th scope="col">{t`Recent pace`}</th>
            <th scope="col">{t`Average pace`}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(([label, cell]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {projections.map((projection) => (
                <td key={projection.name}>{cell(projection)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">{t`Method: the recent pace is the daily use between your last two readings, and the average is the daily use since the first. Each runs on in a straight line, so weather can take you outside the range. Use between readings is taken as even.`}</p>
    </>
  );
}

export function Outlook({ estimator, texts, onAnswer, usage, points, options, onOptions }: Props): ReactNode {
  const metered = { estimator, usage, inputs: texts, readings: points };
  const outlook = seasonOutlook(metered, options);
  const fields = outlookFields(metered, options);
  const inForce = optionsFor(metered, options);
  const lastRead = points.at(-1)?.day ?? "";
  const { currency } = estimator.tariff;
  const problems = outlook.ok ? [] : outlook.problems;
  const elsewhere = problems.find(({ input }) => !(input in fields));
  const sentences = outlook.ok ? describeOutlook(outlook, usage.unit.name, currency) : [];
  return (
    <div className="space-y-4" data-testid="outlook">
      {elsewhere && (
        <p className="note">
          {elsewhere.input === "file"
            ? elsewhere.message
            : t`Check “${labelOf(estimator, elsewhere.input)}” in the form to see the outlook.`}
        </p>
      )}
      {outlook.ok && (
        <>
          <Verdict sentences={sentences} />
          {outlook.kind === "bill" && (
            <p className="hint">
              {t`The bill is taken to run from ${formatDay(outlook.start)} to ${formatDay(outlook.end)}. You can change that below.`}{" "}
              {outlook.start < (outlook.points[0]?.day ?? "") &&
                t`Water used before your first reading counts only if you enter it.`}
              {outlook.end < lastRead && ` ${t`Your readings after that are not counted.`}`}
            </p>
          )}
          {outlook.kind === "season" && outlook.points.length < points.length && (
            <p className="note">{t`The outlook counts only the water of ${yearOf(outlook.end)}.`}</p>
          )}
          <SeasonChart outlook={outlook} unit={usage.unit.name} />
          <Paces currency={currency} outlook={outlook} unit={usage.unit.name} />
        </>
      )}
      <PutWater waters={watersFor(metered, options)} unit={usage.unit.name} onAnswer={onAnswer} />
      {options.usedBefore && !inForce.usedBefore && (
        <p className="hint">{t`The water that you entered as used before the first reading belongs to an earlier period, so it is not counted here.`}</p>
      )}
      <Settings
        fields={fields}
        texts={inForce}
        problems={problems}
        onAnswer={(answers) => onOptions(withAnswers(metered, options, answers))}
      />
      <Announcer text={sentences.join(" ") || (problems[0]?.message ?? "")} />
    </div>
  );
}
