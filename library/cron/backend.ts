import { dateFormat, duration, optional, result, time } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { caveatsOf, explain } from './explain';
import { nextRuns, readSchedule } from './schedule';
import { everyInterval, onDays } from './write';

const PRODUCT = /^\d+ \* \d+ \* \d+$/;
const RUNS_SHOWN = 3;
const RUN = {
  weekday: 'short',
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
} as const;

/** The last three fields, for each period that a sentence can name. */
const DAYS = {
  day: '* * *',
  weekday: '* * 1-5',
  weekend: '* * 0,6',
  month: '1 * *',
  year: '1 1 *',
  sunday: '* * 0',
  monday: '* * 1',
  tuesday: '* * 2',
  wednesday: '* * 3',
  thursday: '* * 4',
  friday: '* * 5',
  saturday: '* * 6',
};

const unquoted = (text: string): string => text.trim().replace(/^["'`“‘]|["'`”’]$/g, '');

export default defineGoodie({
  // With no word beside them, five fields need a star to be a schedule.
  triggers: { query_raw: /^(?=.*\*)\s*["'`“‘]?[\d*]\S*(?:\s+\S+){4}\s*$/ },
  slots: {
    schedule: optional({
      longest: 200,
      read(text: string) {
        const value = readSchedule(unquoted(text));
        return value && { value };
      },
    }),
    interval: optional(duration()),
    period: optional(Object.keys(DAYS) as (keyof typeof DAYS)[]),
    at: optional(time()),
  },
  handle({ slots, query, t }) {
    const { interval, period, at } = slots;
    // A last field of "?" is Quartz's, and a sentence lets it go.
    if (query.endsWith(' ?') || PRODUCT.test(query) || interval?.months) return;
    const written = interval ? everyInterval(interval.seconds) : period && onDays(DAYS[period], at);
    const schedule = slots.schedule ?? readSchedule(written ?? unquoted(query));
    if (!schedule) return;

    const runs = nextRuns(schedule, Date.now(), RUNS_SHOWN).map((run) =>
      dateFormat(t.locale, RUN).format(run),
    );
    const meaning = runs.length ? explain(schedule, t.locale) : t('never');
    const caveats = caveatsOf(schedule).map((key) => t(key));
    const data = {
      ...(written ? { title: written, subtitle: meaning, copy: true, code: true } : { title: meaning }),
      description: caveats.join(' ') || undefined,
      facts: schedule.fields.map(({ name, text }) => ({ label: t(name), value: text, code: true })),
      runs,
    };
    return result(t('name'), data, runs.length ? { content: 'DDH.cron.runs' } : {});
  },
});
