import { lazy, memo, type ReactNode, useState } from "react";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import { Loading } from "../ui/loading.tsx";
import { FieldInput, type FieldProps } from "./field-input.tsx";

const TwoReadings = lazy(() => import("./two-readings.tsx"));
const DailyEto = lazy(() => import("./daily-eto.tsx"));

/** Another way to fill in a field, loaded when it is first asked for. */
function Shortcut({
  title,
  subject,
  children,
}: {
  title: string;
  subject: string;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState<boolean>();
  return (
    <>
      <Button
        className="link mt-1 py-1 text-left text-sm"
        aria-expanded={open === true}
        aria-description={subject}
        onClick={() => setOpen(!open)}
      >
        {title}
      </Button>
      {open !== undefined && (
        <div hidden={!open} className="border-rule mt-2 space-y-4 border-l-2 pl-3">
          <Loading>{children}</Loading>
        </div>
      )}
    </>
  );
}

/** An estimator's field with its shortcut. A keystroke redraws only the field that it was typed in. */
export const FormField = memo(function FormField(props: FieldProps): ReactNode {
  const { name, label, unit } = props.field;
  const fill = (text: string): void => props.onAnswer({ [name]: text });
  return (
    <FieldInput {...props}>
      {unit?.measure === "volume" && (
        <Shortcut title={t`Work it out from two meter readings`} subject={label}>
          <TwoReadings name={name} unit={unit} onFill={fill} />
        </Shortcut>
      )}
      {unit?.measure === "depth" && (
        <Shortcut title={t`Add up daily values`} subject={label}>
          <DailyEto onFill={fill} />
        </Shortcut>
      )}
    </FieldInput>
  );
});
