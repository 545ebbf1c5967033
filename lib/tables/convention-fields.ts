import { choiceField } from "../inputs/choice-fields.ts";
import { optional } from "../inputs/field.ts";

/** The options that settle what a file leaves ambiguous. */
export const conventionFields = {
  dateOrder: optional(
    choiceField({
      label: "Dates such as 04/05/2026",
      options: [
        { value: "dmy", label: "Day first: 4 May" },
        { value: "mdy", label: "Month first: April 5" },
      ],
    }),
  ),
  decimal: optional(
    choiceField({
      label: "Decimal mark",
      options: [
        { value: "point", label: "A point: 1,234.5" },
        { value: "comma", label: "A comma: 1.234,5" },
      ],
    }),
  ),
};
