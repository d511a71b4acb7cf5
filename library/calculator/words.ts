// Turns a sum as people say it into one that the evaluator reads.
import { decimalMarkOf, NUMBER, readNumber } from '../_shared/numbers';

const N = String.raw`(-?[\d.,]*\d|\([\d/+]+\))`;
const phrase = (source: string) => new RegExp(source.replaceAll('#', N), 'g');

/** These hold words that would otherwise be read as numbers or signs. */
const NAMES: [RegExp, string][] = [
  [/ ?\b(?:per ?cent(?:age)?|pct)\b|(?<=\d)percent\b/g, '%'],
  [/\b(?:square ?root|sq root|sqrt|sqr)(?: of)?\b/g, 'sqrt'],
  [/\bcubed? root(?: of)?\b/g, 'cbrt'],
  [/\bsecond(?= power)/g, '2nd'],
  [/\bthird(?= power| root)|(?<=to the )third/g, '3rd'],
  [/\bfourth(?= power| root)|(?<=to the )fourth/g, '4th'],
  [/\bfifth(?= power| root)|(?<=to the )fifth/g, '5th'],
  [/\bnatural log(?:arithm)?\b/g, 'ln'],
  [/\blogarithm\b/g, 'log'],
  [/\babsolute value\b/g, 'abs'],
  [/\bnegative /g, '-'],
  [/(?<=\d)k\b/g, ' thousand'],
];

const PHRASES: [RegExp, string][] = [
  [/\b(\d+) (\d+\/\d+)/g, '($1+$2)'],
  [phrase(String.raw`(\d+)(?:st|nd|rd|th) root of #`), '($2)^(1/$1)'],
  [/^root(?: of)? /g, 'sqrt '],
  [phrase(String.raw`log(?: base |_)(\d+)(?: of)? #`), 'log$1($2)'],
  [phrase(String.raw`log(?: of)? # (?:to (?:the )?)?base (\d+)`), 'log$2($1)'],
  [/\b(ln|log|abs|sine?|cos(?:ine)?|tan(?:gent)?) of /g, '$1 '],
  [phrase('factorial(?: of)? ?\\(?#\\)?'), '$1!'],
  [phrase('square of #'), '($1)^2'],
  [phrase('cube of #'), '($1)^3'],
  [phrase('^# ?% (?:off|discount (?:on|off?)|less than)(?: of)? #$'), '$2 - $1%'],
  [phrase('^# ?% more than #$'), '$2 + $1%'],
  [phrase('^# (?:with )?# ?% (?:off|discount)$'), '$1 - $2%'],
  [phrase('^(?:increase #|# increased) by # ?%$'), '$1$2 + $3%'],
  [phrase('^(?:(?:decrease|reduce) #|# (?:decreased|reduced)) by # ?%$'), '$1$2 - $3%'],
  [phrase('^add (.+?) to #$'), '$2 + $1'],
  [phrase('^add # and #$'), '$1 + $2'],
  [phrase('^subtract (.+?) from #$'), '$2 - $1'],
  [phrase('^(?:multiply|product of) # (?:by|and|with) #$'), '$1 × $2'],
  [phrase('^divide # by #$'), '$1 ÷ $2'],
  [phrase('^(?:twice|double of) #$'), '2 × $1'],
  [phrase(' (?:raised )?to the #(?:st|nd|rd|th)?(?: power)?'), '^$1'],
  [/ (?:(?:raised )?to (?:the )?power(?: of)?|raised to|power(?: of)?) /g, '^'],
  [/ squared\b/g, '^2'],
  [/ cubed\b/g, '^3'],
  [/ factorial\b/g, '!'],
  [/ plus /g, ' + '],
  [/ less (?=\d)/g, ' - '],
  [/(?:^| )minus | take away /g, ' - '],
  [/ (?:times|multiplied by|multiply by) /g, ' × '],
  [/ (?:divided by|divide by|divided|over) /g, ' ÷ '],
  [/\bthe /g, ''],
  // In `1/2 ÷ 1/4` the divisor is the whole fraction.
  [/(÷ ?| \/ )(\d+\/\d+)(?![\d.,^])/g, '$1($2)'],
];

const DENOMINATORS = [2, 3, 4, 5, 6, 7, 8, 9, 10];
export const ANY_NUMBER = new RegExp(NUMBER, 'g');

function inDigits(text: string, locale: string): string {
  const [, sign = '', unsigned = ''] = /^([-+]?)(.*)$/.exec(text)!;
  const value = /[a-z]{3}|[¼-¾⅐-⅞]/.test(unsigned) ? readNumber(unsigned, locale) : undefined;
  if (value === undefined) return text;
  const isWhole = (number: number) => Number.isInteger(Number(number.toPrecision(14)));
  if (isWhole(value)) return sign + Math.round(value);
  const bottom = DENOMINATORS.find((bottom) => isWhole(value * bottom));
  if (bottom) return `${sign}(${Math.round(value * bottom)}/${bottom})`;
  return sign + String(value).replace('.', decimalMarkOf(locale));
}

const CURRENCY = /\p{Sc}(?=\d)|(?<=\d)(?: ?\p{Sc}| dollars\b| euros\b)/gu;

const rewrite = (text: string, rules: [RegExp, string][]) =>
  rules.reduce((changed, rule) => changed.replace(...rule), text);

export function inSymbols(text: string, locale: string): string {
  // Sums in two currencies cannot be worked out, so their signs stay and are refused.
  const amounts = new Set(text.match(CURRENCY)).size === 1 ? text.replace(CURRENCY, '') : text;
  const named = rewrite(amounts, NAMES).replace(ANY_NUMBER, (number) => inDigits(number, locale));
  return rewrite(named, PHRASES).trim();
}

type Question = [sum: string, reading: string, unit?: string];

const SHARE: Question = ['$1 ÷ $2 × 100', '$1 as a percentage of $2', '%'];
const CHANGE: Question = ['($2 - $1) ÷ abs($1) × 100', 'Change from $1 to $2', '%'];

/** Questions whose answer is a percentage, or the whole of one. `%` has taken the space before it. */
const QUESTIONS: [RegExp, ...Question][] = [
  [phrase('^# is (?:what|how many|how much) ?% of #$'), ...SHARE],
  [phrase('^(?:what ?)?% of # is #$'), '$2 ÷ $1 × 100', '$2 as a percentage of $1', '%'],
  [phrase('^(?:what ?)?% (?:is|of) # (?:out )?of #$'), ...SHARE],
  [phrase('^# (?:as a|in) ?% of #$'), ...SHARE],
  [phrase('^#(?: out of | of | ?[/÷] ?)# (?:as an?|as|in|to|is what) ?%$'), ...SHARE],
  [phrase('^# out of # ?%$'), ...SHARE],
  [phrase('^# (?:as an?|as|in|to) ?%$'), '$1 × 100', '$1 as a percentage', '%'],
  [phrase('^% (?:change|increase|decrease) (?:from |between )?# (?:to|and) #$'), ...CHANGE],
  [phrase('^(?:from )?# to # ?% (?:change|increase|decrease)$'), ...CHANGE],
  [phrase('^# is # ?% of what(?: number)?$'), '$1 ÷ $2%', 'The number of which $1 is $2%'],
  [phrase('^# ?% of what(?: number)? is #$'), '$2 ÷ $1%', 'The number of which $2 is $1%'],
];

export function readPercentQuestion(text: string) {
  const question = QUESTIONS.find(([pattern]) => text.match(pattern));
  if (!question) return undefined;
  const [pattern, sum, reading, unit] = question;
  return { sum: text.replace(pattern, sum), reading: text.replace(pattern, reading), unit };
}
