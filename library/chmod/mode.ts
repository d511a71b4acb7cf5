import type { Fact, Translate } from 'spice-runtime/kit';

const RIGHTS = [
  { bit: 4, letter: 'r', name: 'read' },
  { bit: 2, letter: 'w', name: 'write' },
  { bit: 1, letter: 'x', name: 'execute' },
];

/** Each class shows one special bit in the place of its `x`. */
const CLASSES = [
  { who: 'owner', shift: 6, special: 0o4000, mark: 's' },
  { who: 'group', shift: 3, special: 0o2000, mark: 's' },
  { who: 'others', shift: 0, special: 0o1000, mark: 't' },
];

const rightsOf = (mode: number, shift: number) => RIGHTS.filter(({ bit }) => (mode >> shift) & bit);

export const toSymbols = (mode: number): string =>
  CLASSES.map(({ shift, special, mark }) => {
    const letters = RIGHTS.map(({ bit, letter }) => ((mode >> shift) & bit ? letter : '-')).join('');
    if (!(mode & special)) return letters;
    return letters.slice(0, 2) + (letters.endsWith('x') ? mark : mark.toUpperCase());
  }).join('');

export function fromSymbols(symbols: string): number {
  const ordinary = parseInt([...symbols].map((letter) => (/[-ST]/.test(letter) ? 0 : 1)).join(''), 2);
  return CLASSES.reduce(
    (mode, { special }, at) => (/[st]/i.test(symbols[3 * at + 2]!) ? mode | special : mode),
    ordinary,
  );
}

export const factsOf = (mode: number, t: Translate): Fact[] => [
  ...CLASSES.map(({ who, shift }) => ({
    label: t(`who.${who}`),
    value:
      rightsOf(mode, shift)
        .map(({ name }) => t(`right.${name}`))
        .join(', ') || t('right.none'),
  })),
  ...CLASSES.filter(({ special }) => mode & special).map(({ who }) => ({
    label: t('special.label'),
    value: t(`special.${who}`),
  })),
];
