import type { ComponentProps, ReactNode } from "react";

/** A line of text. `before` and `after` stand inside its frame, as a currency's sign and a unit do. */
export function TextBox({
  before,
  after,
  ...props
}: ComponentProps<"input"> & { before?: string; after?: string }): ReactNode {
  return (
    <span
      className="control framed"
      onClick={({ currentTarget }) => currentTarget.querySelector("input")?.focus()}
    >
      {before && <span>{before}</span>}
      <input type="text" autoComplete="off" size={1} {...props} />
      {after && <span>{after}</span>}
    </span>
  );
}
