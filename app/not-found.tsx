import type { ReactNode } from "react";
import { SiteFrame } from "@/components/site/site-frame.tsx";
import { sitePath } from "@/components/ui/site-path.ts";
import { t } from "@/lib/values/words.ts";

export default function NotFound(): ReactNode {
  return (
    <SiteFrame path="/">
      <h1 className="title">{t`There is no page here`}</h1>
      <p className="mt-3">
        {t`Check the address.`} <a className="link" href={sitePath("/")}>{t`Find your utility`}</a>
      </p>
    </SiteFrame>
  );
}
