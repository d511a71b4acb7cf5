import { formatNumber, type Translate } from 'spice-runtime/kit';

export interface Key {
  face: string;
  /** What it types. */
  text: string;
  /** For a screen reader, where the face is not enough. */
  label?: string;
  tone: string;
}

export const COLUMNS = 6;
const LAYOUT = `
  sin cos ( ) ⌫ AC
  tan π 7 8 9 ÷
  ln log 4 5 6 ×
  √ xʸ 1 2 3 −
  n! % 0 . = +`;

const TYPES: Record<string, string> = { xʸ: '^', 'n!': '!' };
const LABELS: Record<string, string> = {
  '√': 'root',
  xʸ: 'power',
  'n!': 'factorial',
  '(': 'open',
  ')': 'close',
  '⌫': 'delete',
  AC: 'clear',
  '.': 'decimal',
};

export const keysFor = (t: Translate): Key[] =>
  LAYOUT.trim()
    .split(/\s+/)
    .map((name) => {
      const face = name === '.' ? formatNumber(0.5, t.locale).charAt(1) : name;
      return {
        face,
        text: /^[a-z√]+$/.test(name) ? `${name}(` : (TYPES[name] ?? face),
        label: LABELS[name] && t(`key.${LABELS[name]}`),
        tone: name === '=' ? 'equals' : /[\d.]/.test(name) ? 'digit' : 'sign',
      };
    });
