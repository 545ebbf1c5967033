import type { ReactNode } from "react";
import type { Estimate } from "@/lib/billing/estimate.ts";
import type { Estimator } from "@/lib/billing/estimator.ts";
import { estimateCsv } from "@/lib/exports/estimate-csv.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { writeLink } from "@/lib/inputs/links.ts";
import { RATE_FILE_ID } from "@/lib/owrs/limits.ts";
import { queryWith } from "../calculator/address.ts";
import { Button } from "../site/button.tsx";
import { CopyButton } from "../site/copy-button.tsx";
import { download } from "../site/download.ts";
import { PrintButton } from "../site/print-button.tsx";
import { sitePath } from "../site/site-path.ts";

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
    location.origin + sitePath(`/${estimator.id}/`) + queryWith(writeLink(estimator, texts), "tariff");
  const needsFile = estimator.id === RATE_FILE_ID && !queryWith("", "tariff");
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
