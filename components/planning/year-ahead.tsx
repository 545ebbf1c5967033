import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { Budget } from "./budget.tsx";
import { Footing } from "./footing.tsx";
import type { ToolProps } from "./tool.ts";
import { useForecast } from "./use-forecast.ts";
import { Year } from "./year.tsx";

export default function YearAhead(form: ToolProps): ReactNode {
  const { estimator } = form;
  const { usage } = estimator;
  const own = useForecast(form);
  return (
    <>
      {usage?.season && (
        <>
          <Budget form={form} usage={usage} own={own} />
          <h2 className="heading">{t`This season's bills`}</h2>
        </>
      )}
      <Footing form={form} forecast={own.forecast} />
      <Year estimator={estimator} texts={own.texts} />
    </>
  );
}
