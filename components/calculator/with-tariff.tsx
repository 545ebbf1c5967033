import dynamic from "next/dynamic";
import { type ComponentType, type ReactNode, useState } from "react";
import { type Estimator, withTariff } from "@/lib/estimator/estimator.ts";
import { withSets } from "@/lib/estimator/with-sets.ts";
import type { Catalogue } from "@/lib/sheets/listed.ts";
import type { Sheet } from "@/lib/sheets/sheet.ts";

/** An estimator of the site, with what rate sheets say of it. */
export type Listing = Catalogue[string] & { id: string };

interface Props extends Listing {
  children: (estimator: Estimator) => ReactNode;
}

function providing(make: (listing: Listing) => Estimator): ComponentType<Props> {
  return function Provider({ children, ...listing }) {
    const [estimator] = useState(() => make(listing));
    return children(estimator);
  };
}

function provider(module: { default: Estimator }): ComponentType<Props> {
  return providing(({ added }) => withSets(module.default, added));
}

const OwnSheet = dynamic(() =>
  import("@/lib/sheets/pricing/sheet-estimator.ts").then(({ sheetEstimator }) =>
    providing(({ id, sheet }) => withTariff(sheetEstimator(sheet as Sheet, id), { vouched: true })),
  ),
);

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

/** Fetches one estimator's code, so that a page carries no other tariff. */
export function WithTariff(props: Props): ReactNode {
  const Tariff = props.sheet ? OwnSheet : TARIFFS[props.id];
  if (!Tariff) throw new Error(`Add “${props.id}” to the list of tariffs in with-tariff.tsx.`);
  return <Tariff key={props.id} {...props} />;
}
