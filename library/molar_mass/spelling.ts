// People type formulas in any case, and with a zero for an O.

/** The elements of school chemistry. Where letters can be read in two ways, the cheaper reading wins. */
const COSTS = new Map([
  ...'H C N O'.split(' ').map((symbol) => [symbol, 2] as const),
  ...'He Li Be B F Ne Na Mg Al Si P S Cl Ar K Ca Ti Cr Mn Fe Ni Cu Zn As Se Br Kr Rb Sr Ag Cd Sn Sb I Xe Ba Pt Au Hg Pb'
    .split(' ')
    .map((symbol) => [symbol, 3] as const),
]);

interface Reading {
  text: string;
  cost: number;
}

/** `naoh` as `NaOH`. */
function capitalize(letters: string): string | undefined {
  const best: (Reading | undefined)[] = [{ text: '', cost: 0 }];
  for (let end = 1; end <= letters.length; end++) {
    const readings = [1, 2].flatMap((length) => {
      const before = best[end - length];
      const symbol = letters.slice(end - length, end).replace(/^./, (first) => first.toUpperCase());
      return before && COSTS.has(symbol)
        ? { text: before.text + symbol, cost: before.cost + COSTS.get(symbol)! }
        : [];
    });
    best[end] = readings.sort((a, b) => a.cost - b.cost)[0];
  }
  return best[letters.length]?.text;
}

/** With no digit in it, `PVC`, `PBS` or `bacon` is a word. Such a formula is short, or starts as an acid or salt does. */
const isWord = (formula: string) =>
  /^[A-Za-z]{3,}$/.test(formula) &&
  !/^(?:(?:H|K|Li|Na|Ag|Cu|Rb)(?:O?(?:H|F|Cl|Br|I)O?|S?CN|COOH|CHO|[OS])|[A-Z][a-z]?(?:[OSNCHFI]|Cl|Br))$/.test(
    formula,
  );

/** Each way to spell what was typed, the likeliest first. */
export function spellingsOf(typed: string): string[] {
  const text = typed.replace(/(?<=[a-z(])0|(?<=h2)0(?=2?$)/gi, /[A-Z]/.test(typed) ? 'O' : 'o');
  const asTyped = /[A-Z]/.test(text) ? [text] : [];
  // `cocl2` is cobalt chloride or phosgene.
  const guessed = /^co[a-z(]/i.test(text)
    ? []
    : [text.toLowerCase().replace(/[a-z]+/g, (letters) => capitalize(letters) ?? '?')];
  // `CUSO4` holds no uranium.
  const isShouted = text === text.toUpperCase() && text.includes('U');
  return (isShouted ? [...guessed, ...asTyped] : [...asTyped, ...guessed]).filter(
    (formula) => !isWord(formula),
  );
}
