import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { estimators, findEstimator } from "@/lib/tariffs/index.ts";

/** What each route with an `[estimator]` segment shares. It runs at build time only. */
export interface EstimatorRoute {
  params: Promise<{ estimator: string }>;
}

export function generateStaticParams(): { estimator: string }[] {
  return estimators.map(({ id }) => ({ estimator: id }));
}

export async function estimatorAt({ params }: EstimatorRoute): Promise<Estimator> {
  return findEstimator((await params).estimator) ?? notFound();
}

export async function generateMetadata(route: EstimatorRoute): Promise<Metadata> {
  const { name, description } = await estimatorAt(route);
  return { title: name, description };
}
