import { formatNumber, number, numbers, optional, readerOf, result, type Slot } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { STATISTICS, type Name } from './statistics';

const MOST_SHOWN = 12;
const LARGEST = 1e100;
const USUAL: Name[] = ['mean', 'median', 'sum', 'range'];
/** What may have been meant instead. */
const TWINS: Partial<Record<Name, Name>> = {
  sampleVariance: 'populationVariance',
  populationVariance: 'sampleVariance',
  sampleDeviation: 'populationDeviation',
  populationDeviation: 'sampleDeviation',
};

const list = numbers(number({ min: -LARGEST, max: LARGEST }));
/** Two numbers with only a space between them are hardly a list: `mode 2 3`. */
const plainList: Slot<number[]> = {
  ...list,
  read: (text, context) => (/^[^\s,;]+ [^\s,;]+$/.test(text) ? undefined : list.read(text, context)),
};

const digitsFor = (value: number) => ({ maximumSignificantDigits: Math.abs(value) >= 1e7 ? 15 : 10 });

export default defineGoodie({
  slots: {
    statistic: optional([
      'mean',
      'median',
      'mode',
      'sum',
      'geometricMean',
      'sampleVariance',
      'populationVariance',
      'sampleDeviation',
      'populationDeviation',
    ]),
    loose: optional(['sum', 'range', 'minimum', 'maximum']),
    numbers: optional(list),
    plainList: optional(plainList),
  },
  handle(request) {
    const { slots, t } = request;
    const [name, given] = [(slots.statistic ?? slots.loose)!, (slots.numbers ?? slots.plainList)!];
    const sorted = given.toSorted((a, b) => a - b);
    const values = STATISTICS[name](sorted);
    if (values.some(Number.isNaN)) return;

    const { locale } = readerOf(request);
    const write = (some: number[], plain = false) => {
      const texts = some.map((value) => formatNumber(value, locale, { ...digitsFor(value), plain }));
      return texts.join(texts.some((text) => text.includes(',')) ? '; ' : ', ');
    };
    const [statistic, twin] = [t(`statistics.${name}`), TWINS[name]];
    const others: Name[] = twin ? [twin, 'mean'] : USUAL.filter((usual) => usual !== name);
    return result(t('name'), {
      title: write(values) || t('noMode'),
      plain: values.length === 1 ? write(values, true) : undefined,
      subtitle:
        given.length > MOST_SHOWN
          ? t('ofMany', { statistic, count: given.length })
          : t('of', { statistic, numbers: write(given) }),
      facts: others.map((other) => ({
        label: t(`statistics.${other}`),
        value: write(STATISTICS[other](sorted)),
      })),
      copy: values.length > 0,
    });
  },
});
