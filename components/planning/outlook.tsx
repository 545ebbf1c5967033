import type { ReactNode } from "react";
import type { Texts } from "@/lib/inputs/field.ts";
import { describeOutlook } from "@/lib/planning/outlook-words.ts";
import { billInputs, type Outlook as Projected, outlookFields, type Projection, type SeasonalUsage, seasonOutlook } from "@/lib/planning/outlook.ts";
import type { UsePoint } from "@/lib/readings/readings.ts";
import { formatDay, yearOf } from "@/lib/values/calendar.ts";
import { formatMoney, formatNumber, plural } from "@/lib/values/format.ts";
import { labelOf } from "../bill/problems.tsx";
import { SeasonChart } from "../charts/season-chart.tsx";
import type { Answer } from "../form/field-input.tsx";
import { Settings } from "../form/settings.tsx";
import { Announcer } from "../ui/announcer.tsx";
import type { ToolProps } from "./tool.ts";
import { Verdict } from "./verdict.tsx";

interface Props extends ToolProps {
  usage: SeasonalUsage;
  points: readonly UsePoint[];
  options: Texts;
  onOptions: Answer;
}

function Paces({
  outlook: { projections, feeLabel, next },
  unit,
}: {
  outlook: Projected;
  unit: string;
}): ReactNode {
  if (projections.length === 0) return null;
  const rows: [string, (projection: Projection) => string][] = [
    [`${plural(unit)} a day`, ({ perDay }) => formatNumber(perDay, 2)],
    [`${plural(unit)} by season's end`, ({ use }) => formatNumber(use, 1)],
    [
      "Crosses the next limit",
      ({ crossing }) => (crossing ? formatDay(crossing) : next ? "Not this season" : "No limit left"),
    ],
    [feeLabel, ({ fee }) => formatMoney(fee)],
    ["Whole bill", ({ total }) => formatMoney(total)],
  ];
  return (
    <>
      <table className="ledger text-sm">
        <thead>
          <tr>
            <td />
            <th scope="col">Recent pace</th>
            <th scope="col">Season's average</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, cell]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {projections.map((projection) => (
                <td key={projection.name}>{cell(projection)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">
        Method: the recent pace is the daily use between your last two readings, and the average is the daily
        use since the first. Each runs on in a straight line, so weather can take you outside the range. Use
        between readings is taken as even.
      </p>
    </>
  );
}

export function Outlook({ estimator, texts, onAnswer, usage, points, options, onOptions }: Props): ReactNode {
  const outlook = seasonOutlook(estimator, usage, texts, points, options);
  const fields = outlookFields(usage, points);
  const problems = outlook.ok ? [] : outlook.problems;
  const elsewhere = problems.find(({ input }) => !(input in fields));
  const sentences = outlook.ok ? describeOutlook(outlook, usage.unit.name) : [];
  return (
    <div className="space-y-4" data-testid="outlook">
      {elsewhere && (
        <p className="note">
          {elsewhere.input === "file"
            ? elsewhere.message
            : `Check “${labelOf(estimator, elsewhere.input)}” in the form to see the outlook.`}
        </p>
      )}
      {outlook.ok && (
        <>
          <Verdict sentences={sentences} />
          {outlook.points.length < points.length && (
            <p className="note">The outlook counts only the readings taken in {yearOf(outlook.end)}.</p>
          )}
          <SeasonChart outlook={outlook} unit={usage.unit.name} />
          <Paces outlook={outlook} unit={usage.unit.name} />
          <button
            type="button"
            className="button button-main"
            onClick={() => onAnswer(billInputs(usage, outlook.points))}
          >
            Put the water so far in the bill
          </button>
        </>
      )}
      <Settings fields={fields} texts={options} problems={problems} onAnswer={onOptions} />
      <Announcer text={sentences.join(" ") || (problems[0]?.message ?? "")} />
    </div>
  );
}
