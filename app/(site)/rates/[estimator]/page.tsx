import type { Metadata } from "next";
import type { ReactNode } from "react";
import { estimatorAt, type EstimatorRoute } from "@/components/site/estimator-route.ts";
import { OfflineCopy } from "@/components/site/offline-copy.tsx";
import { RateTables } from "@/components/site/rate-tables.tsx";

export { generateStaticParams } from "@/components/site/estimator-route.ts";

export async function generateMetadata(route: EstimatorRoute): Promise<Metadata> {
  return { title: `Rates: ${(await estimatorAt(route)).name}` };
}

export default async function Page(route: EstimatorRoute): Promise<ReactNode> {
  return (
    <>
      <RateTables estimator={await estimatorAt(route)} />
      <OfflineCopy />
    </>
  );
}
