import type { ReactNode } from "react";
import { useLive } from "@/components/ui/use-live.ts";
import { estimateCsv } from "@/lib/estimator/estimate-csv.ts";
import type { Estimate } from "@/lib/estimator/estimate.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { writeLink } from "@/lib/estimator/links.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";
import { queryWith } from "../ui/address.ts";
import { Button } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { download } from "../ui/download.ts";
import { PrintButton } from "../ui/print-button.tsx";
import { sitePath } from "../ui/site-path.ts";

export function TakeAway({
  estimator,
  estimate,
  texts,
}: {
  estimator: Estimator;
  estimate: Estimate;
  texts: Texts;
}): ReactNode {
  const link = (): string =>
    location.origin +
    location.pathname.replace(sitePath("/embed/"), sitePath("/")) +
    queryWith(writeLink(estimator, texts), "tariff", "estimator");
  const needsFile = useLive() && location.pathname.includes(`/${RATE_FILE_ID}/`) && !queryWith("", "tariff");
  return (
    <div className="flex flex-wrap gap-2 print:hidden">
      <CopyButton
        label="Copy link"
        text={link}
        note={needsFile ? "Whoever opens it needs the rate file too." : ""}
      />
      <PrintButton />
      <Button
        className="button"
        onClick={() =>
          download(`${estimator.id}-estimate.csv`, "text/csv;charset=utf-8", estimateCsv(estimate))
        }
      >
        Download CSV
      </Button>
    </div>
  );
}
