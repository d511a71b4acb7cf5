import type { Settings } from './settings';
import { decodeSafely, encodeText } from './text/percent';

const svgUrl = (content: string, size = 16): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 16 16">${content}</svg>`)}`;

export const BLANK_IMAGE = svgUrl('');

/** The address of a root-relative path on the Spice server. */
export const onServer = (settings: Settings, path: string): string =>
  (settings.baseUrl ?? '').replace(/\/$/, '') + path;

/** Whether a path is a call, and still is once `..` is resolved. */
export const isCallPath = (url: unknown): url is string =>
  typeof url === 'string' &&
  [url, new URL(`http://host/${url.slice(1)}`).pathname].every((path) => path.startsWith('/js/spice/'));

/** Plugins write the server's paths as if the page were on it. */
export const isServerPath = (url: string): boolean => /^\/(js\/spice|share)\//.test(url);

export const resolveServerPath = (settings: Settings, url: string): string =>
  isServerPath(url) ? onServer(settings, url) : url;

/** Browsers ignore control characters and spaces when they read a scheme. */
export const isSafeLink = (url: string): boolean =>
  url.startsWith('https:') || !/^(javascript|vbscript|data|blob|file):|^$/i.test(url.replace(/[\0- ]/g, ''));

export const linkUrl = (settings: Settings, url: string): string =>
  settings.searchUrl && url.startsWith('/?q=') ? settings.searchUrl + url.slice(4) : url;

const pageProtocol = (): string => Reflect.get(globalThis, 'location')?.protocol ?? 'https:';

const HARD_CODED_PROXY = /^(?:(?:https?:)?\/\/(?:[\w-]+\.)?duckduckgo\.com)?\/(?:iu|audio|sc_audio)\/?\?u=/;

function unwrap(url: string): string {
  const inner = url.replace(HARD_CODED_PROXY, '');
  if (inner === url) return url;
  const target = inner.replace(/&f=1$/, '');
  return /^(https?%3A)?%2F/i.test(target) ? decodeSafely(target) : target;
}

function throughProxy(settings: Settings, given: string, proxy: string | undefined, suffix = ''): string {
  if (proxy && given.startsWith(`${proxy}?u=`) && given.endsWith(suffix)) return given;
  const url = unwrap(given.replace(/^[\0- ]+|[\t\n\r]/g, ''));
  const isOurs = settings.baseUrl && url.startsWith(onServer(settings, '/'));
  if (!proxy || isOurs || !/^(https?:|[/\\]{2})/i.test(url)) return resolveServerPath(settings, url);
  return `${proxy}?u=${encodeText(/^h/i.test(url) ? url : pageProtocol() + url)}${suffix}`;
}

/** The URL to load an image from: through the page's image proxy if it has one, else as given. */
export const imageUrl = <Url>(settings: Settings, url: Url): Url | string =>
  url && typeof url === 'string' ? throughProxy(settings, url, settings.imageProxy, '&f=1') : url;

export const audioUrl = (settings: Settings, url: string): string =>
  throughProxy(settings, url, settings.audioProxy);

export const hostOf = (url: string): string => /^(?:\w*:?\/\/)?(?:[^/?#@]*@)?([^/?#:]*)/.exec(url)?.[1] ?? '';

/** The icon of a URL's site. It is a blank image unless the page sets `faviconUrl`. */
export function faviconUrl(settings: Settings, url: unknown): string | undefined {
  if (typeof url !== 'string') return undefined;
  const host = settings.faviconUrl && encodeText(hostOf(url));
  return (host && settings.faviconUrl?.replace('{host}', host)) || BLANK_IMAGE;
}

/** A flag for a two-letter country code. */
export function flagUrl(settings: Settings, code: string | undefined, size: number): string {
  const country = String(code).toLowerCase().replace(/^uk$/, 'gb');
  if (!/^[a-z]{2}$/.test(country)) return BLANK_IMAGE;
  const emoji = String.fromCodePoint(...[...country].map((letter) => 0x1f185 + letter.charCodeAt(0)));
  return (
    settings.flagUrl?.replace('{country}', country) ??
    svgUrl(`<text x="8" y="12.5" font-size="13" text-anchor="middle">${emoji}</text>`, size)
  );
}
