import { choiceField } from "../inputs/choice-fields.ts";
import { optional } from "../inputs/field.ts";
import { t } from "../values/words.ts";

/** The options that settle what a file leaves ambiguous. */
export const conventionFields = {
  dateOrder: optional(
    choiceField({
      label: t`Dates such as 04/05/2026`,
      options: [
        { value: "dmy", label: t`Day first: 4 May` },
        { value: "mdy", label: t`Month first: April 5` },
      ],
    }),
  ),
  decimal: optional(
    choiceField({
      label: t`Decimal mark`,
      options: [
        { value: "point", label: t`A point: 1,234.5` },
        { value: "comma", label: t`A comma: 1.234,5` },
      ],
    }),
  ),
};
