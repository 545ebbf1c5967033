import type { ReactNode } from "react";
import { RATE_PREFIX } from "@/lib/billing/rates.ts";
import { rawText, type Texts } from "@/lib/inputs/field.ts";
import type { Column } from "@/lib/tables/layout.ts";
import { type Understood, withRole } from "@/lib/tables/understood.ts";
import { formatList, nameOfUnit, plural, quote } from "@/lib/values/format.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { unitsLike } from "@/lib/values/units.ts";
import { t } from "@/lib/values/words.ts";

const ROWS_SHOWN = 3;
const COLUMNS_SHOWN = 40;

interface Props {
  understood: Understood;
  /** `column.<role>`, and each role's option for its unit. */
  options: Texts;
  onOptions: (options: Texts) => void;
}

function UnitMenu({ column, options, onOptions }: Omit<Props, "understood"> & { column: Column }): ReactNode {
  const { role, unitFrom, heading, unit } = column;
  if (!role?.unit || !role.unitOption) return null;
  const { unitOption } = role;
  const given = rawText(options, unitOption);
  const names = new Map(unitsLike(role.unit).map(({ name }) => [plural(name), nameOfUnit(name)]));
  const found = unitFrom?.cells.find(Boolean) ?? (given ? heading.unit : unit);
  return (
    <select
      aria-label={t`Unit of ${column.name}`}
      className="control mt-1 pl-2 text-sm"
      value={given}
      onChange={({ target }) => onOptions({ ...options, [unitOption]: target.value })}
    >
      <option value="">
        {found ? t`${found}, as the file says` : t`${nameOfUnit(role.unit.name)} (assumed)`}
      </option>
      {[...new Set([...names.keys(), given])].filter(Boolean).map((name) => (
        <option key={name} value={name}>
          {names.get(name) ?? name}
        </option>
      ))}
    </select>
  );
}

/** Each column's first cells under the role and unit that it was given, which can be changed. */
export function TablePreview({ understood: { layout, leftOut }, options, onOptions }: Props): ReactNode {
  const { columns, roles } = layout;
  const shown = columns.filter(({ role, kind }, at) => role ?? (kind !== "empty" && at < COLUMNS_SHOWN));
  const unused = columns.filter(({ role }) => !role).map(({ name }) => quote(name));
  return (
    <div data-testid="preview" className="space-y-2">
      <p className="font-medium">{t`How the columns were read`}</p>
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-2">
        {shown.map((column) => (
          <li
            key={column.index}
            className={`row-span-3 grid min-w-0 grid-rows-subgrid gap-1 rounded-lg border p-2 ${column.role ? "border-accent bg-tint" : "border-rule border-dashed"}`}
          >
            <p className="text-sm font-medium wrap-anywhere">{column.name}</p>
            <div className="min-w-0">
              <select
                aria-label={t`What ${column.name} holds`}
                className="control pl-2 text-sm"
                value={column.role?.name ?? ""}
                onChange={({ target }) => onOptions(withRole(options, column, target.value))}
              >
                <option value="">{t`Left out`}</option>
                {roles
                  .filter((role) => role === column.role || !role.name.startsWith(RATE_PREFIX))
                  .map(({ name, label }) => (
                    <option key={name} value={name}>
                      {label}
                    </option>
                  ))}
              </select>
              <UnitMenu column={column} options={options} onOptions={onOptions} />
            </div>
            <div className="text-quiet min-w-0 text-sm tabular-nums">
              {column.cells.slice(0, ROWS_SHOWN).map((cell, at) => (
                <p key={at} className="truncate">
                  {cell.slice(0, 60) || "—"}
                </p>
              ))}
            </div>
          </li>
        ))}
      </ul>
      {unused.length > 0 && (
        <p className="hint wrap-anywhere">{t`Columns left out: ${formatList(unused.slice(0, COLUMNS_SHOWN))}.`}</p>
      )}
      {leftOut.count > 0 && (
        <div className="hint wrap-anywhere">
          {t`Rows left out:`}
          <ul className="bullets space-y-0">
            {leftOut.describe().map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}

/** What stands in the way of a table, with a button for each way to settle it. */
export function TableQuestion({
  problem,
  options,
  onOptions,
}: Omit<Props, "understood"> & { problem: Problem }): ReactNode {
  return (
    <div className="note space-y-2">
      <p role="alert" className="wrap-anywhere">
        {problem.message}
      </p>
      <div className="flex flex-wrap gap-2 empty:hidden">
        {problem.replies?.map(({ label, answers }) => (
          <button
            key={label}
            type="button"
            className="button text-ink"
            onClick={() => onOptions({ ...options, ...answers })}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
