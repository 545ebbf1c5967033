import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { dayOnClock } from "@/lib/values/calendar.ts";
import { t } from "@/lib/values/words.ts";
import { type Listing, WithTariff } from "../calculator/with-tariff.tsx";
import { exampleEntries } from "../form/examples.ts";
import { readFormLink, writeFormLink } from "../form/form-link.ts";
import { InputForm } from "../form/input-form.tsx";
import { useEstimatorForm } from "../form/use-estimator-form.ts";
import { Button } from "../ui/button.tsx";

interface Props {
  /** The values chosen before, as a query. */
  inputs: string;
  onChange: (query: string) => void;
}

function Form({ estimator, inputs, onChange }: Props & { estimator: Estimator }): ReactNode {
  const [today] = useState(() => dayOnClock(new Date()));
  const example = exampleEntries(estimator, today);
  const [opening] = useState(() => readFormLink(estimator, inputs, today) ?? example);
  const form = useEstimatorForm(estimator, opening, { today, blanksAllowed: true });
  const link = writeFormLink(estimator, form.priced.entries);
  const edited = link !== writeFormLink(estimator, example);
  const query = edited ? link : "";
  const report = useEffectEvent(onChange);
  useEffect(() => report(query), [query]);
  return (
    <div>
      <p className="hint mb-4">
        {t`Change any of these and visitors start from them, in place of the worked example. For your current rates, use the rate editor, so that they show as published ones.`}{" "}
        {edited && (
          <Button className="link" onClick={() => form.open(example)}>{t`Go back to the example`}</Button>
        )}
      </p>
      <InputForm form={form} />
    </div>
  );
}

/** The estimator's own form, whose answers become `data-inputs`. */
export default function StartingValues({ listing, ...props }: Props & { listing: Listing }): ReactNode {
  return <WithTariff {...listing}>{(estimator) => <Form estimator={estimator} {...props} />}</WithTariff>;
}
