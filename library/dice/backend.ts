import { defineGoodie } from 'spice-runtime/server';
import { readNumber } from '../_shared/numbers';
import { requestIn } from '../_shared/request';
import { result } from 'spice-runtime/kit';
import { bonusText, roll, type Throw } from './roll';

const [MOST_DICE, MOST_SIDES] = [100, 1_000_000];

const IN_NOTATION =
  /^(?<verb>(?:roll|throw|dice roll|dice) (?:me )?(?:an? )?)?(?<terms>\d*d(?:\d+|%)(?: ?\+ ?\d*d(?:\d+|%))*)(?<bonus> ?[-+] ?\d{1,6})?(?<noun> (?:dice |die )?roll(?:er)?)?$/;
const IN_WORDS =
  /^(?:roll|throw|toss) (?:me )?(?:(?<count>a pair of|\w+) )??(?:(?<sides>\w+)[ -]sided )?(?<noun>die|dices?)$/;
const TOOL = /^(?:(?:online|virtual|random) )?(?:dice|die) (?:roll|roller|throw)(?: online)?$/;
/** Without a verb, `3d6` is a throw, but `d3` a vitamin and `2d3` anything. */
const USUAL_THROW = /^[1-9]\d?d(?:4|6|8|10|12|20|100)\b/;
const COUNTS: Record<string, number> = { a: 1, an: 1, the: 1, some: 2, 'a pair of': 2 };

function readNotation(text: string): Throw | undefined {
  const { verb, noun, terms, bonus = '0' } = IN_NOTATION.exec(text)?.groups ?? {};
  if (!terms || !(verb || noun || USUAL_THROW.test(text))) return undefined;
  const dice = terms.split('+').map((term) => {
    const [count, sides] = term.trim().split('d');
    return { count: Number(count || 1), sides: sides === '%' ? 100 : Number(sides) };
  });
  return { dice, bonus: Number(bonus.replaceAll(' ', '')) };
}

function readWords(text: string): Throw | undefined {
  const { count = 'a', sides = '6', noun } = IN_WORDS.exec(text)?.groups ?? {};
  if (!noun && !TOOL.test(text)) return undefined;
  const read = (word: string) => (Object.hasOwn(COUNTS, word) ? COUNTS[word] : readNumber(word, 'en')) ?? NaN;
  return { dice: [{ count: read(count), sides: read(sides) }], bonus: 0 };
}

const isWithin = (value: number, least: number, most: number) =>
  Number.isInteger(value) && value >= least && value <= most;

const isPossible = ({ dice }: Throw): boolean =>
  dice.every(({ count, sides }) => isWithin(count, 1, MOST_DICE) && isWithin(sides, 2, MOST_SIDES)) &&
  dice.reduce((sum, { count }) => sum + count, 0) <= MOST_DICE;

export default defineGoodie({
  triggers: /\b(?:roll|dice|die)|^(?:throw|\d+d\d)/i,
  handle({ query }) {
    const text = requestIn(query);
    const wanted = readNotation(text) ?? readWords(text);
    if (!wanted || !isPossible(wanted)) return;
    const names = wanted.dice.map(
      ({ count, sides }) => `${count} ${count > 1 ? 'dice' : 'die'} with ${sides} sides`,
    );
    const subtitle = names.join(' + ') + bonusText(wanted.bonus);
    return result('Dice', { ...wanted, ...roll(wanted), subtitle }, { aside_content: 'DDH.dice.again' });
  },
});
