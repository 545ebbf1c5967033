import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RateFilePage } from "@/components/rate-file/rate-file-page.tsx";
import { t } from "@/lib/values/words.ts";

export const metadata: Metadata = { title: t`Water bill estimator` };

export default function Page(): ReactNode {
  return <RateFilePage embedded />;
}
