import { lazy, memo, type ReactNode, useMemo } from "react";
import { readStored } from "@/components/ui/storage.ts";
import type { RecordKind } from "@/lib/planning/saved-record.ts";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";
import { OUTLOOK_ID } from "../bill/headline.tsx";
import { Fold } from "../ui/fold.tsx";
import { storageKey, type ToolProps } from "./tool.ts";

const Readings = lazy(() => import("./readings.tsx"));
const WhatIf = lazy(() => import("./what-if.tsx"));
const Year = lazy(() => import("./year.tsx"));
const Properties = lazy(() => import("./properties.tsx"));
const CheckBill = lazy(() => import("./check-bill.tsx"));

/** The tools below the bill. Each loads when opened. */
export const Planning = memo(function Planning({ live, ...props }: ToolProps & { live: boolean }): ReactNode {
  const { estimator, texts } = props;
  const { id, name, usage, billsPerYear } = estimator;
  // All rate files share an id, so each utility's name keeps its records apart.
  const owner = id === RATE_FILE_ID ? `${id}:${name}` : id;
  const kept = useMemo(
    () =>
      (["readings", "properties"] satisfies RecordKind[]).filter(
        (kind) =>
          live &&
          (readStored("device", storageKey(owner, kind)) ?? readStored("tab", storageKey(owner, kind))),
      ),
    [live, owner],
  );
  return (
    <section className="card pb-1 print:hidden">
      <h2 className="heading mb-3">{billsPerYear ? "Plan ahead" : "Already billed?"}</h2>
      {usage && (
        <Fold
          lazy
          id={OUTLOOK_ID}
          reveal={kept.includes("readings")}
          title="Meter readings"
          hint="See the day you will cross the next limit."
        >
          <Readings {...props} owner={owner} usage={usage} />
        </Fold>
      )}
      {usage && (
        <Fold lazy title="What if I use more or less?">
          <WhatIf estimator={estimator} texts={texts} usage={usage} />
        </Fold>
      )}
      {billsPerYear && (
        <>
          <Fold lazy title="A year at a glance">
            <Year estimator={estimator} texts={texts} />
          </Fold>
          <Fold lazy reveal={kept.includes("properties")} title="Several properties">
            <Properties {...props} owner={owner} />
          </Fold>
        </>
      )}
      <Fold lazy title="Check my bill">
        <CheckBill {...props} />
      </Fold>
    </section>
  );
});
