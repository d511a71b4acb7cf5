import { defineGoodie } from 'spice-runtime/server';
import { localeOf, regionOf } from '../_shared/locale';
import { plainNumber } from '../_shared/numbers';
import { subjectOf, tidy } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { convert, describe, writeValue, type Measure } from './convert';
import { remarksOn, writeSplit } from './extras';
import type { Reader } from './names';
import { amountsIn, readConversion, type Conversion } from './read';
import { IMPERIAL, spell, systemOf, takeSystem, US } from './regions';
import { bySymbol, ofKind, type Unit } from './table';

const LONGEST = 120;
const BARE = /^(?:online )?([a-z ]+?) (?:converter|convertor|conversions?)(?: calculator| tool| online)?$/;
const KIND_NAMES: Record<string, string> = {
  unit: 'length',
  units: 'length',
  metric: 'length',
  measurement: 'length',
  distance: 'length',
  mass: 'weight',
  liquid: 'volume',
  cooking: 'volume',
  'fuel economy': 'fuel',
};
/** These mean something else before "converter". */
const NOT_CONVERTERS = ['time', 'torque', 'power', 'data', 'frequency', 'fuel', 'energy'];
const COUNTERPARTS =
  'km:mi,m:ft,cm:in,mm:in,yd:m,kg:lb,g:oz,st:kg,°C:°F,km/h:mi/h,m²:ft²,ha:ac,L:US gal,mL:US fl oz'
    .split(',')
    .map((pair) => pair.split(':'));

function bareConverter(subject: string): Conversion | undefined {
  const [, name = ''] = BARE.exec(subject) ?? [];
  if (!name || NOT_CONVERTERS.includes(name)) return undefined;
  const [unit, to] = ofKind(Object.hasOwn(KIND_NAMES, name) ? KIND_NAMES[name]! : name);
  return unit && to && { from: { value: 1, unit }, to };
}

/** `convert 10 km` and `6 ft in metric` leave the choice to us. */
function toCounterpart(subject: string, reader: Reader): Conversion | undefined {
  const [, given] =
    /^(?:convert )?(.+) (?:in|to) (?:metric|imperial)$/i.exec(subject) ??
    /^convert (.+)$/i.exec(subject) ??
    [];
  const [from] = given ? amountsIn(given, reader) : [];
  const pair = from && COUNTERPARTS.find((pair) => pair.includes(from.unit.symbol));
  const to = pair && bySymbol(pair.find((symbol) => symbol !== from.unit.symbol)!);
  return to && !from.isImplied ? { from, to } : undefined;
}

/** The subject in the case that it was typed in, which tells megabits from megabytes. */
function asTyped(query: string, subject: string): string {
  const typed = tidy(query);
  const start = typed.toLowerCase().indexOf(subject);
  return typed.slice(start, start + subject.length).replace(/^"(.+)"$/, '$1');
}

function isPossible({ from, to }: Conversion): boolean {
  const isBelowAbsoluteZero = to.kind === 'temperature' && from.value + (from.unit.offset ?? 0) < 0;
  const isEmpty = to.kind === 'fuel' && from.value <= 0;
  return !isBelowAbsoluteZero && !isEmpty && Number.isFinite(convert(from.value, from.unit, to));
}

function show(conversion: Conversion, abroad: Conversion | undefined, { locale, region }: Reader) {
  const { from, to, isSplit } = conversion;
  const measureOf = ({ symbol, one, many, size, offset, isInverse }: Unit): Measure => ({
    symbol,
    one: spell(one, region),
    many: spell(many, region),
    size,
    offset,
    isInverse,
  });
  const described = describe(from.value, measureOf(from.unit), measureOf(to), locale);
  const parts = from.parts?.map(({ value, unit }) => `${writeValue(value, locale)} ${unit.symbol}`).join(' ');
  const reading = parts ? `${parts} in ${spell(to.many, region)}` : described.subtitle;
  // Between months and years, their length in days does not matter.
  const note = from.unit.note && to.note ? undefined : (from.unit.note ?? to.note);
  const split = isSplit && writeSplit(convert(from.value, from.unit, to), to, locale);
  const units = ofKind(to.kind);
  const data = {
    ...described,
    // The blank keeps a place for the unit that the fields will write.
    ...(split && { title: split, plain: undefined, unit: ' ' }),
    subtitle: [reading, ...(note ? [note] : []), ...remarksOn(conversion, abroad, locale)],
    copy: true,
    locale,
    measures: units.map(measureOf),
    sides: [
      { label: 'From', value: plainNumber(from.value, locale), chosen: from.unit.symbol },
      { label: 'To', value: described.plain, chosen: to.symbol },
    ],
  };
  return result('Units', data, { content: 'DDH.units.fields' });
}

export default defineGoodie({
  triggers: { query_lc: / (?:to|in|into|as|per|equals?) |how m[au]|conver[ts]|[=>→＝]/ },
  handle({ query_raw, lang, loc }) {
    if (query_raw.length > LONGEST) return;
    const [subject, locale] = [subjectOf(query_raw), localeOf(lang)];
    const region = regionOf(locale) || loc.country_code;
    // In `cups in a uk pint`, the cups are British too.
    const [, named] = takeSystem(subject.replace(/\bmetric\b/, ''));
    const reader = { locale, region, system: named ?? systemOf(region) };
    const text = asTyped(query_raw, subject);
    const conversion = readConversion(text, reader) ?? toCounterpart(text, reader) ?? bareConverter(subject);
    if (!conversion || !isPossible(conversion)) return;
    const other = reader.system === US ? { region: 'GB', system: IMPERIAL } : { region: 'US', system: US };
    return show(conversion, named ? undefined : readConversion(text, { locale, ...other }), reader);
  },
});
