import { choiceField } from "@/lib/inputs/choice-fields.ts";
import type { Field } from "@/lib/inputs/field.ts";
import { nameOfUnit, plural } from "@/lib/values/format.ts";
import { type Unit, unitsLike } from "@/lib/values/units.ts";
import { t } from "@/lib/values/words.ts";

/** The menu of what a meter may count in. Left alone, it is `usual`. */
export function meterUnitField(unit: Unit, usual: string): Field<string> {
  const others = unitsLike(unit).map(({ name }) => ({ value: plural(name), label: nameOfUnit(name) }));
  return choiceField({
    label: t`The meter counts in`,
    options: [{ value: "", label: usual }, ...others.filter(({ label }) => label !== usual)],
    fallback: "",
  });
}
