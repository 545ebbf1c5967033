import { type Inputs, textOf } from "../inputs/field.ts";
import { formatList, quote } from "../values/format.ts";
import { t } from "../values/words.ts";
import { ask, eachAs } from "./asks.ts";
import { wordsOf } from "./headings.ts";
import { type Column, COLUMN_OPTION, type Layout, NO_COLUMN } from "./layout.ts";
import { dimensionOf, readMeasure } from "./measures.ts";
import { type Role, UNIT_ROLE } from "./roles.ts";

function columnCalled(columns: readonly Column[], text: string): Column | undefined {
  return (
    columns.find(({ name }) => name.toLowerCase() === text.toLowerCase()) ??
    columns.find(({ heading }) => heading.whole === wordsOf(text)) ??
    columns.find(({ heading }) => heading.name === wordsOf(text)) ??
    columns[Number(/^(?:columna? ?)?(\d+)$/i.exec(text)?.[1]) - 1]
  );
}

function assignNamed({ columns, asks }: Layout, role: Role, text: string): void {
  const column = columnCalled(columns, text);
  if (!column) {
    const names = columns.slice(0, 40).map(({ name }) => quote(name));
    asks.push(ask(role.name, t`There is no column called ${quote(text)}. Use ${formatList(names, "or")}.`));
  } else if (column.role) {
    const message = t`${quote(column.name)} is named for ${column.role.name} too. Give each its own column.`;
    asks.push(ask(role.name, message));
  } else column.role = role;
}

/** Gives the roles that `column.<role>` names, and returns those that are settled. */
export function assignGiven(layout: Layout, options: Inputs): Set<Role> {
  const { roles, asks } = layout;
  const settled = new Set<Role>();
  for (const option of Object.keys(options)) {
    const text = textOf(options, option);
    if (!text || !option.startsWith(COLUMN_OPTION)) continue;
    const role = roles.find(({ name }) => COLUMN_OPTION + name === option);
    if (role) {
      settled.add(role);
      if (text.toLowerCase() !== NO_COLUMN) assignNamed(layout, role, text);
    } else {
      const known = roles.map(({ name }) => COLUMN_OPTION + name).filter((name) => !name.includes(".rate."));
      asks.push({ input: option, message: t`No column can hold that. Use ${formatList(known, "or")}.` });
    }
  }
  return settled;
}

/** The best fits are paired first. Where two columns fit a role equally and differ, the person must choose. */
export function assignGuessed({ columns, roles, asks }: Layout, settled: Set<Role>): void {
  const fits = columns
    .flatMap((column) =>
      roles.map((role) => ({ column, role, fit: role.fit(column.heading, column.kind, column.cells) })),
    )
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  for (const { column, role, fit } of fits) {
    if (column.role || settled.has(role)) continue;
    settled.add(role);
    const rival = fits.find(
      (other) =>
        other.role === role &&
        other.fit === fit &&
        other.column !== column &&
        !other.column.role &&
        other.column.cells.join() !== column.cells.join(),
    );
    if (rival && !role.anyOne)
      asks.push(
        ask(
          role.name,
          t`Two columns, ${quote(column.name)} and ${quote(rival.column.name)}, could each be “${role.label}”. Say which it is.`,
          ...eachAs(role.name, [column, rival.column]),
        ),
      );
    else Object.assign(column, { role, fit });
  }
}

/** A column of units serves the column that it is named after, or else those that it could measure. */
export function assignUnits({ columns }: Layout, options: Inputs): void {
  const stem = ({ heading }: Column): string =>
    heading.whole.replace(/ ?(uom|units?( of measure(ment)?)?)$/, "");
  const sources = columns.filter(
    ({ role, kind }) =>
      role?.name === UNIT_ROLE.name ||
      (!role && kind === "unit" && !textOf(options, COLUMN_OPTION + UNIT_ROLE.name)),
  );
  for (const column of columns) {
    const { unit, unitOption = "" } = column.role ?? {};
    const given = textOf(options, unitOption);
    if (!unit) column.unit = "";
    else if (given) column.unit = given;
    if (!unit || given) continue;
    const fitting = sources.filter(({ cells }) => {
      const measure = readMeasure(cells.find(Boolean) ?? "");
      return ((measure && dimensionOf(measure)) ?? "volume") === unit.measure;
    });
    const others = columns.filter((other) => other !== column && !sources.includes(other));
    column.unitFrom =
      fitting.find((source) => stem(source) && column.heading.name.includes(stem(source))) ??
      fitting
        .filter((source) => !stem(source) || !others.some(({ heading }) => heading.name === stem(source)))
        .sort((a, b) => Math.abs(a.index - column.index - 0.5) - Math.abs(b.index - column.index - 0.5))[0];
  }
  for (const source of sources)
    source.role = columns.some(({ unitFrom }) => unitFrom === source) ? UNIT_ROLE : undefined;
}
