import { type ReactNode, useDeferredValue, useMemo } from "react";
import { TablePreview, TableQuestion } from "@/components/import/table-preview.tsx";
import { type GivenTable, TableSource } from "@/components/import/table-source.tsx";
import { Notes } from "@/components/ui/notes.tsx";
import type { Texts } from "@/lib/inputs/field.ts";
import { mergedLists } from "@/lib/readings/kept-list.ts";
import type { MeterList } from "@/lib/readings/readings-file.ts";
import { MAX_READINGS_MEGABYTES, type MeteredUse, readReadings } from "@/lib/readings/readings.ts";
import { sampleReadings } from "@/lib/readings/sample-readings.ts";
import { formatDay } from "@/lib/values/calendar.ts";
import { formatQuantity } from "@/lib/values/format.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import type { Unit } from "@/lib/values/units.ts";
import { t, tn } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import { MeterSettings } from "./meter-settings.tsx";
import { AddOrReplace } from "./record-controls.tsx";

interface Props {
  unit: Unit;
  given: GivenTable | undefined;
  onGiven: (given: GivenTable | undefined) => void;
  /** The list so far, if it has anything in it. */
  list: MeterList | undefined;
  onTake: (list: MeterList, options: Texts, done: string) => void;
}

export function describeUse({ used, from, to }: MeteredUse, unit: Unit): string {
  return t`${formatQuantity(used, unit.name, 2)} from ${formatDay(from)} to ${formatDay(to)}`;
}

function added(count: number): string {
  return tn(count, "Added # row.", "Added # rows.");
}

/** Pasted cells or a file, shown as they were understood. Nothing changes until the person takes them. */
export function ReadingsImport({ unit, given, onGiven, list, onTake }: Props): ReactNode {
  const settled = useDeferredValue(given);
  const read = useMemo(
    () => (settled?.text.trim() ? readReadings(settled.text, settled.options, unit) : undefined),
    [settled, unit],
  );
  const settings = {
    options: given?.options ?? {},
    onOptions: (options: Texts) => onGiven(given && { ...given, options }),
  };
  const [problem] = problemsOf(read);
  // A single reading gives no water yet, but can join a list.
  const found =
    settled === given && (read?.ok || problem?.missing) && read?.list?.entries.length ? read.list : undefined;
  const count = found?.entries.length ?? 0;
  const both = found && list && mergedLists(list, found);
  return (
    <>
      <TableSource
        label={t`Or paste readings`}
        hint={t`A date and the number on the meter on each line, or cells from a spreadsheet.`}
        placeholder={`${formatDay("2026-04-15")}, 41200\n${formatDay("2026-05-31")}, 42950`}
        megabytes={MAX_READINGS_MEGABYTES}
        given={given}
        onGiven={onGiven}
      >
        {!given?.text && (
          <Button
            className="link py-2 text-sm"
            onClick={() => onGiven({ text: sampleReadings(unit), options: {} })}
          >{t`Try a made-up sample`}</Button>
        )}
      </TableSource>
      {read?.understood && <TablePreview understood={read.understood} {...settings} />}
      {problem && !found && <TableQuestion problem={problem} {...settings} />}
      {read && <MeterSettings importing unit={unit} read={read} {...settings} />}
      {found && (
        <div className="space-y-2">
          <p role="status" className="font-medium">
            {read?.ok
              ? t`That makes ${describeUse(read, unit)}.`
              : tn(count, "That is # row.", "That is # rows.")}
          </p>
          <Notes items={[...(given?.notices ?? []), ...(read?.ok ? read.notices : [])]} />
          {list && !both && <p className="hint">{t`Meter readings and amounts used cannot share a list.`}</p>}
          {list ? (
            <AddOrReplace
              onAdd={
                both &&
                (() => onTake(both, settings.options, added(both.entries.length - list.entries.length)))
              }
              onReplace={() =>
                onTake(
                  found,
                  settings.options,
                  tn(count, "Replaced your list with # row.", "Replaced your list with # rows."),
                )
              }
              onCancel={() => onGiven(undefined)}
            />
          ) : (
            <Button
              className="button button-main"
              onClick={() => onTake(found, settings.options, added(count))}
            >{t`Use these readings`}</Button>
          )}
        </div>
      )}
      {given?.text && !(found && list) && (
        <Button className="link block py-1 text-sm" onClick={() => onGiven(undefined)}>{t`Cancel`}</Button>
      )}
    </>
  );
}
