export interface Shades {
  light: string;
  dark: string;
}

export const HEX_COLOR = /^#[0-9a-f]{6}$/i;

/** The default accent colours. They must match pages.css and frame.css. */
export const DEFAULT_SHADES: Shades = { light: "#b4381f", dark: "#ff9478" };

/** For each theme, the background or button text colour that contrasts least with an accent. */
const BACKGROUNDS: Shades = { light: "#fdfbf7", dark: "#221f1c" };

/** The contrast ratio that WCAG level AA requires for text. */
const MIN_CONTRAST = 4.5;

const channelsOf = (color: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Mixes in just enough black (0) or white (255) to make the colour readable on the background. */
function readableOn(background: string, color: string, toward: 0 | 255): string {
  for (let percent = 0; ; percent++) {
    const digits = channelsOf(color)
      .map((channel) => Math.round(channel + ((toward - channel) * percent) / 100))
      .map((channel) => channel.toString(16).padStart(2, "0"));
    const mixed = `#${digits.join("")}`;
    if (percent === 100 || contrast(mixed, background) >= MIN_CONTRAST) return mixed;
  }
}

export const shadesOf = (accent: string | undefined): Shades =>
  accent
    ? {
        light: readableOn(BACKGROUNDS.light, accent, 0),
        dark: readableOn(BACKGROUNDS.dark, accent, 255),
      }
    : DEFAULT_SHADES;
