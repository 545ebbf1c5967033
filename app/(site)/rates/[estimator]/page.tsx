import type { Metadata } from "next";
import type { ReactNode } from "react";
import { estimatorAt, type EstimatorRoute } from "@/components/site/estimator-route.ts";
import { RateSheet } from "@/components/site/rate-sheet.tsx";

export { generateStaticParams } from "@/components/site/estimator-route.ts";

export async function generateMetadata(route: EstimatorRoute): Promise<Metadata> {
  return { title: `Rates: ${(await estimatorAt(route)).name}` };
}

export default async function Page(route: EstimatorRoute): Promise<ReactNode> {
  return <RateSheet estimator={await estimatorAt(route)} />;
}
