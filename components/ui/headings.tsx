import type { ReactNode } from "react";

/** A table's row of column headings. */
export function Headings({ of, className }: { of: readonly ReactNode[]; className?: string }): ReactNode {
  return (
    <thead className={className}>
      <tr>
        {of.map((heading, at) => (
          <th key={at} scope="col">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}
