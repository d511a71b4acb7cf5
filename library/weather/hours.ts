// The chart of a forecast's hours.
import { chart, HOUR, type Translate } from 'spice-runtime/kit';
import type { Step } from './forecast';
import type { Measures } from './measures';
import { total } from './periods';
import type { Question } from './state';

const MOST_HOURS = 25;

/** A chart's points are evenly spaced, so hours are grouped in sixes unless all are hourly and few. */
function pointsOf(steps: Step[]): Step[][] {
  const stride = steps.length <= MOST_HOURS && steps.every(({ hours }) => hours === 1) ? HOUR : 6 * HOUR;
  const slotOf = ({ start }: Step) => Math.floor(start / stride);
  return [...new Set(steps.map(slotOf))].map((slot) => steps.filter((step) => slotOf(step) === slot));
}

const CHARTS = {
  temperature: { kind: 'area', valueOf: (steps: Step[]) => steps[0]!.temperature },
  wind: { kind: 'line', valueOf: (steps: Step[]) => Math.max(...steps.map(({ wind }) => wind)) },
  precipitation: { kind: 'bars', valueOf: total },
} as const;

/** Charts what was asked about. Where nothing falls, that would be empty, so it is the temperature. */
export function drawHours(
  steps: Step[],
  { about }: Question,
  when: string,
  measures: Measures,
  t: Translate,
) {
  const isWet = (about === 'rain' || about === 'snow') && total(steps) > 0;
  const shown = isWet ? 'precipitation' : about === 'wind' ? 'wind' : 'temperature';
  const { kind, valueOf } = CHARTS[shown];
  const { of, write } = measures[shown];
  const points = pointsOf(steps);
  const starts = points.map(([step]) => step!.start);
  const isLong = starts.at(-1)! - starts[0]! > MOST_HOURS * HOUR;
  const caption = t('chart', { what: t(shown), when });
  const markup = chart({
    kind,
    name: caption,
    labels: starts.map((start) => measures.time(start, 'long')),
    shortLabels: starts.map((start) => measures.time(start, isLong ? 'short' : undefined)),
    series: [{ name: t(shown), values: points.map((point) => of(valueOf(point))) }],
    format: write,
    shortFormat: shown === 'temperature' ? measures.degrees.write : write,
    height: 72,
  });
  return { caption, markup };
}
