import type { ReactNode } from "react";
import { blankForm } from "@/lib/estimator/answers.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import { rawText } from "@/lib/inputs/field.ts";
import { t, tn } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import type { LinkedForm } from "./use-linked-form.ts";

/** Offers to keep or clear the worked example. It holds its place, so that the form does not jump under a finger. */
export function ExampleNote({ estimator, form }: { estimator: Estimator; form: LinkedForm }): ReactNode {
  const { example, edited, texts } = form;
  if (!example) return null;
  const { length } = example.left;
  const keep = (): void =>
    form.answer(Object.fromEntries(example.left.map((name) => [name, rawText(texts, name)])));
  return (
    <div className="border-rule -mt-3 mb-3 flex min-h-13 items-center gap-1 border-b wide:@max-4xl:flex-wrap wide:@max-4xl:gap-x-4 wide:@max-4xl:pt-2 text-sm">
      <p className="text-quiet grow leading-4.5 wide:@max-4xl:w-full">
        {!edited
          ? t`This is a worked example.`
          : length > 0
            ? tn(length, "# still from the example.", "# still from the example.")
            : t`These are your figures.`}
      </p>
      <Button
        className={`link shrink-0 py-2 pr-3 ${length > 0 ? "" : "invisible"}`}
        aria-description={t`The marked figures are right for me`}
        onClick={keep}
      >{t`Accept`}</Button>
      <Button
        className="link shrink-0 py-2"
        onClick={() => form.fill(blankForm(estimator, form.today))}
      >{t`Clear`}</Button>
    </div>
  );
}
