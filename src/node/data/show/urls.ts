import type { Article } from '../entry';
import type { Source } from '../source';

/** Stands for our own server while a relative path is resolved. */
const OWN = 'https://own.invalid';

/** An address as a link may have it, or nothing if it is not on the web. */
export function webUrl(given: string | undefined, base?: string): string | undefined {
  const url = given?.trim() && URL.canParse(given, base) && new URL(given, base);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}

function baseOf({ settings: { src_domain: domain } }: Source): string | undefined {
  return domain && webUrl(domain.includes('//') ? domain : `https://${domain}`);
}

/** Where "More at" leads: the article's own address, or else the source's pattern with its blanks filled. */
export function urlOf({ url, title, fields }: Article, source: Source): string | undefined {
  // A relative address has no spaces, unlike "No URL found".
  const own = webUrl(url, /\s/.test(url ?? '') ? undefined : baseOf(source));
  const values = new Map(Object.entries({ title, ...fields }));
  const escape = (value: string) => value.replace(/[%?#&+]/g, encodeURIComponent);
  const filled = source.settings.url?.replace(/\{(\w+)\}/g, (_, name: string) =>
    escape(values.get(name) ?? ''),
  );
  return own ?? webUrl(filled?.replace(/#$/, ''));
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
