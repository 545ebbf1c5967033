import type { ComponentProps, ReactNode } from "react";
import { pastedRows } from "@/lib/drafts/pasted-cells.ts";
import type { Option } from "@/lib/inputs/field.ts";
import { isYes } from "@/lib/sheets/parsing/cursor.ts";
import { Question } from "../ui/question.tsx";
import { TextBox } from "../ui/text-box.tsx";
import { FieldMessage, useMessage } from "./field-message.tsx";
import type { Lens } from "./lens.ts";

/** A lens, or the like for a control whose value is worked out from the draft. */
interface DraftField<Value> {
  path: string;
  value: Value | undefined;
  set: (value: Value) => void;
}

interface Props<Value = string> {
  field: DraftField<Value>;
  label: string;
  hint?: string;
  /** In a table, whose headings stand in for the label. */
  bare?: boolean;
}

export interface TextProps extends Props, Pick<ComponentProps<typeof TextBox>, BoxProp> {
  /** The path that its problems have, if not its own. */
  about?: string;
  lines?: number;
  /** Takes cells that were copied from a spreadsheet. */
  onCells?: (rows: string[][]) => void;
  /** Stands at the end of its row. */
  children?: ReactNode;
}

type BoxProp = "before" | "after" | "placeholder" | "inputMode" | "lang" | "aria-description";

export function TextEntry(props: TextProps): ReactNode {
  const { field, about = field.path, label, hint, bare, lines, onCells, children, ...box } = props;
  const message = useMessage(about);
  const shared = {
    name: field.path,
    "data-at": about,
    value: field.value ?? "",
    onChange: ({ target }: { target: { value: string } }) => field.set(target.value),
  };
  return (
    <Question
      label={label}
      hint={hint}
      bare={bare}
      problem={message}
      control={(control) =>
        lines ? (
          <textarea {...control} {...shared} rows={lines} className="control block" />
        ) : (
          <div className="flex gap-1.5">
            <TextBox
              {...control}
              {...shared}
              {...box}
              aria-invalid={message && !message.doubt}
              onPaste={(event) => {
                const rows = onCells && pastedRows(event.clipboardData.getData("text"));
                if (!rows) return;
                event.preventDefault();
                onCells(rows);
              }}
            />
            {children}
          </div>
        )
      }
    />
  );
}

type Options<Value> = { value: Value; label: string }[];

export function optionsOf<Value extends string>(labels: Record<Value, string>): Options<Value> {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

interface MenuProps<Value> extends Props<Value> {
  options: Options<NoInfer<Value>>;
  /** In place of setting the field, where a pick changes more than that. */
  onPick?: (value: Value) => void;
}

export function MenuEntry<Value extends string>({
  field,
  options,
  onPick,
  ...text
}: MenuProps<Value>): ReactNode {
  function pick(option: Options<Value>[number] | undefined): void {
    if (option && onPick) onPick(option.value);
    else if (option) field.set(option.value);
  }
  return (
    <Question
      {...text}
      problem={useMessage(field.path)}
      control={(props) => (
        <select
          {...props}
          data-at={field.path}
          className="control"
          value={field.value ?? ""}
          onChange={({ target }) => pick(options[target.selectedIndex])}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    />
  );
}

interface TickProps extends Pick<Props, "label" | "hint"> {
  checked: boolean;
  onTick: (on: boolean) => void;
}

function Tick({ checked, onTick, ...text }: TickProps): ReactNode {
  return (
    <Question
      inline
      {...text}
      control={(props) => (
        <input
          {...props}
          type="checkbox"
          className="accent-accent size-6 shrink-0"
          checked={checked}
          onChange={({ target }) => onTick(target.checked)}
        />
      )}
    />
  );
}

export function TickEntry({ field, ...text }: Props): ReactNode {
  return <Tick {...text} checked={isYes(field.value)} onTick={(on) => field.set(on ? "yes" : "")} />;
}

interface TickListProps extends Pick<TextProps, "label" | "about"> {
  field: Lens<string[]>;
  options: readonly Option[];
}

/** A box for each of some values, of which the draft keeps those that are ticked. */
export function TickList({ field, about = field.path, label, options }: TickListProps): ReactNode {
  function tick(value: string, on: boolean): void {
    field.replace((_, ticked) => (on ? [...ticked, value] : ticked.filter((other) => other !== value)));
  }
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="hint">{label}</legend>
      {options.map(({ value, label: text }) => (
        <Tick
          key={value}
          label={text}
          checked={field.value.includes(value)}
          onTick={(on) => tick(value, on)}
        />
      ))}
      <FieldMessage at={about} />
    </fieldset>
  );
}
