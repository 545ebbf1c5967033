import { manifestFor } from "@/components/site/manifest.ts";
import { t } from "@/lib/values/words.ts";

export const dynamic = "force-static";

export function GET(): Response {
  return manifestFor("Waterbill", t`Estimate your water bill to the cent, with every line explained.`);
}
