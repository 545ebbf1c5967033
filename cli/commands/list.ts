import { RATE_PREFIX } from "../../lib/billing/rates.ts";
import { priceRiseField } from "../../lib/estimator/own-rates.ts";
import type { NamedField } from "../../lib/inputs/field.ts";
import { plural } from "../../lib/values/format.ts";
import { type Call, readPairs } from "../arguments.ts";
import { listedEstimators, loadEstimator } from "../estimators.ts";
import { aligned, print } from "../terminal.ts";

const FORMS = { number: "", text: "", choice: "", "yes-no": "yes, no", date: "YYYY-MM-DD", month: "YYYY-MM" };

function describe({ name, label, control, options, unit, affix, required }: NamedField): [string, string] {
  const form =
    options?.map(({ value }) => value).join(", ") ?? (unit ? plural(unit.name) : (affix ?? FORMS[control]));
  return [name + (required ? " *" : ""), form ? `${label} (${form})` : label];
}

export async function run({ words: [name, ...pairs] }: Call): Promise<number> {
  if (!name) {
    print(
      ...aligned(
        (await listedEstimators()).map(({ id, name: title, description }) => [
          id,
          `${title}. ${description}`,
        ]),
      ),
    );
    return 0;
  }
  const estimator = await loadEstimator(name, readPairs(pairs).estimator);
  print(
    `${estimator.name} (${estimator.tariff.title})`,
    "",
    "Inputs (* is required where it applies):",
    ...aligned(estimator.fields.map(describe)),
    "",
    "To change the rates:",
    ...aligned([
      describe(priceRiseField),
      ...[...estimator.rates].map(([key, { label, unit }]): [string, string] => [
        RATE_PREFIX + key,
        unit ? `${label} (${unit})` : label,
      ]),
    ]),
  );
  return 0;
}
