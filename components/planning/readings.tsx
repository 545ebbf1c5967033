import { type ReactNode, useMemo, useState } from "react";
import type { GivenTable } from "@/components/import/table-source.tsx";
import { Fold } from "@/components/ui/fold.tsx";
import { Notes } from "@/components/ui/notes.tsx";
import { useTabState } from "@/components/ui/storage.ts";
import { Undo } from "@/components/ui/undo.tsx";
import type { Usage } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { OUTLOOK_OPTIONS } from "@/lib/planning/horizon.ts";
import { type KeptList, keptList, mergedLists } from "@/lib/readings/kept-list.ts";
import type { MeterEntry, MeterList } from "@/lib/readings/readings-file.ts";
import { readingsFields, type ReadReadings, readReadings } from "@/lib/readings/readings.ts";
import { formatDay } from "@/lib/values/calendar.ts";
import { nameOfUnit } from "@/lib/values/format.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import { findUnit, type Unit } from "@/lib/values/units.ts";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import { useToday } from "../ui/use-today.ts";
import { MeterSettings } from "./meter-settings.tsx";
import { Outlook } from "./outlook.tsx";
import { ReadingForm } from "./reading-form.tsx";
import { ReadingList } from "./reading-list.tsx";
import { describeUse, ReadingsImport } from "./readings-import.tsx";
import { KeepBox, RecordControls } from "./record-controls.tsx";
import { storageKey, type ToolProps } from "./tool.ts";
import { useRecord } from "./use-record.ts";

const NOTHING: KeptList = { text: "", options: {} };
const NO_ENTRIES: MeterList = { holds: "readings", entries: [] };

/** The list as last read. The outlook's own options leave it alone, however long it is. */
function useRead({ text, options }: KeptList, unit: Unit): ReadReadings | undefined {
  const own = JSON.stringify(
    Object.fromEntries(Object.entries(options).filter(([name]) => !OUTLOOK_OPTIONS.includes(name))),
  );
  return useMemo(
    () => (text.trim() ? readReadings(text, JSON.parse(own) as Texts, unit) : undefined),
    [text, own, unit],
  );
}

export default function Readings({
  owner,
  usage,
  ...tool
}: ToolProps & { owner: string; usage: Usage }): ReactNode {
  const { unit } = usage;
  const record = useRecord(owner, "readings", NOTHING);
  const { text, options } = record.data;
  const today = useToday();
  const key = storageKey(owner, "readings");
  const [given, setGiven] = useTabState<GivenTable>(`${key}:import`);
  const [editing, setEditing] = useState<MeterEntry>();
  const read = useRead(record.data, unit);
  const list = read?.list ?? NO_ENTRIES;
  const { entries } = list;
  const [problem] = problemsOf(read);
  // A list that was saved as it was typed may have a row that cannot be read.
  const broken = read && !read.list;

  function save(next: MeterEntry[], done: string): boolean {
    // Until there is a row to carry them, the unit and the multiplier are options alone.
    const first = entries.length === 0 && { unit: options.unit ?? "", multiplier: options.multiplier ?? "" };
    const kept = keptList({ ...list, entries: next }, options);
    setEditing(undefined);
    return record.change({ ...kept, options: { ...kept.options, ...first } }, done);
  }

  function take(taken: MeterList, { dials, meter }: Texts, done: string): void {
    if (record.change(keptList(taken, { ...options, meter: meter ?? "", ...(dials && { dials }) }), done))
      setGiven(undefined);
  }

  function merge(mine: KeptList, other: KeptList): KeptList | undefined {
    const [one, two] = [mine, other].map((each) =>
      each.text.trim() ? readReadings(each.text, each.options, unit).list : NO_ENTRIES,
    );
    const both = one && two && mergedLists(one, two, unit);
    return both && keptList(both, { ...other.options, ...mine.options });
  }

  const setOptions = (answers: Texts): void =>
    record.adjust((kept) => ({ ...kept, options: { ...kept.options, ...answers } }));
  const written = entries.at(-1)?.unit || options.unit || unit.name;
  const named = findUnit(written, unit);
  const counted = nameOfUnit(typeof named === "object" ? named.name : written);
  return (
    <>
      {broken ? (
        <div className="note space-y-2">
          <p role="alert">{problem?.message}</p>
          <Button
            className="button text-ink"
            onClick={() => setGiven({ text, options })}
          >{t`Correct the saved list`}</Button>
        </div>
      ) : (
        <ReadingForm
          storageKey={`${key}:new`}
          list={list}
          unit={counted}
          followed={options.meter}
          onSave={(entry) => save([...entries, entry], t`Added the reading of ${formatDay(entry.day)}.`)}
        />
      )}
      {(entries.length > 0 || record.undoable) && (
        <div className="space-y-1">
          <Undo undoable={record.undoable} />
          <ReadingList
            list={list}
            flagged={problem?.line}
            onEdit={setEditing}
            onRemove={(entry) =>
              save(
                entries.filter((other) => other !== entry),
                t`Removed the reading of ${formatDay(entry.day)}.`,
              )
            }
            form={(entry) =>
              entry === editing && (
                <ReadingForm
                  storageKey={`${key}:${entry.day}:${entry.value.toFixed()}`}
                  list={list}
                  unit={counted}
                  editing={entry}
                  onSave={(changed) =>
                    save(
                      entries.with(entries.indexOf(entry), changed),
                      t`Changed the reading of ${formatDay(changed.day)}.`,
                    )
                  }
                  onCancel={() => setEditing(undefined)}
                />
              )
            }
          />
        </div>
      )}
      {problem && !broken && (
        <p role="status" className={problem.missing ? "hint" : "note"}>
          {problem.missing
            ? t`Add one from another day, and you will see where you are heading.`
            : problem.message}
        </p>
      )}
      <KeepBox record={record} merge={merge} />
      <div className="border-rule border-b">
        <Fold title={t`Paste readings or open a file`} reveal={Boolean(given)}>
          <ReadingsImport
            unit={unit}
            given={given}
            onGiven={setGiven}
            list={entries.length > 0 ? list : undefined}
            onTake={take}
          />
        </Fold>
        <Fold
          title={t`About the meter`}
          reveal={Boolean(problem && problem.input in readingsFields && !broken)}
        >
          <MeterSettings
            unit={unit}
            read={broken ? undefined : read}
            options={options}
            onOptions={(next) =>
              setOptions(
                Object.fromEntries(Object.entries(next).filter(([name, text]) => text !== options[name])),
              )
            }
          />
        </Fold>
      </div>
      {read?.ok && (
        <>
          <p className="font-medium">{t`You used ${describeUse(read, unit)}.`}</p>
          {read.to > today && (
            <p className="note">{t`The reading of ${formatDay(read.to)} is in the future. Check its date.`}</p>
          )}
          <Notes items={read.notices} />
          <Outlook {...tool} usage={usage} points={read.points} options={options} onOptions={setOptions} />
        </>
      )}
      <RecordControls record={record} merge={merge} />
    </>
  );
}
