import type { ReactNode } from "react";
import { OfflineCopy } from "@/components/site/offline-copy.tsx";
import { SiteFrame } from "@/components/site/site-frame.tsx";

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <SiteFrame>
      {children}
      <OfflineCopy />
    </SiteFrame>
  );
}
