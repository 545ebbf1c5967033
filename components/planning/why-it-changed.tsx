import type { ReactNode } from "react";
import { t } from "@/lib/values/words.ts";
import { Tool } from "./anchors.tsx";
import { CheckBill } from "./check-bill.tsx";
import type { ToolProps } from "./tool.ts";

export default function WhyItChanged({ estimator, priced }: ToolProps): ReactNode {
  return (
    <Tool leading anchor="check" title={t`Check my bill`}>
      <CheckBill estimator={estimator} texts={priced.texts} />
    </Tool>
  );
}
