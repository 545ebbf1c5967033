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
  /** To clear another, it may rise a little, and slide a little this way. */
  loose?: "left" | "right";
}

const LINE_HEIGHT = 14;
const CHARACTER_WIDTH = 7;
/** Charts stretch while their text keeps its size, so labels are fitted for the narrowest chart and for a roomy one. */
const [NARROW, ROOMY] = [254, 394];

/** How far a loose label may slide and rise, in pixels, the smallest moves first. */
const MOVES = [0, 7, 14, 21, 28]
  .flatMap((rise) => [0, 4, 8, 14].map((slide) => ({ slide, rise })))
  .sort((a, b) => a.slide + a.rise - (b.slide + b.rise));

export function percent(value: number): string {
  return `${value.toFixed(2)}%`;
}

type Placed = Label & { left: number; right: number };

/** Turns a label inwards where it would run off the chart. */
function inside(label: Label, width: number): Placed {
  const size = Math.max(...label.lines.map(({ length }) => length)) * CHARACTER_WIDTH;
  const left = (label.x * width) / 100 - size * { start: 0, middle: 0.5, end: 1 }[label.anchor ?? "middle"];
  if (left < 0) return { ...label, x: 0, anchor: "start", left: 0, right: size };
  if (left + size > width) return { ...label, x: 100, anchor: "end", left: width - size, right: width };
  return { ...label, left, right: left + size };
}

/** Where each label goes at one width. Those that would clash with an earlier one get no place. */
function fitted(labels: readonly Label[], width: number): (Placed | undefined)[] {
  const places: (Placed | undefined)[] = [];
  const clear = (label: Placed): boolean =>
    !places.some(
      (other) =>
        other &&
        label.left < other.right + 2 &&
        other.left < label.right + 2 &&
        label.y < other.y + other.lines.length * LINE_HEIGHT &&
        other.y < label.y + label.lines.length * LINE_HEIGHT,
    );
  for (const label of labels) {
    const pixel = (label.loose === "left" ? -100 : 100) / width;
    const moved = (label.loose ? MOVES : MOVES.slice(0, 1)).map(({ slide, rise }) =>
      inside({ ...label, x: label.x + slide * pixel, y: label.y - rise }, width),
    );
    places.push(moved.find((place) => place.y >= Math.min(label.y, LINE_HEIGHT) && clear(place)));
  }
  return places;
}

function draw(label: Label | undefined, key: string, shown = ""): ReactNode[] {
  const { x = 0, y = 0, lines = [], anchor = "middle", soft, bold } = label ?? {};
  return lines.map((line, at) => (
    <text
      key={`${key}.${at}`}
      x={percent(x)}
      y={y + at * LINE_HEIGHT}
      textAnchor={anchor}
      className={soft ? `soft ${shown}` : shown}
      fontWeight={bold ? 600 : undefined}
    >
      {line}
    </text>
  ));
}

/** Draws the labels that fit, the earliest first. */
export function Labels({ labels }: { labels: readonly Label[] }): ReactNode {
  const roomy = fitted(labels, ROOMY);
  return fitted(labels, NARROW).flatMap((narrow, at) =>
    narrow?.x === roomy[at]?.x && narrow?.y === roomy[at]?.y && narrow?.anchor === roomy[at]?.anchor
      ? draw(narrow, `${at}`)
      : [...draw(narrow, `${at}`, "roomy:hidden"), ...draw(roomy[at], `${at} roomy`, "hidden roomy:block")],
  );
}
