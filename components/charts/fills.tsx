import { type ReactNode, useId } from "react";

const MARKS = ["M-2 2l4-4M0 8l8-8M6 10l4-4", "M2 2h.1M6 6h.1", "M0 4h8"];

/** Solid, hatched, dotted and ruled, so that series differ without colour. `defs` goes inside the SVG. */
export function useFills(): { defs: ReactNode; fill: (series: number) => string } {
  const id = useId();
  return {
    defs: (
      <defs>
        {MARKS.map((path, at) => (
          <pattern key={path} id={`${id}${at + 1}`} width={8} height={8} patternUnits="userSpaceOnUse">
            <rect width={8} height={8} fill="var(--tint)" />
            <path d={path} stroke="var(--accent)" strokeWidth={at === 1 ? 3 : 2} strokeLinecap="round" />
          </pattern>
        ))}
      </defs>
    ),
    fill: (series) => (series % 4 === 0 ? "var(--accent)" : `url(#${id}${series % 4})`),
  };
}
