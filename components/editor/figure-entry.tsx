import type { ReactNode } from "react";
import type { ChargeDraft, FigureDraft } from "@/lib/drafts/draft-schema.ts";
import { answersTo, canReach } from "@/lib/drafts/sheet-draft.ts";
import { formatQuantity } from "@/lib/values/format.ts";
import { AddRow, QuestionWording, RemoveRow, RowHead } from "./answer-rows.tsx";
import {
  AddButton,
  MenuEntry,
  optionsOf,
  RemarkOn,
  RemoveButton,
  Rows,
  TextEntry,
  type Affixes,
} from "./controls.tsx";
import { figureForms, formOf, pasteIntoTable, reshape } from "./figure-forms.ts";
import { useEditor, valueAt } from "./use-draft.ts";

export interface FigureProps extends Affixes {
  at: string;
  label: string;
  hint?: string;
  charge: ChargeDraft;
  /** In a table, whose headings stand in for the label. */
  bare?: boolean;
  /** What the tables around it vary by. */
  outer?: readonly string[];
  placeholder?: string;
  onCells?: (rows: string[][]) => void;
}

export function isSimple({ by, answer }: FigureDraft = {}): boolean {
  return !by && !answer;
}

/** A menu that shows as a short button, until the figure is more than one number. */
function FormMenu({
  at,
  label,
  bare,
  before,
  outer = [],
  figure,
}: FigureProps & { figure: FigureDraft }): ReactNode {
  const { draft, edit } = useEditor();
  const form = formOf(figure);
  const menu = (className: string): ReactNode => (
    <select
      aria-label={`How it varies: ${label}`}
      className={className}
      value={form}
      onChange={({ target }) => edit((next) => reshape(next, at, target.value))}
    >
      {figureForms(draft, outer, !before && /(upTo|atMost)/.test(at)).map(([group, options]) => (
        <optgroup key={group} label={group}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
  if (form) return menu("control");
  return (
    <span
      className={`button has-focus-visible:outline-accent relative shrink-0 outline-offset-2 has-focus-visible:outline-3 ${bare ? "border-transparent px-1.5" : "px-3"}`}
      title="It varies, or is not charged"
    >
      <span aria-hidden>{bare ? "⋯" : "It varies…"}</span>
      {menu("bg-card absolute inset-0 w-full cursor-pointer opacity-0")}
    </span>
  );
}

function TableRow({
  head,
  end,
  wide,
  children,
}: Record<"head" | "end" | "children", ReactNode> & { wide: boolean }): ReactNode {
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto] items-start gap-x-1.5 gap-y-2">
      <div className={wide ? "col-span-2" : ""}>{head}</div>
      <div className={wide ? "order-last col-span-full pl-3" : ""}>{children}</div>
      {end}
    </div>
  );
}

function Table({ figure, ...props }: FigureProps & { figure: FigureDraft }): ReactNode {
  const { draft, edit } = useEditor();
  const { at, label, charge, before, after, outer = [] } = props;
  const { by = "", cells = {}, bands = [] } = figure;
  const rows = answersTo(draft, by);
  const cell = (place: string, name: string, more?: Partial<FigureProps>): ReactNode => (
    <FigureEntry
      bare
      at={`${at}.${place}`}
      label={`${label}, ${name}`}
      charge={charge}
      before={before}
      after={after}
      outer={[...outer, by]}
      {...more}
    />
  );
  const paste = (start: number, column: "names" | "figures") => (pasted: string[][]) =>
    edit(
      (next) => pasteIntoTable(next, at, start, pasted, column),
      `Pasted ${formatQuantity(String(pasted.length), "row|rows")}.${(pasted[0]?.length ?? 0) > 2 ? " Only the first column of figures was used." : ""}`,
    );
  const rest = rows ? "All others" : "Above that";
  return (
    <Rows>
      {outer.length === 0 && <QuestionWording id={by} />}
      {rows?.map(
        ({ id, label: name }, index) =>
          canReach(charge, by, id) && (
            <TableRow
              key={id}
              wide={!isSimple(cells[id])}
              head={<RowHead by={by} index={index} onCells={paste(index, "names")} />}
              end={<RemoveRow by={by} index={index} />}
            >
              {cell(`cells.${id}`, name || `row ${index + 1}`, {
                onCells: paste(index, "figures"),
                placeholder: by === "date" && index > 0 ? "No change" : undefined,
              })}
            </TableRow>
          ),
      )}
      {bands.map((band, index) => (
        <TableRow
          key={index}
          wide={!isSimple(band.figure)}
          end={
            bands.length > 1 ? (
              <RemoveButton from={`${at}.bands`} index={index} what={`band ${index + 1}`} />
            ) : (
              <span className="w-8" />
            )
          }
          head={
            <div className="grid gap-1 @sm:grid-cols-2">
              <MenuEntry
                bare
                at={`${at}.bands.${index}.edge`}
                label={`How band ${index + 1} ends`}
                options={optionsOf({ "up to": "Up to", under: "Under" })}
              />
              <TextEntry
                bare
                at={`${at}.bands.${index}.limit`}
                label={`Limit of band ${index + 1}`}
                inputMode="decimal"
              />
            </div>
          }
        >
          {cell(`bands.${index}.figure`, `band ${index + 1}`)}
        </TableRow>
      ))}
      {(!rows || cells.otherwise) && (
        <TableRow
          wide={!isSimple(cells.otherwise)}
          head={<p className="py-2.5">{rest}</p>}
          end={<span className="w-8" />}
        >
          {cell("cells.otherwise", rest.toLowerCase())}
        </TableRow>
      )}
      <RemarkOn at={at} />
      {by === "season" && <RemarkOn at="seasons" />}
      <div className="flex flex-wrap items-center gap-x-3">
        {rows ? (
          <AddRow by={by} />
        ) : (
          <AddButton to={`${at}.bands`} item={() => ({ edge: "up to", limit: "", figure: {} })}>
            Add a band
          </AddButton>
        )}
        {rows && rows.length > 2 && by !== "date" && !cells.otherwise && (
          <button
            type="button"
            className="link py-2 text-sm"
            onClick={() =>
              edit(
                (next) => void Object.assign(valueAt<FigureDraft>(next, at).cells ?? {}, { otherwise: {} }),
              )
            }
          >
            One figure for the blank rows
          </button>
        )}
      </div>
    </Rows>
  );
}

/** An amount, a price, a limit or a percentage, in any of the forms that a sheet allows. */
export function FigureEntry(props: FigureProps): ReactNode {
  const { at, label, hint, bare, charge, before, after, placeholder, onCells, outer } = props;
  const figure = valueAt<FigureDraft | undefined>(useEditor().draft, at) ?? {};
  const menu = <FormMenu {...props} figure={figure} />;
  if (!formOf(figure))
    return (
      <TextEntry
        at={`${at}.text`}
        about={at}
        {...{ label, hint, bare, before, placeholder, onCells }}
        after={after}
        // A fixed charge may be a credit, and a phone's number pad has no minus.
        inputMode={charge.kind === "amount" ? "text" : "decimal"}
      >
        {menu}
      </TextEntry>
    );
  if (bare && isSimple(figure)) return menu;
  return (
    <fieldset className={`min-w-0 space-y-2 ${isSimple(figure) ? "" : "border-rule border-l-2 pl-3"}`}>
      <legend className={outer ? "sr-only" : "float-left mb-1.5 w-full font-medium"}>
        {label} {hint && <span className="hint block font-normal">{hint}</span>}
      </legend>
      {menu}
      {figure.by && <Table {...props} figure={figure} />}
      {figure.answer && (
        <>
          <QuestionWording id={figure.answer} />
          <FigureEntry
            at={`${at}.times`}
            label="Multiplied by"
            placeholder="1"
            charge={charge}
            before={before}
          />
          <FigureEntry
            at={`${at}.plus`}
            label="Plus"
            placeholder="0"
            charge={charge}
            before={before}
            after={after}
          />
          <RemarkOn at={at} />
        </>
      )}
    </fieldset>
  );
}
