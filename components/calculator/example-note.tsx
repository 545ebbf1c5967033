import type { ReactNode } from "react";
import { blankForm } from "@/lib/estimator/answers.ts";
import { rawText } from "@/lib/inputs/field.ts";
import { t, tn } from "@/lib/values/words.ts";
import type { EstimatorForm } from "../form/use-estimator-form.ts";
import { Button } from "../ui/button.tsx";

function describe({ estimator, priced: { entries, texts, examples } }: EstimatorForm): string {
  const untouched = (name: string): boolean =>
    name === estimator.dating?.input ? entries[name]?.example === false : examples.includes(name);
  if (Object.keys(texts).every(untouched)) return t`This is a worked example.`;
  if (examples.length === 0) return t`These are your figures.`;
  return tn(examples.length, "# still from the example.", "# still from the example.");
}

/** Offers to keep or clear the worked example. It holds its place, so that the form does not jump under a finger. */
export function ExampleNote({ form, resumed }: { form: EstimatorForm; resumed?: boolean }): ReactNode {
  const { entries, texts, examples } = form.priced;
  if (!resumed && Object.values(entries).every(({ example }) => example === undefined)) return null;
  const accept = (): void =>
    form.answer(Object.fromEntries(examples.map((name) => [name, rawText(texts, name)])));
  return (
    <div className="border-rule -mt-3 mb-3 flex min-h-13 items-center gap-1 border-b wide:@max-4xl:flex-wrap wide:@max-4xl:gap-x-4 wide:@max-4xl:pt-2 text-sm">
      <p className="text-quiet grow leading-4.5 wide:@max-4xl:w-full">{describe(form)}</p>
      <Button
        className={`link shrink-0 py-2 pr-3 ${examples.length > 0 ? "" : "invisible"}`}
        aria-description={t`The marked figures are right for me`}
        onClick={accept}
      >{t`Use as mine`}</Button>
      <Button
        className="link shrink-0 py-2"
        onClick={() => form.fill(blankForm(form.estimator, form.today))}
      >{t`Clear`}</Button>
    </div>
  );
}
