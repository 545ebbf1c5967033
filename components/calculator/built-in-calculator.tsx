"use client";

import type { ReactNode } from "react";
import type { Day } from "@/lib/values/calendar.ts";
import { IfLoaded } from "../ui/loading.tsx";
import { Calculator } from "./calculator.tsx";
import { type Listing, WithTariff } from "./with-tariff.tsx";

export function BuiltInCalculator({ builtOn, ...listing }: Listing & { builtOn: Day }): ReactNode {
  return (
    <IfLoaded>
      <WithTariff {...listing}>
        {(estimator) => <Calculator estimator={estimator} builtOn={builtOn} />}
      </WithTariff>
    </IfLoaded>
  );
}
