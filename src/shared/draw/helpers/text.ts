import {
  commifyNumber,
  formatDuration,
  getOrdinal,
  groupDigits,
  isNumber,
  pluralize,
} from '../../text/numbers';
import { getDateFromString, stripNonAlpha, toHTTP, toHTTPS } from '../../text/text';
import { condense, ellipsis } from '../../text/truncate';
import { asText } from '../../values';
import { translate } from '../../strings';
import { hostOf, imageUrl } from '../../urls';
import { isSafeString } from '../markup';
import type { Call, HelperFunctions } from './helper';

type Moment = (date: Date) => { format(pattern: string): string };

const domain = (url: unknown): string =>
  asText(url).includes('//') ? hostOf(asText(url)).replace(/^www\./, '') : '';

/** Reads a time as UTC and prints it in the reader's zone. */
function localTime(
  { renderer }: Call,
  text: unknown,
  style: Intl.DateTimeFormatOptions,
  pattern?: unknown,
): string {
  const date = getDateFromString(asText(text).replace(/:\d\d$/, '$&Z'));
  if (!date) return '';
  if (!pattern) return date.toLocaleString(undefined, style).replace(/,?\s/g, ' ');
  const moment = renderer.library?.('moment.js') as Moment | undefined;
  if (!moment) throw new Error(`format= needs DDG.require('moment.js')`);
  return moment(date).format(String(pattern));
}

function retinaImage(path: unknown): string {
  const ratio = Reflect.get(globalThis, 'devicePixelRatio') ?? 1;
  return asText(path).replace(/\.\w+$/, ratio > 2 ? '@3x$&' : ratio > 1 ? '@2x$&' : '$&');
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
  imageProxy: ({ renderer }, url: unknown) => imageUrl(renderer.settings, url),
  commifyNumber: of(commifyNumber),
  toHTTP: of(toHTTP),
  toHTTPS: of(toHTTPS),
  momentDate: (call, text: unknown) =>
    localTime(call, text, { weekday: 'short', month: 'short', day: 'numeric' }, call.hash.format),
  momentTime: (call, text: unknown) => localTime(call, text, { timeStyle: 'short' }),
  domain: of(domain),
  domainWithPath: of((url) => domain(url) + (/\/\/[^/?#]*([^?#]*)/.exec(url)?.[1] ?? '').replace(/\/$/, '')),
  trim: of((text) => asText(text).trim()),
  firstLetter: of((text) => /^./u.exec(asText(text))?.[0].toLowerCase()),
  stripNonAlpha: of((text) => stripNonAlpha(text).toLowerCase()),
  makeRelative: of((url) => asText(url).replace(/^https?:\/\/([\w-]+\.)?duckduckgo\.com(\/|$)/, '')),
  retinaImage: of(retinaImage),
  l: ({ renderer }, text: unknown, ...values: unknown[]) =>
    translate(renderer.settings, asText(text), ...values),
  lp: ({ renderer }, _topic: unknown, text: unknown, ...values: unknown[]) =>
    translate(renderer.settings, asText(text), ...values),
  // The compiler writes this where Handlebars 1 and 4 read `../` differently.
  'either-depth': (_, old: unknown, current: unknown) => old ?? current,
};
