import { choiceField } from "@/lib/inputs/choice-fields.ts";
import type { Field } from "@/lib/inputs/field.ts";
import { plural } from "@/lib/values/format.ts";
import { type Unit, unitsLike } from "@/lib/values/units.ts";

/** The menu of what a meter may count in. Left alone, it is `usual`. */
export function meterUnitField(unit: Unit, usual: string): Field<string> {
  const others = unitsLike(unit).map(({ name }) => ({ value: plural(name), label: plural(name) }));
  return choiceField({
    label: "The meter counts in",
    options: [{ value: "", label: usual }, ...others.filter(({ label }) => label !== usual)],
    fallback: "",
  });
}
