import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Article } from '../entry';
import type { Source } from '../source';

/** Stands for our own server while a relative path is resolved. */
const OWN = 'https://own.invalid';
const PAGE_LINK = /^([^/:?#][^:?#]*)(\.mdx?|\.markdown)(#.*)?$/i;

/** An address as a link may have it, or nothing if it is not on the web. */
export function webUrl(given: string | undefined, base?: string): string | undefined {
  const url = given?.trim() && URL.canParse(given, base) && new URL(given, base);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

function baseOf({ settings: { src_domain: domain } }: Source): string | undefined {
  return domain && webUrl(domain.includes('//') ? domain : `https://${domain}`);
}

/** The name of the page that stands for its folder. */
export const FOLDER_PAGE = /^(readme|_?index)$/i;

/** A page's address within its site. A `slug` with a slash is all of it, and any other its last part. */
export function routeOf(path: string, slug?: string): string {
  const parts = path.split('/');
  if (FOLDER_PAGE.test(parts.at(-1)!)) parts.pop();
  if (slug?.includes('/')) return slug.replace(/^\/|\/$/g, '');
  return (slug ? [...parts.slice(0, -1), slug] : parts).join('/');
}

/** The source's pattern, with its blanks filled. */
function fillPattern(fields: Record<string, string>, { settings }: Source): string | undefined {
  const values = new Map(Object.entries({ route: routeOf(fields.path ?? ''), ...fields }));
  const escape = (value: string) => value.replace(/[%?#&+]/g, encodeURIComponent);
  const pattern = values.get('route') ? settings.url : settings.url?.replace('{route}/', '');
  const filled = pattern?.replace(/\{(\w+)\}/g, (_, name: string) => escape(values.get(name) ?? ''));
  return webUrl(filled?.replace(/#$/, ''));
}

/** Where "More at" leads: the article's own address, or else the source's pattern. */
export function urlOf({ url, title, fields }: Article, source: Source): string | undefined {
  // A relative address has no spaces, unlike "No URL found".
  const own = webUrl(url, /\s/.test(url ?? '') ? undefined : baseOf(source));
  return own ?? fillPattern({ title, ...fields }, source);
}

/** Where a link in an article leads. One to another page's file leads to that page on the site. */
export function linkUrl(href: string, article: Article, source: Source): string | undefined {
  const [, linked, extension, anchor = ''] = PAGE_LINK.exec(href) ?? [];
  const from = article.fields?.file;
  const path = linked && from && posix.join(posix.dirname(from), unescape(linked));
  if (!path || path.startsWith('../') || !/\{(path|route|file)\}/.test(source.settings.url ?? ''))
    return webUrl(href, urlOf(article, source));
  const page = fillPattern({ path, file: path + extension }, source);
  return anchor ? webUrl(anchor, page) : page;
}

/** A picture on the web, or one in the source's own folder. */
export function pictureUrl(given: string | undefined, article: Article, source: Source): string | undefined {
  if (!given) return undefined;
  const { assets, path, dir } = source.folder;
  const page = `${source.base.slice(dir.length).replaceAll('\\', '/')}/${article.fields?.file ?? ''}`;
  const local = webUrl(given, OWN + page)?.replace(`${OWN}/`, '');
  const isAsset = assets.some((asset) => new URL(asset, OWN).pathname === `/${local}`);
  if (isAsset) return `/share/goodie/${encodeURIComponent(path).replaceAll('%2F', '/')}/${local}`;
  return webUrl(given.replace(/^\/\//, 'https://'), baseOf(source));
}
