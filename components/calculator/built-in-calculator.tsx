"use client";

import { type ReactNode, use } from "react";
import type { Day } from "@/lib/values/calendar.ts";
import { IfLoaded } from "../ui/loading.tsx";
import { Calculator } from "./calculator.tsx";
import { loadEstimator } from "./load-estimator.ts";

interface Props {
  folder: string;
  builtOn: Day;
}

function Loaded({ folder, builtOn }: Props): ReactNode {
  return <Calculator estimator={use(loadEstimator(folder))} builtOn={builtOn} />;
}

export function BuiltInCalculator(props: Props): ReactNode {
  return (
    <IfLoaded>
      <Loaded {...props} />
    </IfLoaded>
  );
}
