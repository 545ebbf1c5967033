import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MANIFEST } from "@/components/site/manifest.ts";
import { SiteFrame } from "@/components/site/site-frame.tsx";
import { sitePath } from "@/components/ui/site-path.ts";

export const metadata: Metadata = { manifest: sitePath(`/${MANIFEST}`) };

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return <SiteFrame>{children}</SiteFrame>;
}
