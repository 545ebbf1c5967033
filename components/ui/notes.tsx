import type { ReactNode } from "react";

export function Notes({ items }: { items: readonly string[] }): ReactNode {
  return items.map((item) => (
    <p key={item} className="note wrap-anywhere">
      {item}
    </p>
  ));
}
