// What the templates draw, on the server and again in the browser.
import { dateFormat, DAY, dayIn, formatDay, HOUR, type Result, type Translate } from 'spice-runtime/kit';
import { headingOfNow, headingOfPeriod } from './heading';
import { drawHours } from './hours';
import { measuresFor } from './measures';
import { MOST_DAYS_AHEAD, summarizer, type Period } from './periods';
import { skyOf } from './sky';
import type { State } from './state';

export interface Card extends Result {
  state: State;
}

const DATE = { weekday: 'long', month: 'long', day: 'numeric' } as const;

function nameOf({ first, last, part }: Period, today: number, t: Translate): string {
  const short = dateFormat(t.locale, { weekday: 'short', month: 'short', day: 'numeric' });
  if (last > first) return short.formatRange((today + first) * DAY, (today + last) * DAY);
  const date = formatDay(today + first, t.locale, DATE);
  if (part) return t('part', { date, part });
  return first ? date : t('rest_of_today');
}

const controlsOf = (state: State, t: Translate) => ({
  state,
  hasField: state.isChoosing || (!state.forecast && state.status !== 'loading'),
  status: state.status && t(`status.${state.status}`),
  scales: ['celsius', 'fahrenheit'].map((scale) => ({
    scale,
    sign: scale === 'celsius' ? '°C' : '°F',
    isChosen: String(scale === state.scale),
  })),
});

/** The card that asks for a place. */
export const promptOf = (state: State, t: Translate): Card => ({
  title: t('prompt'),
  subtitle: state.spot?.label ?? t('hint'),
  ...controlsOf(state, t),
});

/** The card of a forecast, unless that lacks the period that is asked for. */
export function cardOf(state: State, t: Translate): Card | undefined {
  const { forecast, spot, question } = state;
  if (!forecast || !spot) return undefined;
  const { period } = question;
  const summarize = summarizer(forecast, spot.zone);
  const summary = summarize(period ?? { first: 0, last: 0 });
  if (!summary) return undefined;

  const measures = measuresFor(state, t);
  const today = dayIn(spot.zone, forecast.now);
  const present = forecast.steps[0]!;
  const when = period ? nameOf(period, today, t) : measures.time(present.start, 'long');
  const isToday = !period || (!period.last && !period.part);
  const coming = forecast.steps.filter(({ start }) => start < present.start + 24 * HOUR);
  // A part of a day may be one step, which makes no chart.
  const charted =
    (summary.steps.length < 3 && period && summarize({ ...period, part: undefined })) || summary;
  const days = Array.from({ length: MOST_DAYS_AHEAD + 1 }, (_, ahead) => {
    const day = summarize({ first: ahead, last: ahead });
    if (!day) return [];
    return {
      ...skyOf(day.symbol, t),
      ahead,
      name: ahead ? formatDay(today + ahead, t.locale, { weekday: 'short' }) : t('today'),
      date: formatDay(today + ahead, t.locale, DATE),
      high: measures.degrees.say(day.high),
      low: measures.degrees.say(day.low),
      isChosen: String(ahead >= (period?.first ?? 0) && ahead <= (period?.last ?? 0)),
    };
  });
  return {
    ...(period
      ? headingOfPeriod(summary, question, measures, t)
      : headingOfNow(present, summary, question, measures, t)),
    subtitle: [spot.label, when],
    description: [question.note, state.note].filter(Boolean).join(' ') || undefined,
    hours: isToday
      ? drawHours(coming, question, t('next_hours'), measures, t)
      : drawHours(
          charted.steps,
          question,
          nameOf({ ...period, part: charted === summary ? period.part : undefined }, today, t),
          measures,
          t,
        ),
    days: days.flat(),
    ...controlsOf(state, t),
  };
}
