import { type ReactNode, useState } from "react";
import type { Option } from "@/lib/inputs/field.ts";
import { dayOnClock, formatMonth, monthsFrom } from "@/lib/values/calendar.ts";
import { t } from "@/lib/values/words.ts";
import { useLive } from "../ui/use-live.ts";

interface Props {
  text: string;
  onPick: (text: string) => void;
}

const MONTHS_AHEAD = 24;

/** A menu under a field, which fills it in. */
export function Suggestions({
  label,
  note,
  options,
  text,
  onPick,
}: Props & { label: string; note?: string; options: readonly Option[] }): ReactNode {
  const live = useLive();
  const [used, setUsed] = useState(false);
  // A figure with a note is named however it got into the field. Otherwise the menu would only repeat the field.
  const picked = (note || used) && options.some(({ value }) => value === text);
  return (
    <div className="mt-2">
      <select
        aria-label={label}
        className="control border-dashed text-sm"
        disabled={!live}
        value={picked ? text : ""}
        onChange={({ target: { value } }) => {
          setUsed(true);
          if (value) onPick(value);
        }}
      >
        <option value="">{label}…</option>
        {options.map((option) => (
          <option key={option.label} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {picked && note && (
        <p className="hint mt-1">
          {t`A suggested figure.`} {note}
        </p>
      )}
    </div>
  );
}

/** Saves typing a month's name on a phone. */
export function ComingMonths(props: Props): ReactNode {
  const [options] = useState(() =>
    monthsFrom(dayOnClock(new Date()), MONTHS_AHEAD)
      .map(formatMonth)
      .map((label) => ({ value: label, label })),
  );
  return <Suggestions {...props} label={t`Or pick a month`} options={useLive() ? options : []} />;
}
