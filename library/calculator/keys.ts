interface Key {
  face: string;
  /** What it types. */
  text: string;
  /** For a screen reader, where the face is not enough. */
  label?: string;
  tone: string;
}

const LAYOUT = `
  sin cos ( ) ⌫ AC
  tan π 7 8 9 ÷
  ln log 4 5 6 ×
  √ xʸ 1 2 3 −
  n! % 0 . = +`;

const DETAILS: Record<string, [label: string, text?: string]> = {
  sin: ['sin', 'sin('],
  cos: ['cos', 'cos('],
  tan: ['tan', 'tan('],
  ln: ['ln', 'ln('],
  log: ['log', 'log('],
  '√': ['Square root', '√('],
  xʸ: ['Power', '^'],
  'n!': ['Factorial', '!'],
  '(': ['Open bracket'],
  ')': ['Close bracket'],
  '⌫': ['Delete'],
  AC: ['AC, clear all'],
  '.': ['Decimal mark'],
};

export const keysFor = (decimalMark: string): Key[] =>
  LAYOUT.trim()
    .split(/\s+/)
    .map((name) => {
      const face = name === '.' ? decimalMark : name;
      const [label, text = face] = DETAILS[name] ?? [];
      return { face, text, label, tone: name === '=' ? 'equals' : /[\d.]/.test(name) ? 'digit' : 'sign' };
    });
