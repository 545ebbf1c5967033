"use client";

import type { ReactNode } from "react";
import type { Day } from "@/lib/values/calendar.ts";
import { IfLoaded } from "../ui/loading.tsx";
import { Calculator } from "./calculator.tsx";
import { WithTariff } from "./with-tariff.tsx";

export function BuiltInCalculator({ id, builtOn }: { id: string; builtOn: Day }): ReactNode {
  return (
    <IfLoaded>
      <WithTariff id={id}>{(estimator) => <Calculator estimator={estimator} builtOn={builtOn} />}</WithTariff>
    </IfLoaded>
  );
}
