import { dayOf } from '../../../../shared/kit/days';
import { DAY } from '../../../../shared/kit/clock';
import { wordsOn } from '../../words';
import { compileForms, namesOf, type Names, type Pieces } from '../forms';
import { FIGURES } from './figures';

export type DateUnit = 'day' | 'month' | 'year';

type Steps = Record<string, number>;

interface Words {
  forms: Record<DateUnit, string[]>;
  /** Names besides those that `Intl` has. January is 1, and Sunday 0. */
  months?: Steps;
  weekdays?: Steps;
  /** The days of a month in words, in order. Spellings of one are parted by `|`. */
  dates: string[];
  /** What may follow a date's figures: `th`. */
  endings?: string[];
  /** `next: 1` */
  steps?: Steps;
  /** Days, weeks, months and years that are named by how far they are from this one, besides those of `Intl`. */
  near?: Partial<Record<DateUnit | 'week', Steps>>;
  /** The first name of each is the one that is shown. */
  feasts: Record<string, string[]>;
  /** Dates that are also ordinary words, besides the short names of months and weekdays. */
  doubtful?: string[];
}

export interface DateWords {
  match: Record<DateUnit, (text: string) => Pieces[]>;
  names: Record<'month' | 'weekday' | 'date' | 'step' | 'days' | 'weeks' | 'months' | 'years', Names<number>>;
  feasts: Names<{ id: string; name: string }>;
  doubtful: Names<boolean>;
}

type Named = [name: string, value: number];

const range = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);

/** Names as they are alone and within a date, which some languages tell apart. */
function intlNames(language: string, part: 'month' | 'weekday', width: 'long' | 'short'): Named[] {
  const formatWith = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(language, { [part]: width, ...options, calendar: 'gregory', timeZone: 'UTC' });
  const [alone, within] = [formatWith({}), formatWith({ day: 'numeric', month: width })];
  return (part === 'month' ? range(1, 12) : range(0, 7)).flatMap((value) => {
    // 2023 began on a Sunday.
    const instant = DAY * (part === 'month' ? dayOf(2023, value, 1) : dayOf(2023, 1, 1 + value));
    const names = [
      alone.format(instant),
      within.formatToParts(instant).find(({ type }) => type === part)!.value,
    ];
    return names.filter((name) => /\p{L}/u.test(name)).map((name): Named => [name, value]);
  });
}

function prepare(words: Words, language: string): DateWords {
  const relative = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
  const near = (unit: DateUnit | 'week') =>
    namesOf([
      ...range(-2, 5)
        .map((away): Named => [relative.format(away, unit), away])
        .filter(([name]) => !/\d/.test(name)),
      ...Object.entries(words.near?.[unit] ?? {}),
    ]);
  const [months, weekdays] = (['month', 'weekday'] as const).map((part) => {
    const long = intlNames(language, part, 'long');
    const others = [...intlNames(language, part, 'short'), ...Object.entries(words[`${part}s`] ?? {})];
    const short = others.filter(
      ([name]) => /^[a-z]{2,4}\.?$/i.test(name) && !long.some(([full]) => full === name),
    );
    return { names: namesOf([...others, ...long]), short: short.map(([name]) => name) };
  });
  const names = {
    month: months!.names,
    weekday: weekdays!.names,
    date: namesOf(words.dates.flatMap((each, at) => each.split('|').map((name): Named => [name, at + 1]))),
    step: namesOf(Object.entries(words.steps ?? {})),
    days: near('day'),
    weeks: near('week'),
    months: near('month'),
    years: near('year'),
  };
  const feasts = namesOf(
    Object.entries(words.feasts).flatMap(([id, all]) =>
      all.map((name) => [name, { id, name: all[0]! }] as const),
    ),
  );
  const anyOf = (list: string[] = []) => namesOf(list.map((name) => [name, true]));
  const sources = {
    ...Object.fromEntries(Object.entries(names).map(([piece, { source }]) => [piece, source])),
    date: String.raw`\d\d?(?:${anyOf(words.endings).source})?|${names.date.source}`,
    monthNumber: String.raw`\d\d?`,
    year: String.raw`\d{4}`,
    shortYear: String.raw`\d\d`,
    figures: FIGURES,
    feast: feasts.source,
    ahead: '.+?',
    ago: '.+?',
  };
  const compile = (unit: DateUnit) => compileForms(words.forms[unit], sources);
  return {
    match: { day: compile('day'), month: compile('month'), year: compile('year') },
    names,
    feasts,
    doubtful: anyOf([...months!.short, ...weekdays!.short, ...(words.doubtful ?? [])]),
  };
}

export const dateWordsIn: (language: string) => DateWords | undefined = wordsOn('dates', prepare);
