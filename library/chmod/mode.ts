const RIGHTS = [
  { bit: 4, letter: 'r', name: 'read' },
  { bit: 2, letter: 'w', name: 'write' },
  { bit: 1, letter: 'x', name: 'execute' },
];

/** Each class shows one special bit in the place of its `x`. */
const CLASSES = [
  { label: 'Owner', shift: 6, special: 0o4000, mark: 's', effect: 'Setuid: runs as its owner' },
  {
    label: 'Group',
    shift: 3,
    special: 0o2000,
    mark: 's',
    effect: 'Setgid: runs as its group, or passes the group to new files',
  },
  {
    label: 'Others',
    shift: 0,
    special: 0o1000,
    mark: 't',
    effect: 'Sticky: only owners may delete or rename files in it',
  },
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

export const factsOf = (mode: number) => [
  ...CLASSES.map(({ label, shift }) => ({
    label,
    value:
      rightsOf(mode, shift)
        .map(({ name }) => name)
        .join(', ') || 'no access',
  })),
  ...CLASSES.filter(({ special }) => mode & special).map(({ effect }) => ({
    label: 'Special',
    value: effect,
  })),
];
