import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { Fold } from "../ui/fold.tsx";
import { Tool } from "./anchors.tsx";
import { Footing } from "./footing.tsx";
import { CutOrPay } from "./forecast/cut-or-pay.tsx";
import type { ToolProps } from "./tool.ts";
import { useForecast } from "./use-forecast.ts";
import { WhatIf } from "./what-if.tsx";

export default function PayLess(form: ToolProps): ReactNode {
  const { estimator } = form;
  const { usage } = estimator;
  const own = useForecast(form);
  const { forecast, texts } = own;
  if (!usage) return null;
  const running = forecast?.ok && forecast.stage === "running";
  const { result } = form.priced;
  const advice = result.ok && !forecast ? result.estimate.advice : [];
  return (
    <>
      {running && <CutOrPay form={form} usage={usage} forecast={forecast} own={own} />}
      {advice.length > 0 && (
        <Fold title={t`How to pay least`}>
          <ul className="bullets">
            {advice.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </Fold>
      )}
      <Tool leading={!running} anchor="what-if" title={t`What if I use more or less?`}>
        <Footing form={form} forecast={forecast} />
        <WhatIf estimator={estimator} usage={usage} texts={texts} />
      </Tool>
    </>
  );
}
