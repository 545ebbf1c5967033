import { type Inputs, textOf } from "../inputs/field.ts";
import { looksLikeDate } from "../inputs/typed-date.ts";
import { isFigure, type Kind } from "../tables/cells.ts";
import { type Heading, SAYS } from "../tables/headings.ts";
import { ask, eachAs } from "../tables/asks.ts";
import { type Column, COLUMN_OPTION, columnFor, type Layout } from "../tables/layout.ts";
import { readLayout } from "../tables/read-layout.ts";
import { FIT, MULTIPLIER_ROLE, type Role, UNIT_ROLE } from "../tables/roles.ts";
import { readTable, type Row } from "../tables/table.ts";
import { formatList, quote } from "../values/format.ts";
import type { Unit } from "../values/units.ts";
import { t } from "../values/words.ts";

const DATE =
  /\b(date|fecha|day|when|time|timestamp|datetime|interval|period|month|read on|changed|updated)\b/;
const NOT_READ_ON =
  /\b(bill|billed|billing|due|invoice|statement|posted|paid|payment|printed|install\w*|next)\b(?! period)/;
const METER =
  /^medidor$|^(water )?meter( (number|id|name|sn|serial( number)?|label))?$|^(serial( number)?|(entity|device|sensor|endpoint|register) (id|name)|device|sensor)$/;
const ACCOUNT =
  /^(account|acct|customer|premises?|service|location|site|parcel)( (number|id|code))?$|^access code$/;

const figures = (kind: Kind | undefined): boolean => kind === undefined || kind === "figure";

/** Whether a heading is that of the water itself, and not of its date, price or type. */
function isAmount({ name }: Heading, kind: Kind | undefined): boolean {
  const words = name.replace(/\b(year )?to date\b|\b(this|in|for|the) (period|month)\b/g, "");
  return (
    (figures(kind) || kind === "text") &&
    !SAYS.aside.test(words) &&
    !SAYS.unit.test(words) &&
    !/\b(id|number|code)\b/.test(words)
  );
}

function dateFit({ name }: Heading, kind: Kind | undefined, cells: readonly string[]): number {
  const dates = kind === "date" || kind === "month" || (kind === "figure" && cells.some(looksLikeDate));
  // A cell that has lost its format is a figure, and a mistyped one is text.
  const named = DATE.test(name) && kind !== "time" && (dates || !kind || /\bdate\b(?<!to date)/.test(name));
  if (!dates && !named) return FIT.none;
  if (!named) {
    if (kind === "figure" && name) return FIT.none;
    return SAYS.earlier.test(name) || SAYS.later.test(name) || /read/.test(name) ? FIT.loose : FIT.values;
  }
  let fit = /\bread/.test(name) || SAYS.later.test(name) ? FIT.exact : FIT.close;
  if (NOT_READ_ON.test(name)) fit = FIT.loose;
  return kind === "date" || !kind ? fit : fit - 1.5;
}

/** What the columns of a meter's history can hold, for a meter that usually counts in `unit`. */
export function readingRoles(unit: Unit): Role[] {
  const water = { unit, unitOption: "unit" };
  return [
    {
      name: "date",
      label: t`Date`,
      fit: (heading, ...rest) =>
        SAYS.earlier.test(heading.name) && !/changed|updated/.test(heading.name)
          ? FIT.none
          : dateFit(heading, ...rest),
    },
    {
      name: "reading",
      label: t`Meter reading`,
      ...water,
      fit(heading, kind) {
        const { name } = heading;
        if (!isAmount(heading, kind) || SAYS.earlier.test(name)) return FIT.none;
        if (SAYS.reading.test(name) && !/\bdifference\b/.test(name))
          return figures(kind) ? FIT.exact : FIT.close;
        if (!figures(kind) || SAYS.use.test(name) || SAYS.identifier.test(name) || SAYS.multiplier.test(name))
          return FIT.none;
        return /^(value|state|current|present)$/.test(name) ? FIT.loose : FIT.none;
      },
    },
    {
      name: "use",
      label: t`Water used in the period`,
      ...water,
      fit(heading, kind) {
        const { name } = heading;
        if (!isAmount(heading, kind) || !figures(kind) || !SAYS.use.test(name) || SAYS.earlier.test(name))
          return FIT.none;
        return /flow/.test(name) ? FIT.loose : FIT.close;
      },
    },
    {
      name: "previous",
      label: t`Previous reading`,
      ...water,
      fit(heading, kind) {
        const { name } = heading;
        if (!isAmount(heading, kind) || !figures(kind) || !SAYS.earlier.test(name) || SAYS.use.test(name))
          return FIT.none;
        return SAYS.reading.test(name) ? FIT.exact : FIT.loose;
      },
    },
    {
      name: "previousDate",
      label: t`Previous date`,
      anyOne: true,
      fit: (heading, ...rest) =>
        SAYS.earlier.test(heading.name) ? dateFit(heading, ...rest) - 0.1 : FIT.none,
    },
    {
      name: "time",
      label: t`Time of day`,
      anyOne: true,
      fit: (_, kind) => (kind === "time" ? FIT.close : FIT.none),
    },
    {
      name: "meter",
      label: t`Meter`,
      anyOne: true,
      fit: ({ whole }) => (METER.test(whole) ? FIT.close : FIT.none),
    },
    {
      name: "account",
      label: t`Account`,
      anyOne: true,
      fit: ({ whole }) => (ACCOUNT.test(whole) ? FIT.close : FIT.none),
    },
    {
      name: "type",
      label: t`Actual or estimated`,
      anyOne: true,
      fit({ name }, kind, cells) {
        const marked = cells.some((cell) => /^(est(imate\w*)?\.?|new meter)( read\w*)?$/i.test(cell));
        if (kind === "text" && (marked || /^estimated?$/.test(name))) return FIT.close;
        return /^(read(ing)? )?(type|status|method|code|flag)$/.test(name) && kind !== "figure"
          ? FIT.loose
          : FIT.none;
      },
    },
    UNIT_ROLE,
    MULTIPLIER_ROLE,
  ];
}

/** A typed list may have only a space between the date and the number, and a comma inside either. */
function splitTyped(row: Row, separator: string): Row {
  const line = row.cells.join(",");
  if (separator !== "," || line.length > 60 || (row.cells.length > 1 && row.cells.some(looksLikeDate)))
    return row;
  for (const { index } of line.matchAll(/[ ,]/g)) {
    const cells = [line.slice(0, index), line.slice(index + 1).trim()] as const;
    if (looksLikeDate(cells[0]) && isFigure(cells[1])) return { ...row, cells: [...cells] };
  }
  return row;
}

const EXAMPLE = t`Give a date and a reading on each row, under the headings Date and Reading.`;

/** Where no heading names the water, the one column of figures that is left must be it. */
function settleLeftovers(layout: Layout, options: Inputs): void {
  const { columns, roles, asks } = layout;
  const move = (column: Column | undefined, to: string): void => {
    if (column && !textOf(options, COLUMN_OPTION + to))
      Object.assign(column, { role: roles.find(({ name }) => name === to), fit: FIT.values });
  };
  const guessed = (role: string): Column | undefined =>
    [columnFor(layout, role)].find((column) => column?.fit);
  const has = (...names: string[]): boolean => names.some((name) => columnFor(layout, name));
  if (!has("date")) move(guessed("previousDate"), "date");
  if (!has("reading", "use") && asks.length === 0) {
    const spare = columns.filter(
      ({ role, kind, heading }) =>
        !role && kind === "figure" && !SAYS.identifier.test(heading.name) && !SAYS.aside.test(heading.name),
    );
    const [one, other] = spare;
    if (other && one)
      asks.push(
        ask(
          "reading",
          t`It is unclear which column is the reading: ${formatList(
            spare.slice(0, 10).map(({ name }) => quote(name)),
            "or",
          )}. Say which, and write numbers without commas.`,
          ...eachAs("reading", spare),
        ),
      );
    else
      move(
        one ??
          guessed("previous") ??
          [guessed("meter")].find((column) => column?.kind === "figure" && column.heading.name === "meter"),
        "reading",
      );
  }
  if (asks.length > 0) return;
  if (!has("date")) asks.push(ask("date", `${t`No column of dates was found.`} ${EXAMPLE}`));
  else if (!has("reading", "use")) asks.push(ask("reading", `${t`No readings were found.`} ${EXAMPLE}`));
}

export function readingsLayout(text: string, options: Inputs, unit: Unit): { layout: Layout; rows: Row[] } {
  const table = readTable(text);
  const rows = table.rows.map((row) => splitTyped(row, table.separator));
  const layout = readLayout({ ...table, rows }, readingRoles(unit), options, settleLeftovers);
  return { layout, rows: rows.filter(({ number }) => number >= layout.first) };
}
