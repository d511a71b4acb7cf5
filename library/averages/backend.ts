import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { formatQuantity, plainNumber, readNumber, splitNumbers } from '../_shared/numbers';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { STATISTICS, type Name } from './statistics';

const MOST_SHOWN = 12;
const LARGEST = 1e100;
const USUAL: Name[] = ['Mean', 'Median', 'Sum', 'Range'];
const DEVIATION = '(?:standard deviation|std ?dev|stdev)';

/** The words for each statistic, and one that may have been meant instead. */
const ASKED: [words: string, name: Name, other?: Name][] = [
  ['average|avg|(?:arithmetic )?mean', 'Mean'],
  ['median', 'Median'],
  ['mode', 'Mode'],
  ['sum|total(?= of)', 'Sum'],
  ['range(?= of)', 'Range'],
  ['min(?:imum)?(?= of| ?\\()', 'Minimum'],
  ['max(?:imum)?(?= of| ?\\()', 'Maximum'],
  ['geometric mean', 'Geometric mean'],
  ['(?:sample )?variance', 'Sample variance', 'Population variance'],
  ['population variance', 'Population variance', 'Sample variance'],
  [`(?:sample )?${DEVIATION}`, 'Sample standard deviation', 'Population standard deviation'],
  [`population ${DEVIATION}`, 'Population standard deviation', 'Sample standard deviation'],
];
const LIST = String.raw`[[({]?(-?\.?\d(?:[-\d.,;/& ]|and)*)[\])}]?`;
const PHRASINGS = ASKED.map(([words, name, other]) => {
  const before = `(?:(?:find|calculate|compute) (?:the )?)?(?:${words})(?: of| for| between)?:? ?`;
  return { pattern: new RegExp(`^(?:${before}${LIST}|${LIST} (?:${words}))$`), name, other };
});

const digitsFor = (number: number) => (Math.abs(number) >= 1e7 ? 15 : 10);

function readRequest(subject: string, locale: string) {
  const phrasing = PHRASINGS.find(({ pattern }) => pattern.test(subject));
  const list = phrasing?.pattern.exec(subject)!.slice(1).find(Boolean);
  if (!phrasing || !list) return undefined;
  const numbers = splitNumbers(list, locale).map((text) => readNumber(text, locale) ?? NaN);
  // `sum of 1,000` is one number, and `mode 2 3` hardly a list.
  const isOneNumber = /^\d{1,3}(?:,\d{3})*,0\d\d(?:,\d{3})*$/.test(list);
  const fewest = / of | between |\(|and|,/.test(subject) ? 2 : 3;
  const isList = numbers.length >= fewest && numbers.every((number) => Math.abs(number) < LARGEST);
  return isList && !isOneNumber ? { ...phrasing, numbers } : undefined;
}

export default defineGoodie({
  triggers: { query_lc: /\b(?:average|avg|mean|median|mode|sum|total|range|min|max|variance|deviation|std)/ },
  handle({ query_raw, lang }) {
    if (!/\p{N}/u.test(query_raw)) return;
    const locale = localeOf(lang);
    const request = readRequest(subjectOf(query_raw), locale);
    if (!request) return;
    const { numbers, name, other } = request;
    const sorted = numbers.toSorted((a, b) => a - b);
    const values = STATISTICS[name](sorted);
    if (values.some(Number.isNaN)) return;

    const write = (list: number[]) => {
      const texts = list.map((number) => formatQuantity(number, locale, digitsFor(number)));
      return texts.join(texts.some((text) => text.includes(',')) ? '; ' : ', ');
    };
    const others = other ? [other, 'Mean' as const] : USUAL.filter((usual) => usual !== name);
    return result('Averages', {
      title: write(values) || 'No mode',
      plain: values.length === 1 ? plainNumber(values[0]!, locale, digitsFor(values[0]!)) : undefined,
      subtitle: `${name} of ${numbers.length > MOST_SHOWN ? `${numbers.length} numbers` : write(numbers)}`,
      facts: others.map((label) => ({ label, value: write(STATISTICS[label](sorted)) })),
      copy: values.length > 0,
    });
  },
});
