import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { listed } from "./catalogue.ts";

/** What each route with an `[estimator]` segment shares. It runs at build time only. */
export interface EstimatorRoute {
  params: Promise<{ estimator: string }>;
}

export function generateStaticParams(): { estimator: string }[] {
  return listed.map(({ id }) => ({ estimator: id }));
}

export async function estimatorAt({ params }: EstimatorRoute): Promise<Estimator> {
  const { estimator } = await params;
  return listed.find(({ id }) => id === estimator) ?? notFound();
}

export async function generateMetadata(route: EstimatorRoute): Promise<Metadata> {
  const { name, description } = await estimatorAt(route);
  return { title: name, description };
}
