import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { readNumber } from '../_shared/numbers';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { fromRoman, LARGEST, placesOf, toRoman } from './numerals';

const ROMAN = 'roman (?:numerals?|numbers?|letters)';
const DIGITS = '(?:an? )?(?:numbers?|digits|decimal|arabic(?: numerals?| numbers?)?)';
const PHRASINGS = [
  `(?:${ROMAN} )?([ivxlcdm]+)(?: ${ROMAN})? (?:in|to|into|as) ${DIGITS}`,
  `(.+?) (?:(?:in|to|into|as|as a) (?:${ROMAN}|roman)|${ROMAN})(?: meaning)?`,
  `${ROMAN} (?:for |of )?(.+?)(?: meaning| mean)?`,
  '(?:what|which) (?:number|year) is ([ivxlcdm]+)',
  // Shorter ones are words, sizes and initials as well.
  '([ivxlcdm]{5,15})',
].map(
  (phrasing) =>
    new RegExp(
      `^(?:convert |write |how (?:to|do (?:you|i)) write |what does )?(?:the )?(?:number |year )?${phrasing}$`,
    ),
);

export default defineGoodie({
  triggers: {
    query_lc: /roman\b|\b[ivxlcdm]{5,15}\b|\b[ivxlcdm]+ (?:in|to|into|as) [adn]|(?:number|year) is [ivxlcdm]/,
  },
  handle({ query, lang }) {
    const subject = subjectOf(query).replace(/ mean in /, ' in ');
    const given = PHRASINGS.map((phrasing) => phrasing.exec(subject)?.[1]).find(Boolean);
    if (!given) return;
    const fromNumeral = fromRoman(given.toUpperCase());
    const number = fromNumeral ?? readNumber(given, localeOf(lang));
    if (!number || !Number.isInteger(number) || number < 1 || number > LARGEST) return;
    const numeral = toRoman(number);
    const places = placesOf(number);
    const reading = fromNumeral ? `Roman numeral ${numeral}` : `${number} in Roman numerals`;
    const sum = places.map(({ numeral, value }) => `${numeral}\u00a0(${value})`).join(' + ');
    return result('Roman numerals', {
      title: fromNumeral ? String(number) : numeral,
      subtitle: places.length > 1 ? [reading, sum] : reading,
      copy: true,
    });
  },
});
