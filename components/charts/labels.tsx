import type { ReactNode } from "react";

export interface Label {
  /** A percentage of the chart's width. */
  x: number;
  /** The first line's baseline, in pixels. */
  y: number;
  lines: readonly string[];
  anchor?: "start" | "middle" | "end";
  soft?: boolean;
  bold?: boolean;
}

const LINE_HEIGHT = 14;
const CHARACTER_WIDTH = 7;
/** Charts stretch while their text keeps its size, so labels are fitted for the narrowest chart and for a roomy one. */
const [NARROW, ROOMY] = [254, 512];

export function percent(value: number): string {
  return `${value.toFixed(2)}%`;
}

function widthOf({ lines }: Label): number {
  return Math.max(...lines.map(({ length }) => length)) * CHARACTER_WIDTH;
}

/** Turns a label inwards where it would run off the chart. */
function inside(label: Label, width: number): Label & { left: number } {
  const [at, size] = [(label.x * width) / 100, widthOf(label)];
  const left = at - size * { start: 0, middle: 0.5, end: 1 }[label.anchor ?? "middle"];
  if (left < 0) return { ...label, x: 0, anchor: "start", left: 0 };
  return left + size > width ? { ...label, x: 100, anchor: "end", left: width - size } : { ...label, left };
}

function fitted(labels: readonly Label[], width: number): Label[] {
  const placed: (Label & { left: number })[] = [];
  for (const label of labels.map((each) => inside(each, width))) {
    const clash = placed.some(
      (other) =>
        label.left < other.left + widthOf(other) + 2 &&
        other.left < label.left + widthOf(label) + 2 &&
        label.y < other.y + other.lines.length * LINE_HEIGHT &&
        other.y < label.y + label.lines.length * LINE_HEIGHT,
    );
    if (!clash) placed.push(label);
  }
  return placed;
}

function draw({ x, y, lines, anchor = "middle", soft, bold }: Label, key: number): ReactNode {
  return lines.map((line, at) => (
    <text
      key={`${key}.${at}`}
      x={percent(x)}
      y={y + at * LINE_HEIGHT}
      textAnchor={anchor}
      className={soft ? "soft" : undefined}
      fontWeight={bold ? 600 : undefined}
    >
      {line}
    </text>
  ));
}

/** Draws the labels that fit, the earliest first. The chart's figure must be a container. */
export function Labels({ labels }: { labels: readonly Label[] }): ReactNode {
  return (
    <>
      <g className="@lg:hidden">{fitted(labels, NARROW).map(draw)}</g>
      <g className="hidden @lg:inline">{fitted(labels, ROOMY).map(draw)}</g>
    </>
  );
}
