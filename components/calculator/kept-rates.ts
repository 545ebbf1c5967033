import { RATE_PREFIX } from "@/lib/billing/rates.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { isOwnRate, priceRiseField } from "@/lib/estimator/own-rates.ts";
import type { Texts } from "@/lib/inputs/field.ts";

/**
 * An embed's own rates, as they follow its links in `kept`. Two regular bills of one utility use the same keys for
 * different rates, so the rates of one name it as `for`. Its one-time situations share its keys.
 */
export function keptQuery(bill: string): string {
  const own = [...new URLSearchParams(location.search)].filter(
    ([name, text]) => text && (name.startsWith(RATE_PREFIX) || name === priceRiseField.name),
  );
  if (own.length === 0) return "";
  return new URLSearchParams({ kept: new URLSearchParams([["for", bill], ...own]).toString() }).toString();
}

/** Those of the kept rates that this estimator has. */
export function keptRates(estimator: Estimator): Texts {
  const kept = new URLSearchParams(new URLSearchParams(location.search).get("kept") ?? "");
  const bill = kept.get("for");
  if (bill && estimator.places && bill !== estimator.id) return {};
  return Object.fromEntries([...kept].filter(([name]) => isOwnRate(estimator, name)));
}

/** The rates in the address that the estimator does not have, which are most likely misspelt. */
export function strayRates(estimator: Estimator): string[] {
  return [...new URLSearchParams(location.search).keys()].filter(
    (name) => name.toLowerCase().startsWith(RATE_PREFIX) && !isOwnRate(estimator, name),
  );
}
