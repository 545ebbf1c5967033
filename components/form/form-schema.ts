import { zodResolver } from "@hookform/resolvers/zod";
import type { Resolver } from "react-hook-form";
import { record, string, superRefine, type ZodMiniType } from "zod/mini";
import type { Texts } from "@/lib/inputs/field.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { byName, keyOf } from "./form-keys.ts";

/** Runs the library's field readers over a form's texts. */
export type Check = (texts: Texts) => readonly Problem[];

/** Its issues are the library's own problems, so a form can never disagree with a link or the command. */
export function formSchema(check: Check): ZodMiniType<Texts, Texts> {
  return record(string(), string()).check(
    superRefine((values, context) => {
      for (const { input, message } of check(byName(values)))
        context.addIssue({ code: "custom", path: [keyOf(input)], message });
    }),
  );
}

export function resolverFor(check: Check): Resolver<Texts> {
  return zodResolver(formSchema(check));
}
