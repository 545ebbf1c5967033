import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EstimatorPage } from "@/components/site/estimator-page.tsx";
import { estimatorAt, type EstimatorRoute } from "@/components/site/estimator-route.ts";
import { MANIFEST } from "@/components/site/manifest.ts";
import { sitePath } from "@/components/ui/site-path.ts";

export { generateStaticParams } from "@/components/site/estimator-route.ts";

export async function generateMetadata(route: EstimatorRoute): Promise<Metadata> {
  const { id, name, description } = await estimatorAt(route);
  return { title: name, description, manifest: sitePath(`/${id}/${MANIFEST}`) };
}

export default async function Page(route: EstimatorRoute): Promise<ReactNode> {
  return <EstimatorPage estimator={await estimatorAt(route)} />;
}
