import type { ReactNode } from "react";

export function Notes({ items }: { items: readonly string[] }): ReactNode {
  return items.map((item) => (
    <p key={item} className="note wrap-anywhere">
      {item}
    </p>
  ));
}

export function Bullets({
  items,
  className = "",
}: {
  items: readonly string[];
  className?: string;
}): ReactNode {
  return (
    <ul className={`bullets ${className}`}>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}
