// The back end and the script both import this, so it uses nothing that only Node or only a browser has.

const LETTERS_BY_POINTS = { 1: 'AEILNORSTU', 2: 'DG', 3: 'BCMP', 4: 'FHVWY', 5: 'K', 8: 'JX', 10: 'QZ' };

const pointsOf = (letter: string): number =>
  Number(Object.entries(LETTERS_BY_POINTS).find(([, letters]) => letters.includes(letter))?.[0] ?? 0);

/** What a word's English tiles are worth, and the sum that says why. */
export function score(word: string): { total: number; sum: string } {
  const letters = [...word.toUpperCase()].filter(pointsOf);
  return {
    total: letters.reduce((total, letter) => total + pointsOf(letter), 0),
    sum: letters.map((letter) => `${letter}\u00a0${pointsOf(letter)}`).join(' + '),
  };
}
