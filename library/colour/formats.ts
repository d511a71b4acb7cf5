import {
  colorsNamed,
  formatHex,
  formatHex8,
  formatRgb,
  hsl,
  oklch,
  toGamut,
  displayable,
  rgb,
  parse,
  type Rgb,
} from 'culori';

const round = (value = 0, digits = 0): number => Number(value.toFixed(digits));
const percent = (value = 0, digits = 0): string => `${round(100 * value, digits)}%`;

/** The plain formula, which knows no printer. */
function formatCmyk({ r, g, b }: Rgb): string {
  const brightest = Math.max(r, g, b);
  const inks = [r, g, b].map((light) => (brightest ? 1 - light / brightest : 0));
  return [...inks, 1 - brightest].map((ink) => percent(ink)).join(', ');
}

/** A colour in each format, or nothing if CSS would not read it. */
export function formatsOf(css: string) {
  const given = parse(css);
  if (!given) return undefined;
  const isOutside = !displayable(given);
  const colour = rgb(isOutside ? toGamut('rgb', 'oklch')(given) : given);
  const { alpha = 1 } = colour;
  const [{ h, s, l }, perceived] = [hsl(colour), oklch(given)];
  const opacity = alpha < 1 ? ` / ${round(alpha, 2)}` : '';
  const hex = alpha < 1 ? formatHex8(colour) : formatHex(colour);
  const formats = {
    hex,
    rgb: formatRgb(colour),
    hsl: `hsl(${round(h, 1)} ${percent(s, 1)} ${percent(l, 1)}${opacity})`,
    oklch: `oklch(${percent(perceived.l, 1)} ${round(perceived.c, 3)} ${round(perceived.h, 1)}${opacity})`,
    cmyk: formatCmyk(colour),
  };
  const names = Object.entries(colorsNamed).flatMap(([name, value]) =>
    alpha === 1 && value === parseInt(hex.slice(1), 16) ? name : [],
  );
  return { formats, names, isOutside };
}
