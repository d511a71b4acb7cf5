// The back end and the script both import this.
import {
  colorsNamed,
  formatHex,
  formatHex8,
  formatRgb,
  modeHsl,
  modeOklch,
  modeRgb,
  modeLrgb,
  useMode,
  type Color,
  type Rgb,
} from 'culori/fn';
import type { Translate } from 'spice-runtime/kit';

export const FORMATS = ['hex', 'rgb', 'hsl', 'oklch', 'cmyk'] as const;
export type Format = (typeof FORMATS)[number];

export const toRgb = useMode(modeRgb);
const [toHsl, toOklch] = [useMode(modeHsl), useMode(modeOklch), useMode(modeLrgb)];

const round = (value = 0, digits = 0): number => Number(value.toFixed(digits));
const percent = (value = 0, digits = 0): string => `${round(100 * value, digits)}%`;

/** The plain formula, which knows no printer. */
function formatCmyk({ r, g, b }: Rgb): string {
  const brightest = Math.max(r, g, b);
  const inks = [r, g, b].map((light) => (brightest ? 1 - light / brightest : 0));
  return [...inks, 1 - brightest].map((ink) => percent(ink)).join(', ');
}

/** The card for a colour. `given` is the colour that it stands for, which may lie outside sRGB, or be a grey with a hue. */
export function describe(shown: Rgb, given: Color, main: Format, t: Translate) {
  const { alpha = 1 } = shown;
  const [{ h, s, l }, perceived] = [given.mode === 'hsl' ? given : toHsl(shown), toOklch(given)];
  const opacity = alpha < 1 ? ` / ${round(alpha, 2)}` : '';
  const formats = {
    hex: alpha < 1 ? formatHex8(shown) : formatHex(shown),
    rgb: formatRgb(shown),
    hsl: `hsl(${round(h, 1)} ${percent(s, 1)} ${percent(l, 1)}${opacity})`,
    oklch: `oklch(${percent(perceived.l, 2)} ${round(perceived.c, 4)} ${round(perceived.h, 2)}${opacity})`,
    cmyk: formatCmyk(shown),
  };
  const names = Object.keys(colorsNamed).filter(
    (name) =>
      alpha === 1 && colorsNamed[name as keyof typeof colorsNamed] === parseInt(formats.hex.slice(1), 16),
  );
  return {
    title: formats[main],
    subtitle: names.length
      ? t('named', { names: new Intl.ListFormat(t.locale, { type: 'disjunction' }).format(names) })
      : t('unnamed'),
    description: main === 'cmyk' ? t('cmyk_note') : undefined,
    copy: true,
    facts: FORMATS.filter((format) => format !== main && format !== 'cmyk').map((format) => ({
      label: t(`format.${format}`),
      value: formats[format],
      copy: true,
    })),
    main,
    alpha,
    fill: formats.hex,
    opaque: formatHex(shown),
    hue: round((((h ?? 0) % 360) + 360) % 360),
    saturation: round(100 * s),
    lightness: round(100 * l),
  };
}
