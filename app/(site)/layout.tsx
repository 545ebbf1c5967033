import type { ReactNode } from "react";
import { SiteFrame } from "@/components/site/site-frame.tsx";

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return <SiteFrame>{children}</SiteFrame>;
}
