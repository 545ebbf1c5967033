import { useEffect } from "react";
import type { Texts } from "@/lib/inputs/field.ts";
import { parseStored, readStored, writeStored } from "../ui/storage.ts";
import type { Check } from "./form-schema.ts";
import { type CheckedForm, useCheckedForm } from "./use-checked-form.ts";

/** A form that the address does not hold. It outlasts a reload, or a switch of language, in this tab. */
export function useTabForm(key: string, check: Check): CheckedForm {
  const form = useCheckedForm({}, check);
  const { texts, answer } = form;
  useEffect(() => answer(parseStored<Texts>(readStored("tab", key)) ?? {}), [answer, key]);
  return {
    ...form,
    answer(answers) {
      answer(answers);
      writeStored("tab", key, JSON.stringify({ ...texts, ...answers }));
    },
  };
}
