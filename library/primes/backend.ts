import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { readDigits, readNumber, splitNumbers } from '../_shared/numbers';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import * as answers from './answers';

const LONGEST = 200;
const MOST_DIGITS = 80;
const PRIME = '(?:an? )?prime(?: number)?';
const PRIMES = '(?:primes|prime numbers)';
const FACTORING = '(?:prime factors?|(?:prime )?factori[sz]ation|prime decomposition|factor tree)';

/** `#` is one number, and `…` a list. */
const PHRASINGS = (
  [
    [`(?:is )?(?:the number )?# ${PRIME} or (?:a )?composite(?: number)?`, answers.primeOrComposite],
    [
      `is (?:the number )?# ${PRIME}(?: or not)?|# (?:is ${PRIME}|(?:a )?prime number|prime or not)|is ?prime #`,
      answers.primality,
    ],
    [
      `${FACTORING} (?:of |for )?#|# ${FACTORING}|factori[sz]e #|# as a product of (?:primes|prime factors)`,
      answers.factorization,
    ],
    // `factor 8` is a protein, and `factor 50` a sun cream.
    [String.raw`(?:factors|divisors) (?:of|for) #|factor of #|factor (\d{3,})`, answers.divisors],
    [`(?:next|first|smallest) ${PRIME} (?:after|above|greater than) #`, answers.nextPrime],
    [`${PRIMES} (?:up to|to|(?:from |between )?[012](?: to | and |-)) ?#`, answers.primesUpTo],
    [`${PRIMES} (?:below|under|less than) #`, answers.primesBelow],
    ['(?:gcd|gcf|hcf|(?:greatest|highest) common (?:divisor|factor))…', answers.greatestDivisor],
    ['(?:lcm|(?:least|lowest) common multiple)…', answers.leastMultiple],
  ] as const
).map(([source, answer]) => {
  const filled = source
    .replaceAll('#', String.raw`(\d[\d,.' ]*|[a-z-]+)`)
    .replace('…', String.raw`(?: of | for | ?\(| )([^()]+)\)?`);
  const pattern = new RegExp(`^(?:(?:find|list|list of|calculate) )?(?:all )?(?:the )?(?:${filled})$`);
  return { pattern, answer, isList: source.includes('…') };
});

function readWhole(text: string, locale: string): bigint | undefined {
  const digits = readDigits(text, locale) ?? String(readNumber(text, locale));
  return /^\d+$/.test(digits) && digits.length <= MOST_DIGITS ? BigInt(digits) : undefined;
}

export default defineGoodie({
  triggers: { query_lc: /prime|factor|divisor|\b(?:gc[df]|hcf|lcm)\b|common multiple/ },
  handle({ query_raw, lang }) {
    if (query_raw.length > LONGEST) return;
    const [subject, locale] = [subjectOf(query_raw), localeOf(lang)];
    const phrasing = PHRASINGS.find(({ pattern }) => pattern.test(subject));
    if (!phrasing) return;
    const given = phrasing.pattern.exec(subject)!.slice(1).find(Boolean)!;
    const numbers = (phrasing.isList ? splitNumbers(given, locale) : [given]).map((text) =>
      readWhole(text, locale),
    );
    if (!numbers.length || numbers.includes(undefined)) return;
    const data = phrasing.answer(numbers as [bigint, ...bigint[]], locale);
    return data && result('Primes and factors', data);
  },
});
