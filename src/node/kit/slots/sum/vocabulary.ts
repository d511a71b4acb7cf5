// Gives the reader of sums a language's words: its own, and those of numbers, units, currencies and times.
import { decimalMarkOf } from '../../../../shared/kit/numbers/format';
import { remember } from '../../../../shared/kit/remember';
import { isThousand } from '../../../../shared/kit/sums/sum';
import { notationOf, notationWords, type Vocabulary } from '../../../../shared/kit/sums/tokens';
import { unitsNamed } from '../../../../shared/kit/units/names';
import { fold } from '../../../../shared/sentences/fold';
import type { SlotContext } from '../../../../shared/sentences/slot';
import { wordsOn } from '../../words';
import { readCurrency } from '../money/currency';
import { currencyOf } from '../money/names';
import { marksDiffer, number } from '../number';
import { mayHoldCount, startsWithNumber } from '../number/vocabulary';
import { time } from '../time';
import { unitWordsOf } from '../units/words';

const FIRST_WORD = /^(?:[a-zA-Z]+(?= |$)|\p{sc=Han}|\p{L}+)/u;
const NOTATION_WORD = new RegExp(`(?<![^ ?,.])(?:${notationWords().join('|')})(?![^ ?,.])`, 'i');
/** In words: `new zealand dollars`. */
const LONGEST_CURRENCY = 4;
const [numbers, times] = [number(), time()];

const phrasesOf = wordsOn('sums', (file: Record<string, string[]>) => {
  const phrases = new Map(
    Object.entries(file).flatMap(([notation, words]) => words.map((word) => [fold(word), notation] as const)),
  );
  const firstWordsOf = (isWanted: (notation: string) => boolean) =>
    new Set(
      [...phrases].flatMap(([words, notation]) => (isWanted(notation) && FIRST_WORD.exec(words)) || []),
    );
  return {
    phrases,
    lastWords: new Set([...phrases.keys()].map((words) => words.split(' ').at(-1))),
    beforeNumber: firstWordsOf((notation) => notation === '−' || notation === 'each'),
    beforeSum: firstWordsOf((notation) => !/^(?:[+×÷^=]|(?:of|and|or|th)$)/.test(notation)),
  };
});

/** A quick test that all but a few ordinary words fail. */
export function mayOpenNumber(text: string, language: string): boolean {
  const [word] = FIRST_WORD.exec(text) ?? [];
  return !word || phrasesOf(language)?.beforeNumber.has(fold(word)) || startsWithNumber(fold(text), language);
}

/** A sum has a digit, a number in words, or a constant. */
export function holdsNumber(text: string, language: string): boolean {
  if (/[^ a-z'?,.-]/i.test(text)) return true;
  return NOTATION_WORD.test(text) || mayHoldCount(text, language);
}

export function mayOpenSum(text: string, context: SlotContext): boolean {
  const [first] = FIRST_WORD.exec(text) ?? [];
  if (!first) return true;
  const [word, { language }] = [fold(first), context];
  if (phrasesOf(language)?.beforeSum.has(word) || notationOf(word) || startsWithNumber(fold(text), language))
    return holdsNumber(text, language);
  // `usd 5 + 3`, `noon + 3 hours`, `下午3点`
  return (
    /\d/.test(text) && Boolean(word.length === 1 || readCurrency(word, context) || times.read(word, context))
  );
}

/** Most queries that start with a number fail this: `2008 honda civic`. */
export function mayCloseSum(text: string, context: SlotContext): boolean {
  if (/[-+*/^(]$/.test(text)) return false;
  const [last] = / [a-z]{4,}$/i.exec(text) ?? [];
  if (!last) return true;
  const [word, { language }] = [last.slice(1).toLowerCase(), context];
  const words = unitWordsOf(language, false);
  return Boolean(
    phrasesOf(language)?.lastWords.has(word) ||
    words.knows!(word) ||
    unitsNamed(word, words, () => '').length ||
    startsWithNumber(word, language) ||
    readCurrency(word, context) ||
    times.read(word, context),
  );
}

function currencyNamed(name: string, context: SlotContext): string | undefined {
  if (/[\d(+*/]/.test(name) || name.split(' ').length > LONGEST_CURRENCY) return undefined;
  const reading = readCurrency(fold(name), context);
  // `cup`, `all` and `try` are codes too.
  return reading?.doubtful && name.length <= 3 ? undefined : reading?.value;
}

/**
 * Whether a stretch can be a unit, a number or a time for any reader. Nearly none can, and a long query
 * is offered in many lengths, each with the same stretches.
 */
const kindsOf = remember((key) => {
  const [, language = '', stretch = ''] = /^(\S*) (.*)$/s.exec(key)!;
  const context = { language, reader: { locale: language, country: '', zone: '' } };
  const known: Record<string, boolean> = {};
  const tests = {
    unit: () => unitsNamed(stretch, unitWordsOf(language, true), () => '').length > 0,
    number: () => /[.,]/.test(stretch) || Boolean(numbers.read(stretch, context)),
    // With no word, `2:45` is a duration.
    clock: () => /\p{L}\.?$|^\p{L}/u.test(stretch) && Boolean(times.read(stretch, context)),
  };
  return (kind: keyof typeof tests) => (known[kind] ??= tests[kind]());
}, 1000);

/** In a sum, `pounds` may be money, and `5k` is a number. In a quantity, `5k` may be a distance. */
export function vocabularyFor(text: string, context: SlotContext, purpose: 'sum' | 'quantity'): Vocabulary {
  const { language, reader } = context;
  const isSum = purpose === 'sum';
  const words = unitWordsOf(language, !isSum);
  const mayBe = (stretch: string) => kindsOf(`${language} ${stretch}`);
  return {
    // `300.000` in a German sentence is not 300, whatever the browser's language.
    decimalMark: text.includes('.000') && marksDiffer(context) ? '' : decimalMarkOf(reader.locale),
    phrases: phrasesOf(language)?.phrases,
    number: (stretch) => (mayBe(stretch)('number') ? numbers.read(stretch, context)?.value : undefined),
    units(name) {
      if (isSum && isThousand(name, text)) return [];
      const symbols = mayBe(name)('unit') ? unitsNamed(name, words, () => reader.country) : [];
      const currency = isSum && currencyNamed(name, context);
      if (!currency) return symbols;
      return symbols.length && currency !== currencyOf(reader.country)
        ? [...symbols, currency]
        : [currency, ...symbols];
    },
    clock(stretch) {
      const reading = isSum && mayBe(stretch)('clock') ? times.read(stretch, context) : undefined;
      if (!reading || reading.doubtful || reading.value.eitherHalf) return undefined;
      const { hour, minute, second } = reading.value;
      return hour + minute / 60 + second / 3600;
    },
  };
}
