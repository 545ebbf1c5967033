import dynamic from "next/dynamic";
import type { ComponentType, ReactNode } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";

interface Props {
  children: (estimator: Estimator) => ReactNode;
}

function provider(module: { default: Estimator }): ComponentType<Props> {
  return ({ children }) => children(module.default);
}

/** Next.js finds each `dynamic` call in the source, and has a page ask for its tariff with its first scripts. */
// prettier-ignore
const TARIFFS: Readonly<Record<string, ComponentType<Props>>> = {
  "vernon": dynamic(() => import("@/lib/tariffs/vernon/estimator.ts").then(provider)),
  "oakdale": dynamic(() => import("@/lib/tariffs/oakdale/estimator.ts").then(provider)),
  "valencia": dynamic(() => import("@/lib/tariffs/valencia/estimator.ts").then(provider)),
  "grindrod": dynamic(() => import("@/lib/tariffs/rdno/grindrod/estimator.ts").then(provider)),
  "gunter-ellison": dynamic(() => import("@/lib/tariffs/rdno/gunter-ellison/estimator.ts").then(provider)),
  "mabel-lake": dynamic(() => import("@/lib/tariffs/rdno/mabel-lake/estimator.ts").then(provider)),
  "silver-star": dynamic(() => import("@/lib/tariffs/rdno/silver-star/estimator.ts").then(provider)),
  "whitevale": dynamic(() => import("@/lib/tariffs/rdno/whitevale/estimator.ts").then(provider)),
  "hemlock": dynamic(() => import("@/lib/tariffs/hemlock/monthly/estimator.ts").then(provider)),
  "rdno-fees": dynamic(() => import("@/lib/tariffs/rdno/fees/estimator.ts").then(provider)),
  "rdno-leak": dynamic(() => import("@/lib/tariffs/rdno/leak/estimator.ts").then(provider)),
  "rdno-meter-test": dynamic(() => import("@/lib/tariffs/rdno/meter-test/estimator.ts").then(provider)),
  "hemlock-availability": dynamic(() => import("@/lib/tariffs/hemlock/availability/estimator.ts").then(provider)),
  "hemlock-fees": dynamic(() => import("@/lib/tariffs/hemlock/fees/estimator.ts").then(provider)),
};

/** Fetches one built-in estimator's code, so that a page carries no other tariff. */
export function WithTariff({ id, children }: Props & { id: string }): ReactNode {
  const Tariff = TARIFFS[id];
  if (!Tariff) throw new Error(`Add “${id}” to the list of tariffs in with-tariff.tsx.`);
  return <Tariff>{children}</Tariff>;
}
