import {
  colorsNamed,
  formatHex,
  formatHex8,
  formatRgb,
  hsl,
  oklch,
  toGamut,
  rgb,
  parse,
  type Color,
  type Rgb,
} from 'culori';

/** Less than shows on a screen. A colour that was rounded in another space may lie this far outside sRGB. */
const SLACK = 1 / 255;

const round = (value = 0, digits = 0): number => Number(value.toFixed(digits));
const percent = (value = 0, digits = 0): string => `${round(100 * value, digits)}%`;

/** The plain formula, which knows no printer. */
function formatCmyk({ r, g, b }: Rgb): string {
  const brightest = Math.max(r, g, b);
  const inks = [r, g, b].map((light) => (brightest ? 1 - light / brightest : 0));
  return [...inks, 1 - brightest].map((ink) => percent(ink)).join(', ');
}

const within = (value: number): number => Math.min(Math.max(value, 0), 1);

/** As a browser reads values that are out of range. culori does so itself for lightness, chroma and opacity. */
function clamp(colour: Color): Color {
  if (colour.mode === 'rgb')
    return { ...colour, r: within(colour.r), g: within(colour.g), b: within(colour.b) };
  if (colour.mode === 'hsl') return { ...colour, s: within(colour.s), l: within(colour.l) };
  if (colour.mode === 'hwb') return { ...colour, w: Math.max(colour.w, 0), b: Math.max(colour.b, 0) };
  return colour;
}

/** A colour in each format, or nothing if CSS would not read it. */
export function formatsOf(css: string) {
  const typed = parse(css);
  // A value of `none` is left out, and means something only when colours are mixed.
  if (!typed || css.includes('none')) return undefined;
  const given = clamp(typed);
  const isClamped = JSON.stringify(given) !== JSON.stringify(typed);
  const exact = rgb(given);
  const isOutside = [exact.r, exact.g, exact.b].some((light) => Math.abs(light - within(light)) > SLACK);
  const colour = clamp(isOutside ? toGamut('rgb', 'oklch')(given) : exact) as Rgb;
  const { alpha = 1 } = colour;
  const [{ h, s, l }, perceived] = [hsl(colour), oklch(given)];
  const opacity = alpha < 1 ? ` / ${round(alpha, 2)}` : '';
  const hex = alpha < 1 ? formatHex8(colour) : formatHex(colour);
  const formats = {
    hex,
    rgb: formatRgb(colour),
    hsl: `hsl(${round(h, 1)} ${percent(s, 1)} ${percent(l, 1)}${opacity})`,
    oklch: `oklch(${percent(perceived.l, 2)} ${round(perceived.c, 4)} ${round(perceived.h, 2)}${opacity})`,
    cmyk: formatCmyk(colour),
  };
  const names = Object.entries(colorsNamed).flatMap(([name, value]) =>
    alpha === 1 && value === parseInt(hex.slice(1), 16) ? name : [],
  );
  return { formats, names, isOutside, isClamped };
}
