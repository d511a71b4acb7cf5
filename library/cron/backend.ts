import { defineGoodie } from 'spice-runtime/server';
import { localeOf, remember } from '../_shared/locale';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { expressionFor, readExpression } from './expression';

const FIELDS = ['Minute', 'Hour', 'Day', 'Month', 'Weekday'];
const CRON = '(?:cron ?job|crontab|cron)(?: (?:expression|schedule))?';
const SAYS_CRON = new RegExp(
  `^(?:explain |what does )?(?:${CRON}:? (?:for |to run )?)?| (?:in )?${CRON}(?: meaning)?$| mean$`,
  'g',
);
const PRODUCT = /^[\d.]+ \* [\d.]+ \* [\d.]+$/;

const has24Hours = remember(
  (locale) => !new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12,
);

async function explain(expression: string, locale: string): Promise<string | undefined> {
  const { default: cronstrue } = await import('cronstrue');
  try {
    return cronstrue.toString(expression, { use24HourTimeFormat: has24Hours(locale) });
  } catch {
    // A value is out of range.
    return undefined;
  }
}

/** The two things that cron does which its words hide. */
function caveatOf([minute = '', hour = '', day = '', , weekday = '']: string[]): string | undefined {
  if (!/^[*?]/.test(day) && !/^[*?]/.test(weekday)) return 'It runs when either the day or the weekday fits.';
  const isUneven = (field: string, size: number) => size % Number(/^\*\/(\d+)$/.exec(field)?.[1] ?? 1) !== 0;
  if (isUneven(minute, 60)) return 'The count starts again each hour, so the gaps are not all as long.';
  return isUneven(hour, 24) ? 'The count starts again each day, so the gaps are not all as long.' : undefined;
}

export default defineGoodie({
  triggers: /cron|\* [*\d]/i,
  async handle({ query, lang }) {
    // A last field of "?" is Quartz's, and tidying would drop it.
    if (query.endsWith(' ?')) return;
    const subject = subjectOf(query);
    const text = subject.replace(SAYS_CRON, '').replace(/^["']|["']$/g, '');
    const isSaid = subject.includes('cron');
    if (!isSaid && PRODUCT.test(text)) return;
    const written = isSaid ? expressionFor(text) : undefined;
    const expression = written ?? readExpression(text);
    const meaning = expression && (await explain(expression, localeOf(lang)));
    if (!meaning) return;

    const fields = expression.split(' ');
    const facts = fields.map((value, at) => ({ label: FIELDS[at]!, value, code: true }));
    const heading = written
      ? { title: written, subtitle: meaning, copy: true, code: true }
      : { title: meaning };
    return result('Cron', { ...heading, description: caveatOf(fields), facts });
  },
});
