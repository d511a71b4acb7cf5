import { loadedLibrary } from '../../ddg/libraries';
import {
  commifyNumber,
  formatDuration,
  getOrdinal,
  groupDigits,
  isNumber,
  pluralize,
} from '../../ddg/numbers';
import { getDateFromString, stripNonAlpha, toHTTP, toHTTPS } from '../../ddg/text';
import { condense, ellipsis } from '../../ddg/truncate';
import { asText } from '../../ddg/values';
import { thePage } from '../../page/caller';
import { device } from '../../page/device';
import { translate } from '../../page/strings';
import { hostOf, imageUrl } from '../../page/urls';
import { isSafeString } from '../markup';
import type { Call, HelperFunctions } from './helper';

type Moment = (date: Date) => { format(pattern: string): string };

const domain = (url: unknown): string =>
  asText(url).includes('//') ? hostOf(asText(url)).replace(/^www\./, '') : '';

/** Reads a time as UTC and prints it in the reader's zone. */
function localTime(text: unknown, style: Intl.DateTimeFormatOptions, pattern?: unknown): string {
  const date = getDateFromString(asText(text).replace(/:\d\d$/, '$&Z'));
  if (!date) return '';
  if (!pattern) return date.toLocaleString(undefined, style).replace(/,?\s/g, ' ');
  const moment = loadedLibrary('moment.js', thePage) as Moment | undefined;
  if (!moment) throw new Error(`format= needs DDG.require('moment.js')`);
  return moment(date).format(String(pattern));
}

/** A helper that is a function of its one argument. */
const of =
  (convert: (value: never) => unknown) =>
  (_: Call, value: never): unknown =>
    convert(value);

export const textHelpers: HelperFunctions = {
  ellipsis: ({ hash }, text: unknown, limit: unknown) =>
    isSafeString(text) ? text : ellipsis(text, Number(isNumber(limit) ? limit : (hash.fallback ?? 100))),
  condense: ({ hash }, text: unknown) =>
    condense(text, Number(hash.maxlen), Number(hash.fuzz ?? 0), hash.truncation as string | undefined),
  plural({ hash }, count: unknown) {
    const word = pluralize(count, asText(hash.singular), hash.plural as string | undefined);
    return word && `${hash.delimiter ? groupDigits(String(count), String(hash.delimiter)) : count} ${word}`;
  },
  numFormat: ({ hash }, text: unknown) => groupDigits(asText(text), hash.delimiter as string | undefined),
  durationFormat: of(formatDuration),
  ordinal: of(getOrdinal),
  imageProxy: of(imageUrl),
  commifyNumber: of(commifyNumber),
  toHTTP: of(toHTTP),
  toHTTPS: of(toHTTPS),
  momentDate: ({ hash }, text: unknown) =>
    localTime(text, { weekday: 'short', month: 'short', day: 'numeric' }, hash.format),
  momentTime: of((text) => localTime(text, { timeStyle: 'short' })),
  domain: of(domain),
  domainWithPath: of((url) => domain(url) + (/\/\/[^/?#]*([^?#]*)/.exec(url)?.[1] ?? '').replace(/\/$/, '')),
  trim: of((text) => asText(text).trim()),
  firstLetter: of((text) => /^./u.exec(asText(text))?.[0].toLowerCase()),
  stripNonAlpha: of((text) => stripNonAlpha(text).toLowerCase()),
  makeRelative: of((url) => asText(url).replace(/^https?:\/\/([\w-]+\.)?duckduckgo\.com(\/|$)/, '')),
  retinaImage: of((path) =>
    asText(path).replace(/\.\w+$/, device.is3x ? '@3x$&' : device.is2x ? '@2x$&' : '$&'),
  ),
  l: (_, text: unknown, ...values: unknown[]) => translate(asText(text), ...values),
  lp: (_, _topic: unknown, text: unknown, ...values: unknown[]) => translate(asText(text), ...values),
  // The compiler writes this where Handlebars 1 and 4 read `../` differently.
  'either-depth': (_, old: unknown, current: unknown) => old ?? current,
};
