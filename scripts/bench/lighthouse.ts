import lighthouse from "lighthouse";
import type { Estimator } from "../../lib/billing/estimator.ts";
import { exampleForm } from "../../lib/inputs/form-state.ts";
import { writeLink } from "../../lib/inputs/links.ts";
import { estimators } from "../../lib/tariffs/index.ts";
import { DEBUGGING_PORT } from "./browser.ts";
import { median, report } from "./figures.ts";

/** A link whose bill differs from the example that the page was built with. */
function linkTo(estimator: Estimator): string {
  return `/${estimator.id}/?${writeLink(estimator, { ...exampleForm(estimator, "2026-06-01").texts, priceRise: 5 })}`;
}

async function audit(address: string): Promise<{ score: number; shift: number }> {
  const { lhr } =
    (await lighthouse(address, {
      port: DEBUGGING_PORT,
      onlyCategories: ["performance"],
      disableFullPageScreenshot: true,
      logLevel: "silent",
    })) ?? {};
  return {
    score: Math.round(100 * (lhr?.categories.performance?.score ?? 0)),
    shift: lhr?.audits["cumulative-layout-shift"]?.numericValue ?? NaN,
  };
}

export async function benchLighthouse(origin: string): Promise<void> {
  for (const estimator of estimators) {
    const { id } = estimator;
    for (const [name, path] of [
      [id, `/${id}/`],
      [`${id} from a link`, linkTo(estimator)],
    ]) {
      const runs = [await audit(origin + path), await audit(origin + path), await audit(origin + path)];
      const [score, shift] = [
        median(runs.map((run) => run.score)),
        Math.max(...runs.map((run) => run.shift)),
      ];
      report(`Lighthouse mobile, ${name}`, `${score}; layout shift ${shift.toFixed(3)}`, {
        text: "95; 0.05",
        met: score >= 95 && shift < 0.05,
      });
    }
  }
}
