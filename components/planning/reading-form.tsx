import { type ReactNode, useMemo, useState } from "react";
import { Settings } from "@/components/form/settings.tsx";
import { useTabState } from "@/components/ui/storage.ts";
import { choiceField, yesNoField } from "@/lib/inputs/choice-fields.ts";
import { dateField } from "@/lib/inputs/date-fields.ts";
import { type Field, readSettings, required, type Texts } from "@/lib/inputs/field.ts";
import { plainField } from "@/lib/inputs/number-fields.ts";
import { inOrder } from "@/lib/readings/intervals.ts";
import { MAX_READING } from "@/lib/readings/meter.ts";
import type { MeterEntry, MeterList } from "@/lib/readings/readings-file.ts";
import { isMeterCalled, metersIn } from "@/lib/readings/readings.ts";
import { timeIn } from "@/lib/tables/cells.ts";
import { dayOnClock, formatDay } from "@/lib/values/calendar.ts";
import { ONE } from "@/lib/values/decimal.ts";
import { orRefused, type Problem, refuse } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import { oneClick } from "../ui/undo.tsx";
import { useToday } from "../ui/use-today.ts";

interface Props {
  /** Names what has been typed, so that it outlasts a reload. */
  storageKey: string;
  list: MeterList;
  unit: string;
  /** The meter that the person has chosen to follow, if any. */
  followed?: string;
  /** The entry that is being changed. */
  editing?: MeterEntry;
  /** False when it was not saved. */
  onSave: (entry: MeterEntry) => boolean;
  onCancel?: () => void;
}

const TIME_FIELD: Field<string | undefined> = {
  label: t`Time`,
  control: "number",
  // This brings up a phone's whole keyboard, which has the colon.
  signed: true,
  show: (time = "") => time.slice(0, 5),
  read(text) {
    const value = timeIn(text);
    return value && /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(value)
      ? { value }
      : { error: t`Enter a time such as 17:30 or 5:30 pm.` };
  },
};

/** One reading, as it is entered at the meter. */
export function ReadingForm({
  storageKey,
  list: { holds, entries },
  unit,
  followed = "",
  editing,
  onSave,
  onCancel,
}: Props): ReactNode {
  const [typed, setTyped] = useTabState<Texts>(storageKey);
  const [problems, setProblems] = useState<Problem[]>([]);
  const today = useToday();
  const meters = useMemo(() => metersIn({ holds, entries }), [holds, entries]);
  const chosen = meters.find((meter) => followed && isMeterCalled(meter, followed));
  const texts: Texts = {
    readOn: formatDay(editing?.day ?? today),
    ...(editing?.time && { time: editing.time.replace(/:00$/, "") }),
    reading: editing?.value.toFixed() ?? "",
    ...(meters.length > 1 && { meter: editing?.meter ?? chosen ?? entries.at(-1)?.meter ?? "" }),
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
    time: TIME_FIELD,
    meter: choiceField({
      label: t`Meter`,
      options: meters.map((value) => ({ value, label: value || t`No name` })),
      fallback: editing?.meter ?? meters[0] ?? "",
    }),
    newMeter: yesNoField({ label: t`This is a new meter's first reading` }),
  };

  function entryOf(): MeterEntry {
    const now = new Date();
    // The clock may have passed midnight since the form was drawn.
    const dated = editing ? texts : { ...texts, readOn: dayOnClock(now), ...typed };
    const { reading: value, readOn: day = today, time, meter, newMeter } = readSettings(fields, dated);
    if (day > dayOnClock(now))
      refuse("readOn", t`${formatDay(day)} is in the future. Enter the day on which the meter was read.`);
    const given = { day, time, value, meter };
    if (editing) {
      const stillEstimated = editing.mark === "estimated" && value.eq(editing.value);
      const entry: MeterEntry = { ...editing, ...given, mark: stillEstimated ? "estimated" : undefined };
      return newMeter ? { ...entry, mark: "new meter" } : entry;
    }
    const own = entries.filter((entry) => entry.meter === meter);
    const last = inOrder(own.filter((entry) => entry.day <= day)).at(-1) ?? own[0] ?? entries[0];
    const { unit = "", multiplier = ONE } = last ?? {};
    const entry = { ...given, row: entries.length + 2, unit, multiplier, note: "" };
    // A second reading on one day needs its time, to tell it from a mistake.
    if (time || holds === "amounts" || !own.some((other) => other.day === day)) return entry;
    if (day === dayOnClock(now)) return { ...entry, time: now.toTimeString().slice(0, 8) };
    refuse(
      "time",
      t`There is a reading for ${formatDay(day)} already. Enter this one's time, or correct its date.`,
    );
  }

  function save(): void {
    const entry = orRefused(entryOf);
    setProblems("ok" in entry ? entry.problems : []);
    if ("ok" in entry) {
      if (entry.problems[0]?.input === "time") setTyped({ time: "", ...typed });
    } else if (onSave(entry)) setTyped(undefined);
  }

  const { reading, readOn, time, meter, newMeter } = fields;
  return (
    <form
      aria-label={editing ? t`Change a reading` : t`Add a reading`}
      noValidate
      className="bg-tint grid gap-3 rounded-lg p-3 roomy:grid-cols-2"
      // A frame without `allow-forms` fires no submit event, so the button and the key are handled themselves.
      onKeyDown={(event) => {
        if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
        event.preventDefault();
        save();
      }}
    >
      <Settings
        fields={{
          reading,
          readOn,
          ...("time" in texts && { time }),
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
        <Button className="button button-main" onClick={(event) => oneClick(save)(event)}>
          {editing ? t`Save` : t`Add a reading`}
        </Button>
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
