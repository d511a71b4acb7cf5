import type { Fields, Meta } from '../../answer/options';
import { asText } from '../../values';
import type { Settings } from '../../settings';
import { translate } from '../../strings';
import { BLANK_IMAGE, faviconUrl, hostOf } from '../../urls';
import { classNames, escape, tag } from '../markup';

const onlyOnWideScreens = (html: string): string => html && tag('span', { class: 'hide--screen-s' }, html);

function iconOf(
  settings: Settings,
  { sourceIcon, sourceIconUrl, sourceLogo, sourceUrl }: Meta,
): string | undefined {
  const wantsFavicon = (sourceIcon ?? true) && !sourceLogo;
  const url = sourceIconUrl || (wantsFavicon ? faviconUrl(settings, sourceUrl) : undefined);
  return url === BLANK_IMAGE ? undefined : url;
}

/** The link to an answer's source. `style` holds the named values of the `moreAt` helper. */
export function moreAt(settings: Settings, meta: Meta, style: Fields = {}): string {
  const { sourceUrl, sourceLogo: logo } = meta;
  if (!sourceUrl) return '';
  const name = asText(meta.sourceName) || hostOf(String(sourceUrl));
  const source = logo?.url
    ? tag('img', {
        class: 'zci__more-at__logo',
        src: logo.url,
        width: logo.width,
        height: logo.height,
        alt: name,
      })
    : escape(name);

  const isBare =
    meta.hideMoreAtText || style.hideMoreAtText || name.length >= Number(style.dynamicMoreAtText);
  const words = escape(isBare ? '%s' : translate(settings, 'More at %s')).split('%s');
  const label = (style.sourceOnlyMobile ? words.map(onlyOnWideScreens) : words).join(source);

  const iconUrl = !style.noIcon && (style.iconUrl || iconOf(settings, meta));
  const icon = iconUrl
    ? tag('img', { class: style.iconClassName ?? 'zci__more-at__icon', src: iconUrl })
    : '';
  const text = tag('span', { class: classNames(icon && meta.iconOnlyMobile && 'unseen--screen-s') }, label);
  return tag('a', { class: style.className ?? 'zci__more-at', href: sourceUrl }, icon + text);
}
