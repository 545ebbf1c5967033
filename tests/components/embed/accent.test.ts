import fc from "fast-check";
import { expect, test } from "vitest";
import { contrast, paletteFor } from "../../../components/ui/accent.ts";

test("contrast follows WCAG", () => {
  expect(contrast([0, 0, 0], [255, 255, 255])).toBeCloseTo(21);
  expect(contrast([118, 118, 118], [255, 255, 255])).toBeCloseTo(4.54);
});

test("text is readable on any accent, and the accent is readable as text", () => {
  fc.assert(
    fc.property(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)), (accent) => {
      const palette = paletteFor(accent);
      expect(contrast(palette["--on-brand"], accent)).toBeGreaterThanOrEqual(4.5);
      expect(contrast(palette["--accent-on-light"], [235, 235, 235])).toBeGreaterThanOrEqual(4.5);
      expect(contrast(palette["--accent-on-dark"], [42, 53, 58])).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
