import { useEffect, useState, type ReactNode } from "react";
import { findMends, type Mend } from "@/lib/drafts/mends.ts";
import type { SampleReview } from "@/lib/drafts/review.ts";
import { sampleInputs, sampleTexts } from "@/lib/drafts/sample-inputs.ts";
import type { SampleDraft, SheetDraft } from "@/lib/drafts/draft-schema.ts";
import { answersInPlay } from "@/lib/estimator/answers.ts";
import { billedField } from "@/lib/inputs/billed-field.ts";
import { findEstimator } from "@/lib/tariffs/index.ts";
import { formatChange, formatMoney } from "@/lib/values/format.ts";
import { problemsOf } from "@/lib/values/refusal.ts";
import { Lines } from "../bill/lines.tsx";
import { FieldInput } from "../form/field-input.tsx";
import { InputForm } from "../form/input-form.tsx";
import { Fold } from "../ui/fold.tsx";
import { AddButton, Panel, RemoveButton, Rows, TextEntry } from "./controls.tsx";
import { ToFinish } from "./to-finish.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

const SLICE_MS = 25;
const PAUSE_MS = 400;

/** Looks for mends once the typing has paused, a few tries at a time. Undefined while it is looking. */
function useMends(draft: SheetDraft): Mend[] | undefined {
  const [found, setFound] = useState<{ draft: SheetDraft; mends: Mend[] }>();
  useEffect(() => {
    const search = findMends(draft);
    let timer = setTimeout(function work() {
      for (const start = performance.now(); performance.now() - start < SLICE_MS;) {
        const step = search.next();
        if (step.done) return setFound({ draft, mends: step.value });
      }
      timer = setTimeout(work);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return found?.draft === draft ? found.mends : undefined;
}

function Mends(): ReactNode {
  const { draft, review, edit } = useEditor();
  const compared = review.samples.filter(({ difference }) => difference);
  const mends = useMends(draft);
  const outcome = ({ matches }: Mend): string =>
    matches < compared.length
      ? `Then ${matches} of the ${compared.length} bills match.`
      : matches > 1
        ? `Then all ${matches} bills match.`
        : "Then the bill matches.";
  return (
    <section aria-label="What would make it match" className="bg-tint space-y-3 rounded-lg p-3">
      <p role="status" className="font-medium">
        {!mends
          ? "Looking for what would make it match…"
          : mends.length === 0
            ? "No other rounding or tier limit makes it match. Compare its lines with the real bill, and look for a mistyped price or a charge that is missing."
            : "A change would make it match. Make it only if that is how your bills are worked out."}
      </p>
      {mends?.map((mend) => (
        <div key={mend.description} className="flex flex-wrap items-center justify-between gap-2">
          <p className="min-w-0 flex-1 basis-56">
            {mend.description} <span className="hint">{outcome(mend)}</span>
          </p>
          <button
            type="button"
            className="button"
            aria-description={mend.description}
            onClick={() => edit(() => mend.draft, `Changed: ${mend.description}`)}
          >
            Make this change
          </button>
        </div>
      ))}
    </section>
  );
}

function Outcome({ sample: { at, result, billed, difference } }: { sample: SampleReview }): ReactNode {
  const firstWrong = useEditor().review.samples.find((each) => each.difference?.isZero() === false);
  if (!result.ok)
    return (
      <p role="status" className="hint pb-4">
        Answer the questions above, and the bill is worked out here.
      </p>
    );
  const { estimate } = result;
  const money = formatMoney(estimate.total, estimate.currency) + (estimate.complete ? "" : " (partial)");
  return (
    <>
      <p
        role="status"
        className={!difference ? "hint" : difference.isZero() ? "text-accent font-semibold" : "note"}
      >
        {!billed || !difference
          ? `These rates give ${money}. Enter the billed total to compare.`
          : difference.isZero()
            ? `✓ It matches, at ${money}.`
            : `These rates give ${money}, which is ${formatChange(difference, estimate.currency, `the ${formatMoney(billed, estimate.currency)} billed`)}.`}
      </p>
      {at === firstWrong?.at && <Mends />}
      <Fold title="Its lines" reveal={difference?.isZero() === false}>
        <Lines estimate={estimate} />
      </Fold>
    </>
  );
}

function SampleForm({ sample }: { sample: SampleReview }): ReactNode {
  const { draft, set } = useEditor();
  const { at, estimator, result, error } = sample;
  const own = valueAt<SampleDraft>(draft, at);
  const texts = { ...sample.texts, ...sampleTexts(draft, own) };
  return (
    <>
      <InputForm
        plain
        estimator={estimator}
        texts={answersInPlay(estimator, texts, {})}
        problems={problemsOf(result).filter(({ missing }) => !missing || own.total)}
        onAnswer={(answers) =>
          set(`${at}.inputs`, sampleInputs(draft, { ...sampleTexts(draft, own), ...answers }))
        }
      />
      <div className="border-rule space-y-4 border-t pt-4">
        <FieldInput
          field={{
            ...billedField(estimator.tariff.currency),
            name: `${at}.total`,
            label: "Total that was billed",
            hint: "Without any earlier balance.",
          }}
          text={own.total}
          problem={error ? { message: error } : undefined}
          onAnswer={(answers) => set(`${at}.total`, answers[`${at}.total`])}
        />
        <Outcome sample={sample} />
      </div>
      <Fold title="A name for this sample" reveal={Boolean(own.name)}>
        <TextEntry
          at={`${at}.name`}
          label="Name"
          hint="Samples are published with the rates, so leave out the customer's name."
        />
      </Fold>
    </>
  );
}

function SampleCard({ list, index }: { list: string; index: number }): ReactNode {
  const { draft, review } = useEditor();
  const at = `${list}.${index}`;
  // The review is a moment behind the draft, and a new card's heading takes the focus at once.
  const sample = review.samples.find((each) => each.at === at);
  const title = valueAt<SampleDraft>(draft, at).name?.trim() || `Sample bill ${index + 1}`;
  return (
    <section aria-label={title} className="border-rule rounded-xl border p-3 pb-0 sm:p-4 sm:pb-0">
      <div className="mb-2 flex items-center justify-between gap-2">
        <h3 data-at={at} tabIndex={-1} className="min-w-0 font-semibold">
          {title}
        </h3>
        <RemoveButton from={list} index={index} what={title} />
      </div>
      {sample && <SampleForm sample={sample} />}
    </section>
  );
}

export function Samples(): ReactNode {
  const { draft, review } = useEditor();
  const lists =
    draft.updates.length > 0
      ? draft.updates.map(({ estimator, from }, index) => ({
          at: `updates.${index}.samples`,
          of: draft.updates.length > 1 ? ` for ${findEstimator(estimator)?.name}, ${from}` : "",
        }))
      : [{ at: "samples", of: "" }];
  return (
    <Panel
      title="Check against real bills"
      hint="Enter what a real bill was for, and its total. Bills that reach different tiers make the best check."
    >
      {review.estimators.length === 0 ? (
        <ToFinish />
      ) : (
        lists.map(({ at, of }) => (
          <Rows key={at} className="space-y-4">
            {valueAt<SampleDraft[]>(draft, at).map((_, index) => (
              <SampleCard key={index} list={at} index={index} />
            ))}
            <AddButton to={at} item={() => ({ total: "", inputs: [] })}>{`Add a sample bill${of}`}</AddButton>
          </Rows>
        ))
      )}
    </Panel>
  );
}
