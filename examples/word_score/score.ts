// The back end and the script both import this, so it uses nothing that only Node or only a browser has.

const LETTERS_BY_POINTS = { 1: 'AEILNORSTU', 2: 'DG', 3: 'BCMP', 4: 'FHVWY', 5: 'K', 8: 'JX', 10: 'QZ' };

const pointsOf = (letter: string): number =>
  Number(Object.entries(LETTERS_BY_POINTS).find(([, letters]) => letters.includes(letter))?.[0] ?? 0);

/** The card's data: what a word's English tiles are worth, and the sum that says why. */
export function describe(word: string) {
  const letters = [...word.toUpperCase()].filter(pointsOf);
  const total = letters.reduce((total, letter) => total + pointsOf(letter), 0);
  const sum = letters.map((letter) => `${letter}\u00a0${pointsOf(letter)}`).join(' + ');
  return {
    title: String(total),
    unit: total === 1 ? 'point' : 'points',
    subtitle: sum || 'No letters',
    copy: true,
    word,
  };
}
