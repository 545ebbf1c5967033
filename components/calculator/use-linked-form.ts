import { useCallback, useEffect, useState } from "react";
import { exampleForm, filledWith, type FormState, withAnswers } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { readLink, writeLink } from "@/lib/estimator/links.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { type Day, dayOnClock } from "@/lib/values/calendar.ts";
import type { Answer } from "../form/field-input.tsx";
import { queryWith, replaceQuery } from "../ui/address.ts";
import { useLive } from "../ui/use-live.ts";
import { afterTyping, takeKey } from "./typing-pause.ts";

export interface LinkedForm extends FormState {
  live: boolean;
  /** Whether the address asked for something other than the worked example that the page was built with. */
  linked: boolean;
  today: Day;
  /** The answers as of the last pause in typing, for whatever must not hold up a keystroke. */
  settled: Texts;
  answer: Answer;
  /** Replaces every answer. */
  fill: (texts: Texts) => void;
}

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

function fromAddress(estimator: Estimator, today: Day): FormState {
  const linked = readLink(estimator, location.search);
  return Object.keys(linked).length > 0
    ? filledWith(linked)
    : exampleForm(estimator, today, location.hash.slice(1));
}

/** The form's answers, kept in the page's address. */
export function useLinkedForm(estimator: Estimator, builtOn: Day): LinkedForm {
  const live = useLive();
  const [opening, setOpening] = useState<{ today: Day; linked: boolean }>();
  const { today = builtOn, linked = false } = opening ?? {};
  const [form, setForm] = useState<FormState & { beforeTyping?: Texts }>(() =>
    exampleForm(estimator, builtOn),
  );
  if (live && !opening) {
    const now = dayOnClock(new Date());
    const [opened, early] = [fromAddress(estimator, now), typedEarly()];
    setOpening({ today: now, linked: Boolean(location.search || location.hash) });
    setForm(Object.keys(early).length > 0 ? withAnswers(estimator, opened, early) : opened);
  }

  const { texts, edited } = form;
  const typing = form.beforeTyping !== undefined;
  useEffect(() => {
    if (!edited) return;
    // Writing the address is slow, so it waits for the key to come up. Safari may also refuse it for a while.
    const write = (): boolean =>
      replaceQuery(queryWith(writeLink(estimator, texts), "accent", "theme", "tariff"));
    if (typing || !write()) return afterTyping("keyup", write);
  }, [estimator, texts, edited, typing]);

  useEffect(() => {
    if (!typing) return;
    return afterTyping("focusout", () => {
      setForm((current) => ({ ...current, beforeTyping: undefined }));
      return true;
    });
  }, [texts, typing]);

  useEffect(() => {
    const follow = (): void =>
      setForm((current) => {
        const opened = fromAddress(estimator, today);
        return writeLink(estimator, opened.texts) === writeLink(estimator, current.texts) ? current : opened;
      });
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, [estimator, today]);

  return {
    ...form,
    live: opening !== undefined,
    linked,
    today,
    settled: form.beforeTyping ?? texts,
    answer: useCallback(
      (answers) => {
        const byKey = takeKey();
        setForm((current) => ({
          ...withAnswers(estimator, current, answers),
          beforeTyping: byKey ? (current.beforeTyping ?? current.texts) : undefined,
        }));
      },
      [estimator],
    ),
    fill: useCallback(
      (texts) => setForm(({ example }) => ({ ...filledWith(texts), example: example && {}, edited: true })),
      [],
    ),
  };
}
