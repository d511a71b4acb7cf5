import type { Fields, Meta } from '../../answer/options';
import { directionOf, hasRightToLeft } from '../../text/direction';
import { abbrevNumber, commifyNumber, isNumber } from '../../text/numbers';
import { ellipsis } from '../../text/truncate';
import { asList, asText, isObject, isPresent, lookUp } from '../../values';
import type { Settings } from '../../settings';
import { translate } from '../../strings';
import { BLANK_IMAGE, faviconUrl } from '../../urls';
import { classNames, escape, isSafeString, linkTo, tag } from '../markup';
import type { Call, HelperFunctions } from './helper';
import { moreAt } from './more-at';

function formatTitle({ hash, context }: Call, title: unknown): string {
  const className = hash.className ?? 'title';
  const text = asText(title);
  const open = text.lastIndexOf('(');
  const close = open > 0 ? text.indexOf(')', open) : -1;
  const aside = close < 0 || hash.noSub ? '' : text.slice(open + 1, close);
  const main = close < 0 ? text : text.slice(0, open).trimEnd() + text.slice(close + 1);

  const href = lookUp(Object(context), hash.href) ?? (/[/.:?#]/.test(asText(hash.href)) && hash.href);
  const sub =
    aside && ` ${tag('span', { class: classNames(`${className}__sub`, hash.optSub && 'opt') }, aside)}`;
  return tag(
    /^\w+$/.test(asText(hash.el)) ? String(hash.el) : 'span',
    { class: classNames(className, hash.classNameSec, aside && 'has-sub'), dir: 'auto' },
    linkTo(main && href, hash.ellipsis ? ellipsis(main, Number(hash.ellipsis)) : main) + sub,
  );
}

const isLink = (part: unknown): part is Fields => isObject(part) && !isSafeString(part);
const textOfPart = (part: unknown): string => asText(isLink(part) ? part.text : part);

function subtitlePart(part: unknown, dir?: string): string {
  if (!isLink(part)) return dir ? tag('bdi', { dir }, escape(part)) : escape(part);
  return tag(part.href ? 'a' : 'span', { href: part.href, class: part.className, dir }, escape(part.text));
}

const SEPARATOR = '<span class="sep"> </span>';
const DIRECTION_MARKS = { ltr: '\u200e', rtl: '\u200f' };

function formatSubtitle(value: unknown): string {
  const parts = asList(value).filter(isPresent);
  const html = parts.map((part) => subtitlePart(part)).join(SEPARATOR);
  if (!hasRightToLeft(html)) return html || '&nbsp;';
  // Each part keeps its own direction. `dir="auto"` does not look into those, so a mark gives the line its own.
  const isolated = parts.map((part) => subtitlePart(part, directionOf(textOfPart(part))));
  return DIRECTION_MARKS[directionOf(parts.map(textOfPart).join(' '))] + isolated.join(SEPARATOR);
}

function starRating(settings: Settings, rating: unknown): string {
  const stars = isNumber(rating) ? Math.max(0, Math.min(5, Math.floor(Number(rating) * 2) / 2)) : 0;
  return tag(
    'span',
    {
      class: `stars stars--${String(stars).replace('.', '-')}`,
      role: 'img',
      'aria-label': translate(settings, '%s of 5 stars', stars),
    },
    '<span class="star"></span>'.repeat(5),
  );
}

function reviewCount(
  settings: Settings,
  count: unknown,
  url: unknown,
  isBare: unknown,
  abbreviates: unknown,
): string {
  if (isBare === true && !count) return '';
  const shown = (abbreviates === true ? abbrevNumber : commifyNumber)(count || 0);
  const words =
    isBare === true ? '%s' : translate(settings, Number(count) === 1 ? '%s review' : '%s reviews');
  const html = escape(words)
    .split('%s')
    .join(tag('span', { class: 'review-count' }, escape(shown)));
  return linkTo(typeof url === 'string' && url, html);
}

export const htmlHelpers: HelperFunctions = {
  moreAt(
    { hash, renderer: { settings } },
    source: Meta | string | undefined,
    sourceName: string | undefined,
  ) {
    if (isObject(source)) return moreAt(settings, source, hash);
    return sourceName ? moreAt(settings, { sourceUrl: source, sourceName }, hash) : '';
  },
  copyButton: ({ renderer: { settings } }, what: unknown) =>
    tag(
      'button',
      {
        type: 'button',
        class: 'spice-button ddgsi-copy js-copy needs-script',
        title: translate(settings, 'Copy'),
        'aria-label': translate(settings, 'Copy %s', ellipsis(what, 40)),
      },
      '',
    ),
  formatTitle,
  formatSubtitle: (_, value: unknown) => formatSubtitle(value),
  starRating: ({ renderer }, rating: unknown) => starRating(renderer.settings, rating),
  reviewCount: ({ renderer }, count: unknown, url: unknown, isBare: unknown, abbreviates: unknown) =>
    reviewCount(renderer.settings, count, url, isBare, abbreviates),
  starsAndReviews: (
    { renderer: { settings } },
    rating: unknown,
    count: unknown,
    url: unknown,
    isBare: unknown,
  ) => `${starRating(settings, rating)} ${reviewCount(settings, count, url, isBare, true)}`,
  favicon({ hash, context, renderer }, url: unknown) {
    const src =
      faviconUrl(renderer.settings, url || (context as Fields | undefined)?.source_url) ?? BLANK_IMAGE;
    const className = classNames(hash.className ?? 'favicon', src === BLANK_IMAGE && 'is-hidden');
    return tag('img', { class: className, src, width: hash.w ?? 16, height: hash.h ?? 16 });
  },
  priceSymbols(_, price: unknown, most: unknown) {
    const signs = '$'.repeat(Math.max(0, Math.min(Number(most ?? 4), 10)));
    const level = isNumber(price) ? Number(price) : asText(price).length;
    return `<b>${signs.slice(0, level)}</b>${tag('span', { class: 'text--secondary' }, signs.slice(level))}`;
  },
};
