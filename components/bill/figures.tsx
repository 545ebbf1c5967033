import type { ReactNode } from "react";

export interface Tile {
  label: string;
  value: string;
  note?: string;
}

/** A tile with more characters than this in its note gets a phone's whole width. */
const LONG_NOTE = 50;

export function Figures({ tiles }: { tiles: readonly Tile[] }): ReactNode {
  if (tiles.length === 0) return null;
  return (
    <dl className="flex flex-wrap gap-2">
      {tiles.map(({ label, value, note }, at) => (
        <div
          key={at}
          className={`bg-tint min-w-0 grow rounded-lg px-3 py-2 print:bg-transparent print:p-0 ${note && note.length > LONG_NOTE ? "basis-64" : "basis-32"}`}
        >
          <dt className="hint">{label}</dt>
          <dd className="text-lg font-semibold tabular-nums">{value}</dd>
          {note && <dd className="text-quiet text-xs">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
