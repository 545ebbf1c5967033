import { type ReactNode, useMemo, useRef, useState } from "react";
import { oneClick, Undo } from "@/components/ui/undo.tsx";
import { describeAnswers } from "@/lib/estimator/answers.ts";
import { pinnedInputs } from "@/lib/estimator/links.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import {
  MAX_NAME_LENGTH,
  MAX_PROPERTIES,
  priceProperties,
  type Property,
} from "@/lib/planning/properties.ts";
import { formatMoney } from "@/lib/values/format.ts";
import { t } from "@/lib/values/words.ts";
import { Button } from "../ui/button.tsx";
import { Announcer } from "../ui/announcer.tsx";
import { Question } from "../ui/question.tsx";
import { useTabState } from "../ui/storage.ts";
import { KeepBox, RecordControls } from "./record-controls.tsx";
import { NEEDS_FORM, type ToolProps } from "./tool.ts";
import { useRecord } from "./use-record.ts";

const NONE: Property[] = [];

/** A property that is in both lists, with the same figures, is kept once. */
function merge(mine: Property[], other: Property[]): Property[] | undefined {
  const known = new Set(mine.map((property) => JSON.stringify(property)));
  const all = [...mine, ...other.filter((property) => !known.has(JSON.stringify(property)))];
  return all.length <= MAX_PROPERTIES ? all : undefined;
}

/** The box for a name, and the property that is being changed. */
interface Naming {
  name: string;
  /** The property as it was. Its place would not do, since an undo or another tab can move it. */
  editing?: Property;
  /** What the form held before, for Cancel. */
  formBefore?: Texts;
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export default function Properties({
  estimator,
  texts,
  onFill,
  owner,
}: ToolProps & { owner: string }): ReactNode {
  const record = useRecord(owner, "properties", NONE);
  const properties = record.data;
  const { results, total, complete } = useMemo(
    () => priceProperties(estimator, properties),
    [estimator, properties],
  );
  const [naming = { name: "" }, keepNaming] = useTabState<Naming>(`waterbill:${owner}:naming`);
  const { editing, formBefore } = naming;
  const [problem, setProblem] = useState<string>();
  const nameInput = useRef<HTMLInputElement>(null);
  const editedAt = properties.findIndex((property) => isSame(property, editing));

  function setNaming(next: Naming | undefined): void {
    setProblem(undefined);
    keepNaming(next);
  }
  function save(): void {
    if (!runEstimator(estimator, texts).ok) return setProblem(NEEDS_FORM);
    const inputs = pinnedInputs(estimator, texts);
    const typed = naming.name.trim();
    const property = {
      name: typed || t`Property ${(editedAt < 0 ? properties.length : editedAt) + 1}`,
      inputs,
    };
    if (editedAt >= 0) return finish(properties.with(editedAt, property), t`Changed ${property.name}.`);
    if (properties.length >= MAX_PROPERTIES)
      return setProblem(t`The limit is ${MAX_PROPERTIES} properties. Remove one first.`);
    const twin = !typed && properties.find((other) => isSame(other.inputs, inputs));
    if (twin)
      return setProblem(t`${twin.name} has these figures already. Give this one a name to add it too.`);
    finish([...properties, property], t`Added ${property.name}.`);
  }
  function finish(next: Property[], done: string): void {
    if (record.change(next, done)) setNaming(undefined);
  }
  function edit(property: Property): void {
    setNaming({ name: property.name, editing: property, formBefore: formBefore ?? texts });
    onFill(property.inputs);
    nameInput.current?.focus();
  }
  function cancel(): void {
    if (formBefore) onFill(formBefore);
    setNaming(undefined);
  }
  function hint(): string {
    if (!editing)
      return t`Fill in the form for one parcel or unit, add it here, then do the next. Each is priced on its own.`;
    return editedAt < 0
      ? t`${editing.name} has since been removed or changed. What is in the form can be added as a new property.`
      : t`Its figures are now in the form. Change them there, then save.`;
  }

  const combined = complete ? t`Combined total` : t`Combined total (partial)`;
  return (
    <>
      <Question
        label={t`Name for the property in the form`}
        hint={hint()}
        problem={problem ? { message: problem } : undefined}
        control={(props) => (
          <div className="flex flex-wrap gap-2">
            <input
              {...props}
              ref={nameInput}
              className="control flex-1 basis-52"
              placeholder={t`Such as North field`}
              maxLength={MAX_NAME_LENGTH}
              value={naming.name}
              onChange={({ target }) => setNaming({ ...naming, name: target.value })}
              onKeyDown={({ key }) => key === "Enter" && save()}
            />
            <Button className="button button-main" onClick={(event) => oneClick(save)(event)}>
              {editedAt < 0 ? t`Add this property` : t`Save changes`}
            </Button>
            {editing && <Button className="button" onClick={cancel}>{t`Cancel`}</Button>}
          </div>
        )}
      />
      {properties.length > 0 && (
        <table className="ledger">
          <tbody>
            {properties.map((property, at) => {
              const { name, inputs } = property;
              const result = results[at];
              return (
                <tr key={at}>
                  <th scope="row" className="wrap-anywhere">
                    <span className="font-medium">{name}</span>
                    <span className="hint block">
                      {result?.ok
                        ? describeAnswers(estimator, inputs)
                            .map(({ label, answer }) => `${label}: ${answer}`)
                            .join(" · ")
                        : result?.problems[0]?.message}
                      {result?.ok && result.estimate.rates.changed && ` · ${t`Rates were changed`}`}
                    </span>
                    <Button
                      className="link mr-4 py-1 text-sm"
                      aria-label={t`Edit ${name}`}
                      onClick={() => edit(property)}
                    >{t`Edit`}</Button>
                    <Button
                      className="link py-1 text-sm"
                      aria-label={t`Remove ${name}`}
                      onClick={oneClick(() =>
                        record.change(properties.toSpliced(at, 1), t`Removed ${name}.`),
                      )}
                    >{t`Remove`}</Button>
                  </th>
                  <td className="whitespace-nowrap">
                    {result?.ok
                      ? formatMoney(result.estimate.total, estimator.tariff.currency)
                      : t`Not included`}
                  </td>
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{combined}</th>
              <td data-testid="combined-total" className="whitespace-nowrap">
                {formatMoney(total, estimator.tariff.currency)}
              </td>
            </tr>
          </tfoot>
        </table>
      )}
      <Announcer
        text={
          problem ??
          (properties.length > 0 ? `${combined}: ${formatMoney(total, estimator.tariff.currency)}.` : "")
        }
      />
      <Undo undoable={record.undoable} />
      <KeepBox record={record} merge={merge} />
      <RecordControls record={record} merge={merge} />
    </>
  );
}
