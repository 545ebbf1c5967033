import { memo, type ReactNode } from "react";
import { useController } from "react-hook-form";
import type { NamedField } from "@/lib/inputs/field.ts";
import type { Entry } from "./entries.ts";
import { asOwn } from "./examples.ts";
import { FieldInput } from "./field-input.tsx";
import { type FormValues, pathOf } from "./form-values.ts";
import { Shortcut } from "./shortcut.tsx";

const BLANK: Entry = { text: "" };

interface Props {
  field: NamedField;
  /** Keeps what is typed in its shortcut apart from other estimators'. */
  owner?: string;
  /** The bill rests on its being blank. */
  blank?: boolean;
  /** Another way on, which stands beside its shortcut. */
  beside?: ReactNode;
}

/** A field of an estimator's form, inside its `FormProvider`. */
export const FormField = memo(function FormField({ field, owner, blank, beside }: Props): ReactNode {
  const {
    field: { value: entry = BLANK, onChange },
    fieldState: { error },
  } = useController<FormValues, `entries.${string}`>({
    name: pathOf(field.name),
  });
  return (
    <FieldInput
      field={field}
      entry={entry}
      blank={blank}
      problem={error && { message: error.message ?? "", missing: entry.text.trim() ? undefined : true }}
      onChange={(next) => onChange(asOwn(next))}
      shortcut={(fill) => <Shortcut field={field} owner={owner} onFill={fill} beside={beside} />}
    />
  );
});
