import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Day } from "@/lib/values/calendar.ts";
import { exampleEntries } from "../form/examples.ts";
import { writeFormLink } from "../form/form-link.ts";
import { type EstimatorForm, useEstimatorForm } from "../form/use-estimator-form.ts";
import { useLive } from "../ui/use-live.ts";
import { keepLink } from "./keep-link.ts";
import { arrive, entriesInAddress, typedEarly, type Visit } from "./opening.ts";

/** A form that opens from the page's address and is kept in it. `visit` is undefined until the page has hydrated. */
export function useLinkedForm(estimator: Estimator, builtOn: Day): { form: EstimatorForm; visit?: Visit } {
  const live = useLive();
  const [visit, setVisit] = useState(() => (live ? arrive(estimator) : undefined));
  const today = visit?.today ?? builtOn;
  const form = useEstimatorForm(estimator, visit?.entries ?? exampleEntries(estimator, today), { today });

  const start = useEffectEvent(() => {
    if (visit) return;
    const early = typedEarly();
    const arrived = arrive(estimator);
    setVisit(arrived);
    form.open(arrived.entries);
    form.answer(early);
  });
  // A layout effect runs before the next render, which would overwrite what was typed early.
  // eslint-disable-next-line react-hooks/set-state-in-effect -- The address and the early answers exist only in the browser.
  useLayoutEffect(() => start(), []);

  const link = visit && writeFormLink(estimator, form.priced.entries);
  // The address is left as it was written until the form first differs from it.
  const edited = useRef(false);
  useEffect(() => {
    if (link === undefined) return;
    edited.current ||= link !== writeFormLink(estimator, entriesInAddress(estimator, today));
    if (edited.current) return keepLink(link, estimator, today);
  }, [estimator, today, link]);

  const follow = useEffectEvent(() => {
    const entries = entriesInAddress(estimator, today);
    if (writeFormLink(estimator, entries) === link) return;
    edited.current = false;
    form.open(entries);
  });
  useEffect(() => {
    const onPopState = (): void => follow();
    addEventListener("popstate", onPopState);
    return () => removeEventListener("popstate", onPopState);
  }, []);

  return { form, visit };
}
