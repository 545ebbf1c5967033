import { useEffect, useEffectEvent, useLayoutEffect, useState } from "react";
import { parseStored, readStored, writeStored } from "@/components/ui/storage.ts";
import { exampleForm, withCurrentRates } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { readLink, writeLink } from "@/lib/estimator/links.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { RATE_FILE_ID } from "@/lib/rate-files/limits.ts";
import { dayOnClock, type Day } from "@/lib/values/calendar.ts";
import { onExample, useAnswers, type Answers, type Opening } from "../form/use-answers.ts";
import { fragment, queryWith, replaceAddress } from "../ui/address.ts";
import { afterPaint } from "../ui/after-paint.ts";
import { filePath, pathOfPage } from "../ui/site-path.ts";
import { useLive } from "../ui/use-live.ts";
import { keptRates, strayRates } from "./kept-rates.ts";

export interface LinkedForm extends Answers {
  live: boolean;
  /** Whether the address asked for something other than the worked example that the page was built with. */
  linked?: boolean;
  today: Day;
  /** The rates in the address that were passed over. */
  stray?: readonly string[];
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

/** The form as this tab last had it. */
interface Left {
  link: string;
  /** The names that still held the example's answers. */
  example?: string[];
  /** The query that the page was left with, where that had not caught up with the form. */
  behind?: string;
}

function wasReloaded(): boolean {
  return (performance.getEntriesByType("navigation") as PerformanceNavigationTiming[])[0]?.type === "reload";
}

function leftKey(): string {
  return `waterbill:form:${filePath(pathOfPage())}${queryWith("", ["tariff", "estimator", "kept"])}${fragment().get("sheet") ?? ""}`;
}

function fromAddress(estimator: Estimator, today: Day, left?: Left): Opening {
  const asked = readLink(estimator, location.search);
  const bare = Object.keys(asked).length === 0;
  const situation = estimator.sections?.find(({ id }) => fragment().has(id))?.id;
  const behind = left?.behind === location.search && wasReloaded();
  if (left && (behind || (bare ? !situation : writeLink(estimator, asked) === left.link)))
    return { texts: readLink(estimator, left.link), example: left.example, resumed: true };
  if (!bare) return { texts: withCurrentRates(estimator, asked, today) };
  const texts = exampleForm(estimator, today, situation);
  return { texts: { ...texts, ...keptRates(estimator) }, example: Object.keys(texts) };
}

interface Visit {
  today: Day;
  opening: Opening;
  linked: boolean;
  stray: string[];
}

function arrive(estimator: Estimator): Visit {
  const today = dayOnClock(new Date());
  // A file from this device has no address that would tell it from the last.
  const unnamed = estimator.id === RATE_FILE_ID && !location.search && !fragment().has("sheet");
  const left = unnamed ? undefined : parseStored<Left>(readStored("tab", leftKey()));
  const opening = fromAddress(estimator, today, left);
  return {
    today,
    opening,
    linked: Boolean(location.search || location.hash || opening.resumed),
    stray: strayRates(estimator),
  };
}

/** The form's answers, kept in the page's address. */
export function useLinkedForm(estimator: Estimator, builtOn: Day): LinkedForm {
  const prebuilt = !useLive();
  const [visit, setVisit] = useState(() => (prebuilt ? undefined : arrive(estimator)));
  const form = useAnswers(estimator, visit?.opening ?? onExample(exampleForm(estimator, builtOn)));
  const { today = builtOn, linked = false } = visit ?? {};

  const start = useEffectEvent(() => {
    if (visit) return;
    const [early, arrived] = [typedEarly(), arrive(estimator)];
    setVisit(arrived);
    form.open(arrived.opening);
    form.answer(early);
  });
  // Before anything is drawn again, which would overwrite what was typed early.
  // eslint-disable-next-line react-hooks/set-state-in-effect -- The address and the early answers exist only in the browser.
  useLayoutEffect(() => start(), []);

  // Changing the address is slow, so it waits for the keystroke to be painted.
  const keep = useEffectEvent((leaving = false): boolean => {
    if (!form.edited) return true;
    const link = writeLink(estimator, form.texts);
    const search = queryWith(link);
    const written = search === location.search || (!leaving && replaceAddress({ search }));
    const left: Left = { link, example: form.example?.left, behind: written ? undefined : location.search };
    writeStored("tab", leftKey(), JSON.stringify(left));
    return written;
  });
  useEffect(() => {
    let retry: number | undefined;
    const write = (): void => void (keep() || (retry = window.setTimeout(write, RETRY_MS)));
    const cancel = afterPaint(write);
    return () => (cancel(), clearTimeout(retry));
  }, [form.texts, form.edited, form.example?.left.length]);

  const follow = useEffectEvent(() => {
    const opened = fromAddress(estimator, today);
    if (writeLink(estimator, opened.texts) !== writeLink(estimator, form.texts)) form.open(opened);
  });
  useEffect(() => {
    const done = new AbortController();
    addEventListener("popstate", () => follow(), done);
    addEventListener("pagehide", () => keep(true), done);
    return () => done.abort();
  }, []);

  return { ...form, live: visit !== undefined, linked, today, stray: visit?.stray };
}
