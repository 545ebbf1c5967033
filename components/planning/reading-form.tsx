import { type ReactNode, useMemo, useState } from "react";
import { Settings } from "@/components/form/settings.tsx";
import { useTabState } from "@/components/ui/storage.ts";
import { choiceField, yesNoField } from "@/lib/inputs/choice-fields.ts";
import { dateField } from "@/lib/inputs/date-fields.ts";
import { readSettings, required, type Texts } from "@/lib/inputs/field.ts";
import { plainField } from "@/lib/inputs/number-fields.ts";
import { inOrder } from "@/lib/readings/intervals.ts";
import { MAX_READING } from "@/lib/readings/meter.ts";
import type { MeterEntry, MeterList } from "@/lib/readings/readings-file.ts";
import { metersIn } from "@/lib/readings/readings.ts";
import { dayOnClock, formatDay } from "@/lib/values/calendar.ts";
import { ONE } from "@/lib/values/decimal.ts";
import { orRefused, type Problem, problemsOf } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";

interface Props {
  /** Names what has been typed, so that it outlasts a reload. */
  storageKey: string;
  list: MeterList;
  unit: string;
  /** The entry that is being changed. */
  editing?: MeterEntry;
  /** False when it was not saved. */
  onSave: (entry: MeterEntry) => boolean;
  onCancel?: () => void;
}

/** One reading, as it is entered at the meter. */
export function ReadingForm({
  storageKey,
  list: { holds, entries },
  unit,
  editing,
  onSave,
  onCancel,
}: Props): ReactNode {
  const [typed, setTyped] = useTabState<Texts>(storageKey);
  const [problems, setProblems] = useState<Problem[]>([]);
  const [today] = useState(() => dayOnClock(new Date()));
  const meters = useMemo(() => metersIn({ holds, entries }), [holds, entries]);
  const texts: Texts = {
    readOn: formatDay(editing?.day ?? today),
    reading: editing?.value.toFixed() ?? "",
    ...(meters.length > 1 && { meter: editing?.meter ?? entries.at(-1)?.meter ?? "" }),
    ...(editing && { newMeter: editing.mark === "new meter" ? "yes" : "" }),
    ...typed,
  };
  const fields = {
    reading: required({
      ...plainField({
        label: holds === "amounts" ? t`Water used since the last row` : t`Number on the meter`,
        max: MAX_READING,
      }),
      affix: unit,
    }),
    readOn: required(dateField({ label: t`Date` })),
    meter: choiceField({
      label: t`Meter`,
      options: meters.map((value) => ({ value, label: value || t`No name` })),
      fallback: editing?.meter ?? meters[0] ?? "",
    }),
    newMeter: yesNoField({ label: t`This is a new meter's first reading` }),
  };

  function save(): void {
    const read = orRefused(() => ({ ok: true as const, ...readSettings(fields, texts) }));
    setProblems(problemsOf(read));
    if (!read.ok) return;
    const { reading: value, readOn: day = today, meter, newMeter } = read;
    const last =
      inOrder(entries.filter((entry) => entry.meter === meter && entry.day <= day)).at(-1) ?? entries[0];
    const given = { day, value, meter };
    let entry: MeterEntry;
    if (editing) {
      const stillEstimated = editing.mark === "estimated" && value.eq(editing.value);
      entry = { ...editing, ...given, mark: stillEstimated ? "estimated" : undefined };
      if (newMeter) entry.mark = "new meter";
    } else {
      const { unit = "", multiplier = ONE } = last ?? {};
      entry = { ...given, row: entries.length + 2, unit, multiplier, note: "" };
      // A second reading on one day needs its time, to tell it from a mistake.
      if (last?.day === day && holds === "readings")
        entry.time = day === today ? new Date().toTimeString().slice(0, 8) : "23:59:59";
    }
    if (onSave(entry)) setTyped(undefined);
  }

  const { reading, readOn, meter, newMeter } = fields;
  return (
    <form
      aria-label={editing ? t`Change a reading` : t`Add a reading`}
      noValidate
      className="bg-tint grid gap-3 rounded-lg p-3 roomy:grid-cols-2"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <Settings
        fields={{
          reading,
          readOn,
          ...(meters.length > 1 && { meter }),
          ...(editing && holds === "readings" && { newMeter }),
        }}
        texts={texts}
        problems={problems}
        onAnswer={(answers) => {
          setProblems([]);
          setTyped({ ...typed, ...answers });
        }}
      />
      <div className="col-span-full flex gap-2">
        <button className="button button-main">{editing ? t`Save` : t`Add a reading`}</button>
        {onCancel && (
          <Button
            className="button"
            onClick={() => {
              setTyped(undefined);
              onCancel();
            }}
          >{t`Cancel`}</Button>
        )}
      </div>
    </form>
  );
}
