import type { ReactNode } from "react";
import { SiteFrame } from "@/components/site/site-frame.tsx";
import { sitePath } from "@/components/ui/site-path.ts";

export default function NotFound(): ReactNode {
  return (
    <SiteFrame>
      <h1 className="title">There is no page here</h1>
      <p className="mt-3">
        Check the address, or{" "}
        <a className="link" href={sitePath("/")}>
          find your utility
        </a>
        .
      </p>
    </SiteFrame>
  );
}
