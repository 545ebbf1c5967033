import type { Field } from "../inputs/field.ts";
import { timeIn } from "../tables/cells.ts";
import { t } from "../values/words.ts";

/** A time of day, as `HH:MM:SS`. */
export const timeField: Field<string | undefined> = {
  label: t`Time`,
  control: "text",
  show: (time = "") => time.slice(0, 5),
  read(text) {
    const value = timeIn(text);
    return value && /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(value)
      ? { value }
      : { error: t`Enter a time such as 17:30 or 5:30 pm.` };
  },
};
