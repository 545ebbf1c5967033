import type { Estimator } from "../estimator/estimator.ts";
import { acceptsInput, readInputs } from "../estimator/read-inputs.ts";
import { type Inputs, type NamedField, textOf, type Texts } from "../inputs/field.ts";
import { parseNumber } from "../inputs/typed-number.ts";
import { SAYS } from "../tables/headings.ts";
import { ask, askMultiplied, eachAs } from "../tables/asks.ts";
import { type Column, COLUMN_OPTION, columnFor, type Layout } from "../tables/layout.ts";
import { readLayout, SAMPLE_ROWS } from "../tables/read-layout.ts";
import { readTable, type Table } from "../tables/table.ts";
import { ONE, ZERO } from "../values/decimal.ts";
import { formatList, quote } from "../values/format.ts";
import { accountRoles, CURRENT, PREVIOUS, waterField } from "./account-roles.ts";
import { UnmatchedValues, VALUE_OPTION } from "./choices.ts";
import { RowInputs } from "./row-inputs.ts";
import { askAboutUnused } from "./unused-columns.ts";

/** Whether the water used is the difference of the readings times the multiplier, in every row that has all four. */
function isMultiplied(columns: readonly (Column | undefined)[]): boolean {
  const rows = (columns[0]?.cells ?? []).map((_, at) =>
    columns.map((column) => parseNumber(column?.cells[at] ?? "")),
  );
  const whole = rows
    .filter((row) => row.every((cell) => "value" in cell))
    .map((row) => row.map(({ value }) => value.number));
  return (
    whole.length > 0 &&
    whole.every(
      ([use = ZERO, earlier = ZERO, later = ZERO, times = ONE]) =>
        later.lt(earlier) || later.minus(earlier).times(times).eq(use),
    )
  );
}

/** Decides where the water comes from, and asks where the file leaves that open. */
function settleWater(estimator: Estimator, layout: Layout, options: Inputs): void {
  const field = waterField(estimator);
  if (!field?.unit) return;
  const { columns, asks } = layout;
  const [use, previous, current, multiplier] = [field.name, PREVIOUS, CURRENT, "multiplier"].map((role) =>
    columnFor(layout, role),
  );
  const inputs = estimator.usage?.inputs ?? [field.name];
  const hasWater = inputs.some((name) => columnFor(layout, name) ?? textOf(options, name));
  const chosen = previous && current && !(previous.fit && current.fit);
  if (multiplier?.fit && use && !chosen) {
    if (
      isMultiplied([use, previous, current, multiplier]) ||
      multiplier.cells.every((cell) => !cell || Number(cell) === 1)
    )
      multiplier.role = undefined;
    else asks.push(askMultiplied(use, multiplier));
  }
  if (chosen && use) use.role = undefined;
  if (previous && current && (chosen || !hasWater)) return;
  for (const column of [previous, current, use ? undefined : multiplier]) if (column) column.role = undefined;
  const metered = estimator.fieldsFor || !field.section;
  if (hasWater || !metered || asks.length > 0 || textOf(options, COLUMN_OPTION + field.name)) return;
  const spare = columns.filter(
    ({ role, kind, heading }) =>
      !role &&
      kind === "figure" &&
      !SAYS.identifier.test(heading.name) &&
      !/^(meter|year|month|total|difference)\b/.test(heading.name),
  );
  if (spare.length > 0)
    asks.push(
      ask(
        field.name,
        `No column is headed as the water used, but ${formatList(spare.slice(0, 10).map(({ name }) => quote(name)))} ${spare.length > 1 ? "hold" : "holds"} figures. Say which is the water, or that none is.`,
        ...eachAs(field.name, spare),
        ["None of them is", { [field.name]: undefined }],
      ),
    );
}

/** Reads the start of a table of accounts. `options` are inputs for every row, `column.<input>` and `unit.<input>`. */
export function accountsLayout(estimator: Estimator, start: string, options: Texts): Layout {
  const roles = accountRoles(estimator, options);
  const read = (table: Table): Layout =>
    readLayout(table, roles, options, (layout) => settleWater(estimator, layout, options));
  let layout = read(readTable(start, SAMPLE_ROWS));
  // In a file of one column, a comma is part of the number.
  if (layout.columns.length === 1) layout = read(readTable(start, SAMPLE_ROWS, "\t"));
  askAboutUnused(estimator, layout, options);
  const inputs = Object.fromEntries(
    Object.entries(options).filter(([name]) => acceptsInput(estimator, name)),
  );
  const needed = readInputs(estimator, inputs).problems.filter(({ missing }) => missing);
  const unnamed = !layout.columns.some(({ role }) => role);
  if (unnamed && (needed.length > 0 || !layout.header || Object.keys(inputs).length === 0)) {
    const [first = "use"] = [
      ...needed.map(({ input }) => input),
      ...estimator.fields.map(({ name }) => name),
    ];
    const names = formatList(
      estimator.fields.filter(({ unasked }) => !unasked).map(({ name }) => name),
      "or",
    );
    layout.asks.unshift(
      ask(
        first,
        `No row near the top names an input. Add a header row with ${names}, or say which column holds each.`,
      ),
    );
  }
  return layout;
}

/** The inputs that a bill needs, and that neither a column nor `defaults` gives. */
export function unsupplied(estimator: Estimator, layout: Layout, defaults: Texts): NamedField[] {
  const { problems, asked } = readInputs(estimator, defaults);
  const supplied = (name: string): boolean =>
    Boolean(columnFor(layout, name) ?? (name === waterField(estimator)?.name && columnFor(layout, CURRENT)));
  return asked.filter(
    ({ name }) => problems.some(({ input, missing }) => missing && input === name) && !supplied(name),
  );
}

/** The cells in a table's first rows that are none of their question's answers. */
export function unmatchedAtStart(estimator: Estimator, layout: Layout, defaults: Texts): UnmatchedValues {
  const reader = new RowInputs(estimator, layout, {}, {});
  const unmatched = new UnmatchedValues();
  layout.columns[0]?.cells.forEach((_, row) => {
    const read = reader.read(
      layout.columns.map(({ cells }) => cells[row] ?? ""),
      defaults,
    );
    if ("value" in read) unmatched.addFrom(estimator, read.value, defaults);
  });
  return unmatched;
}

/** The options that are inputs for every row, and not about the table's columns. */
export function defaultsIn({ roles }: Layout, options: Texts): Texts {
  const isAboutTable = (name: string): boolean =>
    name.startsWith(COLUMN_OPTION) ||
    roles.some(
      (role) => (role.unit && role.unitOption === name) || name.startsWith(`${VALUE_OPTION}${role.name}.`),
    );
  return Object.fromEntries(Object.entries(options).filter(([name]) => !isAboutTable(name)));
}
