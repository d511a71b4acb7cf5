// Kiwix's pages name their original in their head, or with their licence in a footer.
import { decodeHTMLAttribute } from 'entities';
import type { Page } from './types';

const HEAD_LENGTH = 20_000;
const FOOTER_LENGTH = 4000;
const CREATIVE_COMMONS = /^https?:\/\/creativecommons\.org\/licenses\/([a-z-]+)\/(\d\.\d)/;

const addressesIn = (html: string): string[] =>
  [...html.matchAll(/\shref="([^"]{1,2000})"/g)].map(([, href]) => decodeHTMLAttribute(href!));

export function creditOf(html: string): Pick<Page, 'url' | 'licence'> {
  const canonical = /<link\s[^<>]{0,2000}?rel="canonical"[^<>]*>/.exec(html.slice(0, HEAD_LENGTH))?.[0];
  const inFooter = addressesIn(html.slice(-FOOTER_LENGTH)).reverse();
  const revision = inFooter.find((href) => /^https?:.*[?&]oldid=\d+$/.test(href));
  const terms = inFooter.map((href) => CREATIVE_COMMONS.exec(href)).find(Boolean);
  return {
    url:
      addressesIn(canonical ?? '').find((href) => /^https?:/.test(href)) ??
      revision?.replace(/[?&]oldid=\d+$/, ''),
    licence: terms ? `CC ${terms[1]!.toUpperCase()} ${terms[2]}` : undefined,
  };
}
