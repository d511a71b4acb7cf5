// The top of the card, which leads with what was asked.
import type { Fact, Translate } from 'spice-runtime/kit';
import type { Step } from './forecast';
import type { Measures } from './measures';
import type { Summary } from './periods';
import { skyOf } from './sky';
import type { Question } from './state';

interface Heading {
  title: string;
  unit?: string;
  picture: string;
  facts: Fact[];
}

/** Sleet is both. */
const brings = (fall: string, { symbol }: Step) => symbol.includes(fall) || symbol.includes('sleet');

/** By the names of their labels. Those with no value are left out. */
const factsOf = (values: Record<string, string | false | undefined>, t: Translate): Fact[] =>
  Object.entries(values).flatMap(([name, value]) => (value ? { label: t(name), value } : []));

export function headingOfNow(
  step: Step,
  today: Summary,
  { about }: Question,
  measures: Measures,
  t: Translate,
): Heading {
  const { words, picture } = skyOf(step.symbol, t);
  const [temperature, wind] = [measures.temperature.say(step.temperature), measures.wind.say(step.wind)];
  let lead: Pick<Heading, 'title' | 'unit'> = { title: temperature, unit: words };
  if (about === 'wind') lead = { title: wind, unit: t('wind') };
  if (about === 'sky' && words) lead = { title: words };
  if (about === 'rain' || about === 'snow')
    lead = { title: t(brings(about, step) ? 'falls_now' : 'dry_now', { fall: about }) };
  const facts = {
    temperature: lead.title !== temperature && temperature,
    wind: about !== 'wind' && wind,
    humidity: step.humidity !== undefined && t('units.percent', { value: Math.round(step.humidity) }),
    to_midnight: measures.precipitation.say(today.precipitation),
  };
  return { ...lead, picture, facts: factsOf(facts, t) };
}

export function headingOfPeriod(
  summary: Summary,
  { about, asksWhen, period }: Question,
  measures: Measures,
  t: Translate,
): Heading {
  const { degrees, temperature, time } = measures;
  const isFall = about === 'rain' || about === 'snow';
  const first = isFall ? summary.steps.find((step) => brings(about, step)) : undefined;
  const { words, picture } = skyOf(first?.symbol ?? summary.symbol, t);
  const range = `${degrees.say(summary.high)} / ${temperature.say(summary.low)}`;
  const wind = t('up_to', { speed: measures.wind.say(summary.wind) });
  // One sky cannot stand for several days.
  const isOneDay = period?.first === period?.last;
  let lead: Pick<Heading, 'title' | 'unit'> = { title: range, unit: isOneDay ? words : undefined };
  if (about === 'high' || about === 'low') lead = { title: temperature.say(summary[about]), unit: t(about) };
  if (about === 'wind') lead = { title: wind, unit: t('wind') };
  if (about === 'sky' && isOneDay && words) lead = { title: words };
  if (isFall) lead = { title: t(first ? 'falls' : 'dry', { fall: about }) };
  if (first && asksWhen) lead = { title: t('falls_from', { fall: about, time: time(first.start, 'long') }) };
  const facts = {
    from: first && !asksWhen && time(first.start, 'short'),
    high_and_low: lead.title !== range && range,
    // The forecast has no depth of snow.
    [about === 'snow' ? 'as_water' : 'precipitation']: measures.precipitation.say(summary.precipitation),
    wind: about !== 'wind' && !first && wind,
  };
  return { ...lead, picture, facts: factsOf(facts, t) };
}
