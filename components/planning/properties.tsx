import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { oneClick, Undo } from "@/components/ui/undo.tsx";
import { describeAnswers } from "@/lib/estimator/answers.ts";
import { pinnedInputs } from "@/lib/estimator/links.ts";
import { runEstimator } from "@/lib/estimator/run-estimator.ts";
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
import { readStored, writeStored } from "../ui/storage.ts";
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
  const nameKey = `waterbill:${owner}:new-property`;
  const [naming, setNaming] = useState<{ name: string; editing?: number; problem?: string }>(() => ({
    name: readStored("tab", nameKey) ?? "",
  }));
  const unsaved = (naming.editing === undefined && naming.name) || null;
  useEffect(() => void writeStored("tab", nameKey, unsaved), [nameKey, unsaved]);
  const nameInput = useRef<HTMLInputElement>(null);
  const editing =
    naming.editing !== undefined && naming.editing < properties.length ? naming.editing : undefined;

  function save(): void {
    if (!runEstimator(estimator, texts).ok) return setNaming({ ...naming, problem: NEEDS_FORM });
    if (editing === undefined && properties.length >= MAX_PROPERTIES)
      return setNaming({
        ...naming,
        problem: t`The limit is ${MAX_PROPERTIES} properties. Remove one first.`,
      });
    const property = {
      name: naming.name.trim() || t`Property ${(editing ?? properties.length) + 1}`,
      inputs: pinnedInputs(estimator, texts),
    };
    const saved =
      editing === undefined
        ? record.change([...properties, property], t`Added ${property.name}.`)
        : record.change(properties.with(editing, property), t`Changed ${property.name}.`);
    if (saved) setNaming({ name: "" });
  }
  function edit(at: number): void {
    onFill(properties[at]?.inputs ?? {});
    setNaming({ name: properties[at]?.name ?? "", editing: at });
    nameInput.current?.focus();
  }
  function remove(at: number, name: string): void {
    record.change(properties.toSpliced(at, 1), t`Removed ${name}.`);
    setNaming({ name: editing === undefined ? naming.name : "" });
    nameInput.current?.focus();
  }

  const combined = complete ? t`Combined total` : t`Combined total (partial)`;
  return (
    <>
      <Question
        label={t`Name for the property in the form`}
        hint={
          editing === undefined
            ? t`Fill in the form for one parcel or unit, add it here, then do the next. Each is priced on its own.`
            : t`Its figures are now in the form. Change them there, then save.`
        }
        problem={naming.problem ? { message: naming.problem } : undefined}
        control={(props) => (
          <div className="flex flex-wrap gap-2">
            <input
              {...props}
              ref={nameInput}
              className="control flex-1 basis-52"
              placeholder={t`Such as North field`}
              maxLength={MAX_NAME_LENGTH}
              value={naming.name}
              onChange={({ target }) => setNaming({ name: target.value, editing })}
              onKeyDown={({ key }) => key === "Enter" && save()}
            />
            <Button className="button button-main" onClick={save}>
              {editing === undefined ? t`Add this property` : t`Save changes`}
            </Button>
          </div>
        )}
      />
      {properties.length > 0 && (
        <table className="ledger">
          <tbody>
            {properties.map(({ name, inputs }, at) => {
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
                      onClick={() => edit(at)}
                    >{t`Edit`}</Button>
                    <Button
                      className="link py-1 text-sm"
                      aria-label={t`Remove ${name}`}
                      onClick={(event) => oneClick(() => remove(at, name))(event)}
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
          naming.problem ??
          (properties.length > 0 ? `${combined}: ${formatMoney(total, estimator.tariff.currency)}.` : "")
        }
      />
      <Undo undoable={record.undoable} />
      <KeepBox record={record} merge={merge} />
      <RecordControls record={record} merge={merge} />
    </>
  );
}
