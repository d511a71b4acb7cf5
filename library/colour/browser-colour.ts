import { parse, rgb, toGamut, type Color, type Rgb } from 'culori';

/** Less than shows on a screen. A colour that was rounded in another space may lie this far outside sRGB. */
const SLACK = 1 / 255;

const within = (value: number): number => Math.min(Math.max(value, 0), 1);

/** As a browser reads values that are out of range. culori does so itself for lightness, chroma and opacity. */
function clamp(colour: Color): Color {
  if (colour.mode === 'rgb')
    return { ...colour, r: within(colour.r), g: within(colour.g), b: within(colour.b) };
  if (colour.mode === 'hsl') return { ...colour, s: within(colour.s), l: within(colour.l) };
  if (colour.mode === 'hwb') return { ...colour, w: Math.max(colour.w, 0), b: Math.max(colour.b, 0) };
  return colour;
}

/** What a browser shows for a colour, or nothing if CSS would not read it. */
export function browserColour(
  css: string,
): { shown: Rgb; given: Color; change?: 'clamped' | 'nearest' } | undefined {
  const typed = parse(css);
  // A value of `none` is left out, and means something only when colours are mixed.
  if (!typed || css.includes('none')) return undefined;
  const given = clamp(typed);
  const exact = rgb(given);
  const isOutside = [exact.r, exact.g, exact.b].some((light) => Math.abs(light - within(light)) > SLACK);
  const shown = clamp(isOutside ? toGamut('rgb', 'oklch')(given) : exact) as Rgb;
  const isClamped = JSON.stringify(given) !== JSON.stringify(typed);
  return { shown, given, change: isClamped ? 'clamped' : isOutside ? 'nearest' : undefined };
}
