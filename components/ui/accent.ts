export type Rgb = readonly [number, number, number];

const WHITE: Rgb = [255, 255, 255];
const BLACK: Rgb = [0, 0, 0];
/** The dark theme's cards, the lightest ground that it has. */
const DARK_CARD: Rgb = [24, 35, 41];
/** Above the 4.5 that WCAG asks, to leave room for tinted grounds. */
const TEXT_CONTRAST = 5.8;

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour.map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one: Rgb, other: Rgb): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

/** The colour, moved towards black or white only as far as it must be to read on the ground. */
function readableOn(ground: Rgb, colour: Rgb, towards: Rgb): Rgb {
  for (let share = 0; share < 1; share += 0.02) {
    const mix = (at: 0 | 1 | 2): number => Math.round(colour[at] + (towards[at] - colour[at]) * share);
    const mixed: Rgb = [mix(0), mix(1), mix(2)];
    if (contrast(mixed, ground) >= TEXT_CONTRAST) return mixed;
  }
  return towards;
}

/** The four theme variables for an accent. */
export function paletteFor(accent: Rgb): Record<string, Rgb> {
  return {
    "--brand": accent,
    "--on-brand": contrast(accent, WHITE) >= contrast(accent, BLACK) ? WHITE : BLACK,
    "--accent-on-light": readableOn(WHITE, accent, BLACK),
    "--accent-on-dark": readableOn(DARK_CARD, accent, WHITE),
  };
}

/** Any opaque CSS colour. The browser paints it, so the text itself never reaches a style sheet. */
export function parseColour(text: string): Rgb | undefined {
  const colour = text.trim().replace(/^([\da-f]{3}|[\da-f]{6})$/i, "#$1");
  const context = document.createElement("canvas").getContext("2d");
  if (!context || colour.length > 100 || /currentcolor/i.test(colour)) return undefined;
  context.fillStyle = "transparent";
  context.fillStyle = colour;
  // Most colours read back as text. Some browsers scramble a canvas's pixels for privacy, so those come second.
  const hex = /^#(..)(..)(..)$/.exec(context.fillStyle);
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 255] =
    hex?.slice(1).map((part) => parseInt(part, 16)) ?? context.getImageData(0, 0, 1, 1).data;
  return alpha === 255 ? [red, green, blue] : undefined;
}
