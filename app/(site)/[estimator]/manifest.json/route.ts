import { estimatorAt, type EstimatorRoute } from "@/components/site/estimator-route.ts";
import { manifestFor } from "@/components/site/manifest.ts";

export { generateStaticParams } from "@/components/site/estimator-route.ts";

export async function GET(_: Request, route: EstimatorRoute): Promise<Response> {
  const { name, description } = await estimatorAt(route);
  return manifestFor(name, description);
}
