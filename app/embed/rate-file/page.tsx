import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RateFilePage } from "@/components/rate-file/rate-file-page.tsx";

export const metadata: Metadata = { title: "Water bill estimator" };

export default function Page(): ReactNode {
  return <RateFilePage embedded />;
}
