// Sums that are asked in a sentence. Each is written here in signs, with the sentence's slots for its names.
import { calculate, type Sum, type Translate } from 'spice-runtime/kit';
import { inBase } from './describe';
import { sumCard, type Card } from './keypad/card';

const STEPS = {
  add: 'a + b',
  subtract: 'a − b',
  multiply: 'a × b',
  divide: 'a ÷ b',
  square: 'a^2',
  cube: 'a^3',
  raise: 'a + percent',
  lower: 'a − percent',
};

/** These have a text of their own name, which says how they were read. */
const PERCENTAGES = {
  share: 'a ÷ b × 100',
  change: '(b − a) ÷ abs(a) × 100',
  asPercentage: 'a × 100',
  whole: 'a ÷ percent',
};

const BASES = { binary: 2, octal: 8, hexadecimal: 16 } as const;

type Question = keyof typeof STEPS | keyof typeof PERCENTAGES | keyof typeof BASES | 'decimal' | 'fraction';
export const QUESTIONS = [
  ...Object.keys({ ...STEPS, ...PERCENTAGES, ...BASES }),
  'decimal',
  'fraction',
] as Question[];

type Given = Partial<Record<'a' | 'b' | 'percent', Sum>>;

const isIn = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table => key in table;

function changeForm(question: Question, sum: Sum, t: Translate): Card | undefined {
  const { result } = sum;
  const card = result?.unit === '' && sumCard(sum, t);
  if (!card) return undefined;
  const a = sum.reading(t.locale).replace(/^(\d+) ÷ (\d+)$/, '$1/$2');
  if (isIn(BASES, question)) {
    // A number alone is for the answer on bases.
    const whole = sum.signs.length ? result.whole() : undefined;
    if (whole === undefined) return undefined;
    return {
      ...card,
      title: inBase(whole, BASES[question]),
      plain: undefined,
      subtitle: `${a} = ${card.title}`,
      code: true,
    };
  }
  if (!/[/.,%÷]/.test(a) || (!sum.signs.length && !/[/%]/.test(a) && question === 'decimal'))
    return undefined;
  if (question === 'decimal') return { ...card, subtitle: t('read.decimal', { a }) };
  const title = [...new Set([result.fraction(), result.fraction(true)])].join(' = ');
  return title
    ? { ...card, title, plain: result.fraction(), subtitle: t('read.fraction', { a }) }
    : undefined;
}

export function answerQuestion(question: Question, given: Given, t: Translate): Card | undefined {
  const values = Object.fromEntries(Object.entries(given).filter(([, sum]) => sum));
  if (isIn(STEPS, question)) return sumCard(calculate(STEPS[question], { values }), t);
  if (!isIn(PERCENTAGES, question)) return changeForm(question, given.a!, t);
  const sum = calculate(PERCENTAGES[question], { values });
  const card = (question === 'whole' || sum.result?.unit === '') && sumCard(sum, t);
  if (!card) return undefined;
  const readings = Object.entries(values).map(([name, one]) => [name, one.reading(t.locale)]);
  return {
    ...card,
    ...(question !== 'whole' && { unit: '%' }),
    subtitle: t(`read.${question}`, Object.fromEntries(readings)),
  };
}
