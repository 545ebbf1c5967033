import { type ReactNode, useDeferredValue, useMemo } from "react";
import type { Texts } from "@/lib/inputs/field.ts";
import type { SeasonalUsage } from "@/lib/planning/outlook.ts";
import { MAX_READINGS_MEGABYTES, readingsFields, readReadings } from "@/lib/readings/readings.ts";
import { sampleReadings } from "@/lib/readings/sample-readings.ts";
import { formatDay } from "@/lib/values/calendar.ts";
import { formatQuantity, plural } from "@/lib/values/format.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { meterUnitField } from "../form/meter-unit.ts";
import { Settings } from "../form/settings.tsx";
import { PastedTable } from "../import/pasted-table.tsx";
import { Announcer } from "../ui/announcer.tsx";
import { download } from "../ui/download.ts";
import { Fold } from "../ui/fold.tsx";
import { Outlook } from "./outlook.tsx";
import { RecordControls } from "./record-controls.tsx";
import type { ToolProps } from "./tool.ts";
import { useRecord } from "./use-record.ts";

export default function Readings({
  owner,
  usage,
  ...tool
}: ToolProps & { owner: string; usage: SeasonalUsage }): ReactNode {
  const record = useRecord(owner, "readings", { text: "", options: {} });
  const { text, options } = record.data;
  const settled = useDeferredValue(record.data);
  const result = useMemo(
    () => (settled.text.trim() ? readReadings(settled.text, settled.options, usage.unit) : undefined),
    [settled, usage.unit],
  );
  const problem: Problem | undefined = result?.ok === false ? result.problems[0] : undefined;
  const setText = (next: string): void => record.change({ text: next, options });
  const setOptions = (answers: Texts): void => record.change({ text, options: { ...options, ...answers } });

  // A problem in a row shows under the list, and the settings that could answer it unfold.
  const inList = problem && (problem.input === "file" || problem.line !== undefined);
  const { multiplier, dials, newMeter, dateOrder, decimal } = readingsFields;
  const needed = (...names: string[]): boolean =>
    names.some((name) => options[name] || problem?.input === name);
  const settings = {
    ...(needed("dateOrder") && { dateOrder }),
    ...(needed("decimal") && { decimal }),
    ...(needed("dials", "newMeter") && { newMeter, dials }),
    unit: meterUnitField(usage.unit, `${plural(usage.unit.name)}, or as the heading says`),
    multiplier,
  };
  const used =
    result?.ok &&
    `You used ${formatQuantity(result.used, usage.unit.name, 2)} from ${formatDay(result.from)} to ${formatDay(result.to)}.`;

  return (
    <>
      <PastedTable
        label="Meter readings"
        hint="A date and the number on the meter, one reading to a line. Type them, or paste them from a spreadsheet."
        placeholder={"15 April 2026, 41200\n31 May 2026, 42950"}
        megabytes={MAX_READINGS_MEGABYTES}
        text={text}
        problem={inList ? problem : undefined}
        onChange={setText}
      >
        {!text && (
          <button type="button" className="button" onClick={() => setText(sampleReadings(usage.unit))}>
            Try the sample
          </button>
        )}
        <button
          type="button"
          className="link p-2 text-sm"
          onClick={() =>
            download("sample-readings.csv", "text/csv;charset=utf-8", sampleReadings(usage.unit))
          }
        >
          Download a sample file
        </button>
      </PastedTable>
      <div className="border-rule border-b">
        <Fold title="About the meter and the list" reveal={needed(...Object.keys(readingsFields))}>
          <Settings
            fields={settings}
            texts={options}
            problems={problem && !inList ? [problem] : []}
            onAnswer={setOptions}
          />
        </Fold>
      </div>
      <Announcer text={problem?.message ?? ""} />
      {result?.ok && (
        <>
          <p className="font-medium">{used}</p>
          {result.notices.map((notice) => (
            <p key={notice} className="note">
              {notice}
            </p>
          ))}
          <Outlook {...tool} usage={usage} points={result.points} options={options} onOptions={setOptions} />
        </>
      )}
      <RecordControls record={record} />
    </>
  );
}
