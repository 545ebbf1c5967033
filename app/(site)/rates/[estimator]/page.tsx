import type { Metadata } from "next";
import type { ReactNode } from "react";
import RateTables from "@/components/bill/rate-tables.tsx";
import { estimatorAt, type EstimatorRoute } from "@/components/site/estimator-route.ts";
import { OfflineCopy } from "@/components/site/offline-copy.tsx";
import { PrintButton } from "@/components/ui/print-button.tsx";
import { ELEMENT, rich } from "@/components/ui/rich.tsx";
import { sitePath } from "@/components/ui/site-path.ts";
import { dayOnClock } from "@/lib/values/calendar.ts";
import { t } from "@/lib/values/words.ts";

export { generateStaticParams } from "@/components/site/estimator-route.ts";

export async function generateMetadata(route: EstimatorRoute): Promise<Metadata> {
  return { title: t`Rates: ${(await estimatorAt(route)).name}` };
}

export default async function Page(route: EstimatorRoute): Promise<ReactNode> {
  const estimator = await estimatorAt(route);
  const { id, name, tariff, rateSets } = estimator;
  const newest = rateSets.at(-1);
  return (
    <div className="max-w-4xl">
      <h1 className="title">{t`Rates: ${name}`}</h1>
      <p className="text-quiet mt-2">
        {rich(
          t`The figures that the estimator uses, in ${tariff.currency}, from ${tariff.utility}, ${ELEMENT}.`,
          <cite>{tariff.title}</cite>,
        )}{" "}
        {newest && (newest.about ?? t`The newest are for ${newest.label}.`)}{" "}
        {tariff.successor ?? t`Ask the utility whether they have been replaced.`}
      </p>
      <p className="actions mt-4">
        <a className="button button-main" href={sitePath(`/${id}/`)}>{t`Estimate a bill`}</a>
        <PrintButton />
      </p>
      <RateTables estimator={estimator} builtOn={dayOnClock(new Date())} />
      <OfflineCopy />
    </div>
  );
}
