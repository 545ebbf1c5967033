import type { ReactNode } from "react";
import { EstimatorPage } from "@/components/site/estimator-page.tsx";
import { estimatorAt, type EstimatorRoute } from "@/components/site/estimator-route.ts";

export { generateMetadata, generateStaticParams } from "@/components/site/estimator-route.ts";

export default async function Page(route: EstimatorRoute): Promise<ReactNode> {
  return <EstimatorPage estimator={await estimatorAt(route)} embedded />;
}
