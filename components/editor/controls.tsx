import type { ComponentProps, ReactNode } from "react";
import { set as setIn } from "react-hook-form";
import { pastedRows } from "@/lib/drafts/pasted-cells.ts";
import type { Option } from "@/lib/inputs/field.ts";
import { goTo } from "../ui/fold.tsx";
import { Question, type Fault } from "../ui/question.tsx";
import { TextBox } from "../ui/text-box.tsx";
import { oneClick } from "../ui/undo.tsx";
import { useEditor, valueAt } from "./use-draft.ts";

/** What there is to say about a field: its fault, or else a doubt. */
function useRemark(at: string): (Fault & { doubt?: true }) | undefined {
  const { faultAt, review, insistent } = useEditor();
  const fault = faultAt(at);
  const doubts = review.doubts.filter((doubt) => doubt.at === at).map(({ message }) => message);
  if (fault) return fault.missing && !insistent ? undefined : fault;
  return doubts.length > 0
    ? { message: [...new Set(doubts)].join(" "), missing: true, doubt: true }
    : undefined;
}

/** The remark on a whole table or list, which has no one field. */
export function RemarkOn({ at }: { at: string }): ReactNode {
  const remark = useRemark(at);
  return (
    <p
      data-at={at}
      tabIndex={-1}
      className={`text-sm font-medium empty:hidden ${remark?.missing ? "text-caution" : "text-wrong"}`}
    >
      {remark?.message}
    </p>
  );
}

interface Props {
  /** Its name in the draft. */
  at: string;
  label: string;
  hint?: string;
  /** In a table, whose headings stand in for the label. */
  bare?: boolean;
}

export interface Affixes {
  before?: string;
  after?: string;
}

interface TextProps extends Props, Affixes, Pick<ComponentProps<"input">, "placeholder" | "inputMode"> {
  /** Where remarks on it are found, if not under its own name. */
  about?: string;
  lines?: number;
  /** Takes cells that were copied from a spreadsheet. */
  onCells?: (rows: string[][]) => void;
  /** Stands at the end of its row. */
  children?: ReactNode;
}

export function TextEntry({
  at,
  about = at,
  label,
  hint,
  bare,
  before,
  after,
  lines,
  onCells,
  children,
  ...rest
}: TextProps): ReactNode {
  const { draft, set } = useEditor();
  const remark = useRemark(about);
  const shared = {
    name: at,
    "data-at": about,
    value: valueAt<string | undefined>(draft, at) ?? "",
    onChange: ({ target }: { target: { value: string } }) => set(at, target.value),
  };
  return (
    <Question
      label={label}
      hint={hint}
      bare={bare}
      problem={remark}
      control={(props) =>
        lines ? (
          <textarea {...props} {...shared} rows={lines} className="control block" />
        ) : (
          <div className="flex gap-1.5">
            <TextBox
              {...props}
              {...shared}
              {...rest}
              aria-invalid={remark && !remark.doubt}
              before={before}
              after={after}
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

export function optionsOf(labels: Readonly<Record<string, string>>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

interface MenuProps extends Props {
  options: readonly Option[];
  /** In place of the draft's own value, and of setting it. */
  value?: string;
  onPick?: (value: string) => void;
}

export function MenuEntry({ at, label, hint, bare, options, value, onPick }: MenuProps): ReactNode {
  const { draft, set } = useEditor();
  return (
    <Question
      label={label}
      hint={hint}
      bare={bare}
      problem={useRemark(at)}
      control={(props) => (
        <select
          {...props}
          data-at={at}
          className="control"
          value={value ?? valueAt<string | undefined>(draft, at) ?? ""}
          onChange={({ target }) => (onPick ? onPick(target.value) : set(at, target.value))}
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

export function Tick({
  label,
  hint,
  checked,
  onTick,
}: Pick<Props, "label" | "hint"> & { checked: boolean; onTick: (on: boolean) => void }): ReactNode {
  return (
    <Question
      inline
      label={label}
      hint={hint}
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

export function TickEntry({ at, ...text }: Props): ReactNode {
  const { draft, set } = useEditor();
  return <Tick {...text} checked={valueAt(draft, at) === "yes"} onTick={(on) => set(at, on ? "yes" : "")} />;
}

/** A box for each of some values, of which the draft keeps those that are ticked. */
export function TickList({
  at,
  about = at,
  label,
  options,
}: Props & { about?: string; options: readonly Option[] }): ReactNode {
  const { draft, edit } = useEditor();
  const ticked = valueAt<string[] | undefined>(draft, at) ?? [];
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="hint">{label}</legend>
      {options.map(({ value, label: text }) => (
        <Tick
          key={value}
          label={text}
          checked={ticked.includes(value)}
          onTick={(on) =>
            edit(
              (next) =>
                void setIn(next, at, on ? [...ticked, value] : ticked.filter((other) => other !== value)),
            )
          }
        />
      ))}
      <RemarkOn at={about} />
    </fieldset>
  );
}

/** Moves to a field once it has been drawn. */
export function focusField(at: string): void {
  requestAnimationFrame(() => {
    const all = [...document.querySelectorAll<HTMLElement>("[data-at]")];
    const matches = all.filter(({ dataset }) => `${dataset.at}.`.startsWith(`${at}.`));
    goTo(matches.find((field) => field.checkVisibility?.()) ?? matches[0]);
  });
}

/** Adds an item to one of the draft's lists, and moves to it. */
export function AddButton({
  to,
  item,
  focus,
  children,
}: {
  to: string;
  item: () => unknown;
  focus?: string;
  children: string;
}): ReactNode {
  const { draft, edit } = useEditor();
  return (
    <button
      type="button"
      className="button"
      onClick={() => {
        focusField(focus ?? `${to}.${valueAt<unknown[]>(draft, to).length}`);
        edit((next) => void valueAt<unknown[]>(next, to).push(item()));
      }}
    >
      <span aria-hidden className="mr-1.5">
        +
      </span>
      {children}
    </button>
  );
}

/** Takes an item out of one of the draft's lists. */
export function RemoveButton({
  from,
  index,
  what,
}: {
  from: string;
  index: number;
  what: string;
}): ReactNode {
  const { edit } = useEditor();
  const remove = (button: HTMLElement): void => {
    button.parentElement?.closest<HTMLElement>("[data-list]")?.focus({ preventScroll: true });
    edit((next) => void valueAt<unknown[]>(next, from).splice(index, 1), `Removed ${what}.`);
  };
  return (
    <button
      type="button"
      className="text-quiet hover:bg-tint h-11 w-8 shrink-0 rounded-lg text-xl"
      aria-label={`Remove ${what}`}
      title={`Remove ${what}`}
      onClick={(event) => oneClick(() => remove(event.currentTarget))(event)}
    >
      ×
    </button>
  );
}

/** Rows that can be removed. It takes the focus from a button that has gone. */
export function Rows({
  className = "space-y-2",
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div data-list tabIndex={-1} className={`outline-none ${className}`}>
      {children}
    </div>
  );
}

export function Panel({
  title,
  hint,
  children,
}: {
  title: string;
  hint?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="card space-y-5">
      <div>
        <h2 className="heading">{title}</h2>
        {hint && <p className="hint">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
