import { useEffect, useEffectEvent, useLayoutEffect, useState } from "react";
import { exampleForm, withCurrentRates } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { readLink, writeLink } from "@/lib/estimator/links.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type Day, dayOnClock } from "@/lib/values/calendar.ts";
import { type Answers, type Opening, useAnswers } from "../form/use-answers.ts";
import { queryWith, replaceQuery } from "../ui/address.ts";
import { useLive } from "../ui/use-live.ts";

export interface LinkedForm extends Answers {
  live: boolean;
  /** Whether the address asked for something other than the worked example that the page was built with. */
  linked: boolean;
  today: Day;
}

/** Safari refuses to change the address for a while once it has changed too often. */
const RETRY_MS = 1000;

/** On a slow connection, the form can be filled in before its script arrives. */
function typedEarly(): Texts {
  const controls = [
    ...document.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[data-pending] form [name]"),
  ];
  const changed = controls.flatMap((control): [string, string][] => {
    if (control instanceof HTMLSelectElement)
      return control.selectedOptions[0]?.defaultSelected ? [] : [[control.name, control.value]];
    if (control.type === "checkbox")
      return control.checked === control.defaultChecked ? [] : [[control.name, control.checked ? "yes" : ""]];
    return control.value === control.defaultValue ? [] : [[control.name, control.value]];
  });
  return Object.fromEntries(changed);
}

function fromAddress(estimator: Estimator, today: Day): Opening {
  const linked = readLink(estimator, location.search);
  const isExample = Object.keys(linked).length === 0;
  return {
    isExample,
    texts: isExample
      ? exampleForm(estimator, today, location.hash.slice(1))
      : withCurrentRates(estimator, linked, today),
  };
}

/** The form's answers, kept in the page's address. */
export function useLinkedForm(estimator: Estimator, builtOn: Day): LinkedForm {
  const form = useAnswers(estimator, exampleForm(estimator, builtOn));
  const [visit, setVisit] = useState<{ today: Day; linked: boolean }>();
  const { today = builtOn, linked = false } = visit ?? {};

  const wasPrebuilt = !useLive();
  const start = useEffectEvent(() => {
    const now = dayOnClock(new Date());
    const early = wasPrebuilt ? typedEarly() : {};
    setVisit({ today: now, linked: Boolean(location.search || location.hash) });
    form.open(fromAddress(estimator, now));
    form.answer(early);
  });
  // Before anything is drawn again, which would overwrite what was typed early.
  // eslint-disable-next-line react-hooks/set-state-in-effect -- The address and the early answers exist only in the browser.
  useLayoutEffect(() => start(), []);

  const link = form.edited ? writeLink(estimator, form.texts) : undefined;
  useEffect(() => {
    if (link === undefined) return;
    const write = (): boolean => replaceQuery(queryWith(link, "accent", "theme", "tariff", "estimator"));
    if (write()) return;
    const timer = setInterval(() => write() && clearInterval(timer), RETRY_MS);
    return () => clearInterval(timer);
  }, [link]);

  const follow = useEffectEvent(() => {
    const opened = fromAddress(estimator, today);
    if (writeLink(estimator, opened.texts) !== writeLink(estimator, form.texts)) form.open(opened);
  });
  useEffect(() => {
    const listener = (): void => follow();
    addEventListener("popstate", listener);
    return () => removeEventListener("popstate", listener);
  }, []);

  return { ...form, live: visit !== undefined, linked, today };
}
