import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { decimalMarkOf, formatNumber, formatQuantity, NUMBER } from '../_shared/numbers';
import { subjectOf } from '../_shared/query';
import { result, type Result } from 'spice-runtime/kit';
import { evaluate, LONGEST, type Term } from './evaluate';
import { keysFor } from './keys';
import { hasOperation, isLookalike } from './lookalikes';
import { Refusal, toNumber } from './value';
import { ANY_NUMBER, inSymbols, readPercentQuestion } from './words';
import { write, writeFraction } from './write';

const BARE =
  /^(?:(?:open|free|online|simple|basic|scientific|math|percent(?:age)?) )*calculator(?: online)?$|^calc$/;
const ORDER =
  /^(?:calculate|calculator|calc|compute|evaluate|solve|work out) (?:the )?|^= ?| ?(?:=|equals?|is)(?: what)?$/g;
const FORM = /^(?:convert )?(.+?) (?:as an?|as|in|to|into) (decimal|fraction)s?$/;

/** `half a dozen` and `3 1/2` name a number, and are no sums. */
const NUMBER_ALONE = new RegExp(`^(?![\\d-]+ ?/)${NUMBER}$`);

/** `1983 quarter` is a coin, and no product. */
const isRowOfNumbers = (typed: string) => /^[\da-z ]+$/.test(typed) && !typed.replace(ANY_NUMBER, '').trim();

/** Within a longer sum, what was typed as `1/3` reads better so than as `1 ÷ 3`. */
const withFractions = (reading: string, text: string) =>
  reading.replace(/\b(\d+) ÷ (\d+)\b/g, (division, top, bottom) =>
    division !== reading && text.includes(`${top}/${bottom}`) ? `${top}/${bottom}` : division,
  );

function calculator(data: Result, locale: string) {
  const options = { aside_content: 'DDH.calculator.toggle', content: 'DDH.calculator.keypad' };
  return result('Calculator', { ...data, copy: true, locale, keys: keysFor(decimalMarkOf(locale)) }, options);
}

/** The result again where another form helps: in degrees, with a power of ten, or as a fraction. */
function otherForm(
  { value, reading }: Term,
  plain: string,
  text: string,
  locale: string,
): string | undefined {
  if (/^a(?:sin|cos|tan)\([^()]*\)$/.test(reading))
    return `${formatNumber((toNumber(value) * 180) / Math.PI, locale)}°`;
  const size = /^-?\d{16,}$/.test(plain) && Number(plain);
  if (size) return formatQuantity(size, locale);
  const hasFractions = /\d\/\d+\)? ?[-+*x×÷]/.test(text) && !/[.,%]/.test(text);
  return hasFractions ? writeFraction(value) : undefined;
}

/** `3/8 as a decimal`, `0.375 as a fraction`. */
function changeForm(text: string, form: string, locale: string): Result | undefined {
  const term = /[/.,%÷]/.test(text) && evaluate(text, locale);
  if (!term || term instanceof Refusal) return undefined;
  const shown = form === 'decimal' ? write(term.value, locale) : { title: writeFraction(term.value) };
  return shown.title
    ? {
        ...shown,
        subtitle: `${term.reading.replace(/^(\d+) ÷ (\d+)$/, '$1/$2')} as a ${form}`,
        sum: term.reading,
      }
    : undefined;
}

function calculate(query: string, subject: string, locale: string): Result | undefined {
  const typed = subject.replace(ORDER, '');
  const text = inSymbols(typed, locale);
  const [, given, form] = FORM.exec(text.replace(/^(?:simplify|reduce) (.+)/, '$1 as a fraction')) ?? [];
  if (given && form) return changeForm(given, form, locale);

  const question = readPercentQuestion(text);
  const isOrdered = typed !== subject && !subject.endsWith(' is');
  if (!question && (!hasOperation(text) || NUMBER_ALONE.test(typed) || isRowOfNumbers(typed)))
    return undefined;
  if (!isOrdered && isLookalike(typed, /^\s*(?:what|how much)/i.test(query))) return undefined;
  const term = evaluate(question?.sum ?? text, locale);
  if (term instanceof Refusal) return undefined;
  const written = write(term.value, locale);
  if (question) return { ...written, unit: question.unit, subtitle: question.reading, sum: term.reading };
  const reading = withFractions(term.reading, text);
  return {
    ...written,
    subtitle: `${reading} = ${otherForm(term, written.plain, text, locale) ?? ''}`.trim(),
    sum: reading,
  };
}

export default defineGoodie({
  triggers: {
    query_lc:
      /[\p{N}π]|\b(?:calc|pi\b|plus|minus|times|divide|multipl|squared|cubed|root|factorial|percent of|half of|power)/u,
  },
  handle({ query_raw, lang }) {
    if (query_raw.length > LONGEST) return;
    const [subject, locale] = [subjectOf(query_raw), localeOf(lang)];
    if (BARE.test(subject))
      return calculator(
        { title: '0', subtitle: 'Type a sum, or use the keys', sum: '', isOpen: true },
        locale,
      );
    const data = calculate(query_raw, subject, locale);
    return data && calculator(data, locale);
  },
});
