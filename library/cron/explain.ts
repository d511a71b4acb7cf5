import imported from 'cronstrue/i18n.js';
import { dateFormat } from 'spice-runtime/kit';
import type { Field, Schedule } from './schedule';

// The package is CommonJS, whose default export some loaders unwrap and others do not.
const cronstrue = (imported as { default?: typeof imported }).default ?? imported;

/** cronstrue puts a field into words as it is written. Where those would mislead, it gets the values themselves. */
function plainly({ text, values, isFull, isUneven, isBackward }: Field): string {
  if (isFull || !values.length) return '*';
  const isPlain = /^(?:\*\/\d+|\w+#\d|[\w,-]+|\d+-\d+\/\d+)$/.test(text) && !/-0\b/.test(text);
  const isLoneStep = values.length === 1 && text.includes('/');
  return isPlain && !isUneven && !isBackward && !isLoneStep ? text : values.join(',');
}

/** cronstrue has `de`, but `pt_BR` and `zh_CN`. */
function cronstrueLocale(locale: string): string {
  const { language, region } = new Intl.Locale(locale).maximize();
  const usual = new Intl.Locale(language).maximize().region;
  const names = [`${language}_${region}`, language, `${language}_${usual}`];
  return names.find((name) => name in cronstrue.locales) ?? 'en';
}

export function explain({ fields, needsBoth }: Schedule, locale: string): string {
  const [, , day, , weekday] = fields;
  const texts = fields.map(plainly);
  // Where either may fit, one that always does leaves nothing to the other.
  if (!needsBoth && (day.isFull || weekday.isFull)) [texts[2], texts[4]] = ['*', '*'];
  return cronstrue.toString(texts.join(' '), {
    use24HourTimeFormat: !dateFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12,
    locale: cronstrueLocale(locale),
    logicalAndDayFields: needsBoth,
  });
}

/** The keys of texts on what cron does that the expression hides. */
export function caveatsOf({ fields, needsBoth }: Schedule): string[] {
  const [, , day, , weekday] = fields;
  const hasBoth = day.text !== '*' && weekday.text !== '*';
  return [
    fields.some(({ isForeign }) => isForeign) && 'foreign',
    fields.some(({ isBackward }) => isBackward) && 'backward',
    fields.some(({ endsInSeven }) => endsInSeven) && 'toSeven',
    hasBoth && (needsBoth ? 'both' : 'either'),
    ...fields.map(({ name, isUneven }) => isUneven && `${name}Restarts`),
  ].filter((key) => typeof key === 'string');
}
