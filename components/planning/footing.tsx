import type { ReactNode } from "react";
import type { Forecast } from "@/lib/planning/forecast/forecast.ts";
import { formatQuantity } from "@/lib/values/format.ts";
import type { Refused } from "@/lib/values/refusal.ts";
import { t } from "@/lib/values/words.ts";
import type { ToolProps } from "./tool.ts";

/** Says what a tool's figures rest on, where that is not the form as the reader filled it in. */
export function Footing({ form, forecast }: { form: ToolProps; forecast?: Forecast | Refused }): ReactNode {
  const { estimator, priced } = form;
  const examples = priced.result.ok && priced.result.estimate.examples;
  const use =
    forecast?.ok &&
    forecast.stage !== "finished" &&
    formatQuantity(forecast.uses.expected, estimator.usage?.unit.name ?? "", 2);
  return (
    <>
      {examples && <p className="note">{examples}</p>}
      {use && <p className="hint">{t`This is for the whole season, at the expected ${use}.`}</p>}
    </>
  );
}
