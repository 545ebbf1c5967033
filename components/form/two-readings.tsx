import { type ReactNode, useState } from "react";
import type { Texts } from "@/lib/inputs/field.ts";
import { twoReadingsFields, waterBetween } from "@/lib/readings/meter.ts";
import { plural } from "@/lib/values/format.ts";
import type { Unit } from "@/lib/values/units.ts";
import { meterUnitField } from "./meter-unit.ts";
import { Settings } from "./settings.tsx";

/** Fills a volume field from two readings, as they are typed. */
export default function TwoReadings({
  unit,
  onFill,
}: {
  unit: Unit;
  onFill: (text: string) => void;
}): ReactNode {
  const [texts, setTexts] = useState<Texts>({});
  const result = waterBetween(texts);
  const problems = result.ok
    ? []
    : result.problems.filter(({ input }) => texts[input] || input === "finalReading");
  const { earlier, later, multiplier, dials, replaced, finalReading } = twoReadingsFields;
  const plain = waterBetween({ earlier: texts.earlier, later: texts.later });
  const falling =
    (!plain.ok && plain.problems[0]?.input === "later" && texts.later) || texts.dials || texts.replaced;

  function answer(answers: Texts): void {
    const next = { ...texts, ...answers };
    const water = waterBetween(next);
    setTexts(next);
    // Readings that stop making sense take their volume with them, so that no stale total stays on show.
    if (water.ok) onFill(`${water.used} ${next.unit ?? ""}`.trim());
    else if (result.ok || (next.earlier && next.later)) onFill("?");
  }
  const fields = {
    earlier,
    later,
    ...(falling && { dials, replaced }),
    ...(texts.replaced && { finalReading }),
    unit: meterUnitField(unit, plural(unit.name)),
    multiplier,
  };
  return <Settings fields={fields} texts={texts} problems={problems} onAnswer={answer} />;
}
