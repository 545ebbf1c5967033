import { type ReactNode, useMemo, useState } from "react";
import { splitUnit, withUnit } from "@/lib/inputs/typed-number.ts";
import { nameOfUnit, plural } from "@/lib/values/format.ts";
import { findUnit, type Unit, unitsLike } from "@/lib/values/units.ts";
import { t } from "@/lib/values/words.ts";
import type { ControlProps } from "../ui/question.tsx";
import { TextBox } from "../ui/text-box.tsx";
import { useLive } from "../ui/use-live.ts";

interface Props {
  control: ControlProps;
  name: string;
  label: string;
  unit: Unit;
  text: string;
  onChange: (text: string) => void;
}

/** A number and a menu of units. The input's one text is the two together, so a link needs nothing more. */
export function QuantityInput({ control, name, label, unit, text, onChange }: Props): ReactNode {
  const live = useLive();
  const own = plural(unit.name);
  const joined = (typed: string, picked: string): string => withUnit(typed, picked === own ? "" : picked);
  const [entry, setEntry] = useState({ typed: text, picked: own });
  // Text that came from elsewhere, such as a link, is shown whole.
  const { typed, picked } = joined(entry.typed, entry.picked) === text ? entry : { typed: text, picked: own };
  const parts = splitUnit(typed);
  const spelled = findUnit(parts.unit, unit);
  const shown =
    typeof spelled === "object" && spelled.measure === unit.measure ? plural(spelled.name) : picked;

  const menu = useMemo(
    () =>
      unitsLike(unit).map((each) => (
        <option key={each.name} value={plural(each.name)}>
          {nameOfUnit(each.name)}
        </option>
      )),
    [unit],
  );

  function enter(next: typeof entry): void {
    setEntry(next);
    onChange(joined(next.typed, next.picked));
  }
  return (
    <div className="flex gap-2">
      <TextBox
        {...control}
        name={name}
        inputMode="decimal"
        value={typed}
        onChange={(event) => enter({ typed: event.target.value, picked })}
      />
      <select
        aria-label={t`Unit for “${label}”`}
        className="control w-28 shrink-0 pl-2"
        disabled={!live}
        value={shown}
        onChange={(event) => enter({ typed: spelled ? parts.figure : typed, picked: event.target.value })}
      >
        {menu}
      </select>
    </div>
  );
}
