import { unescape } from 'node:querystring';
import { AttributeError } from '../backend/attribute-error';
import { withoutSearch } from '../call-path';
import { HttpError } from '../http-error';
import { escapeUnsafe, type ArgumentPattern } from './arguments';
import { HIDDEN, type Keys } from './keys';

/** Stands for `$` before a group's number, so that a `$1` inside a key stays as it is. */
const SLOT = '\0';
const NOT_IN_A_URL = /[^!-~]|["<>\\`]/gu;
const BEFORE_THE_PATH = /^(https?:\/\/)?[^/?]*$/i;
/** A parameter that holds a URL of its own, once past that URL's host. */
const IN_A_NESTED_URL = /[?&][^&=]*=https?(:\/\/|%3A%2F%2F)[^&\0]+?(\/|\?|%2F|%3F)[^&]*$/i;

type Fill = (groups: string[]) => string;

export interface UrlTemplate {
  origin: string;
  /** The path and query, byte for byte as they are sent. */
  path: Fill;
  /** The whole URL, with keys hidden. */
  shown: Fill;
  /** The callback's name, with whatever follows `{{callback}}` in the template. Unset if that is not used. */
  callback?: Fill;
  /** `user:password`, if the URL has them. */
  credentials?: string;
}

function compileTarget(target: string, spanning: Set<number>): Fill {
  const [head = '', ...rest] = target.replace(/#.*/s, '').split(SLOT);
  const start = escapeUnsafe(head.startsWith('/') ? head : `/${head}`, NOT_IN_A_URL);
  let before = start;
  const slots = rest.map((piece): Fill => {
    const group = Number(piece[0]);
    const after = escapeUnsafe(piece.slice(1), NOT_IN_A_URL);
    let escape = (value: string) => value;
    if (IN_A_NESTED_URL.test(before)) escape = encodeURIComponent;
    else if (!before.includes('?') && !spanning.has(group)) escape = (value) => value.replaceAll('/', '%2F');
    before += SLOT + after;
    return (groups) => escape(groups[group] ?? '') + after;
  });
  return (groups) => slots.reduce((path, fill) => path + fill(groups), start);
}

/** Some servers unescape a path before they resolve it, so escaped dots and slashes count too. */
function climbs(target: string): boolean {
  const path = withoutSearch(target);
  return /\/(\.|%2e)(\/|$)/i.test(path) || /(\/|%2f|%5c)(\.|%2e){2}(\/|%2f|%5c|%3b|$)/i.test(path);
}

function splitUrl(url: string): [authority: string, target: string] {
  const authority = /^https?:\/\/[^/?#]*/i.exec(url)?.[0] ?? '';
  return [authority, url.slice(authority.length)];
}

function compileCallback(to: string, name: string): Fill | undefined {
  const suffix = /\{\{callback\}\}((?:\w|\$[1-9])*)/.exec(to)?.[1];
  if (suffix === undefined) return undefined;
  if (!suffix) return () => name;
  return (groups) => {
    const filled = suffix.replace(/\$(\d)/g, (_, group: string) => groups[Number(group)] ?? '');
    if (/\W/.test(filled)) throw new HttpError(400, "A callback's name takes letters, digits and _ only.");
    return name + filled;
  };
}

/** Reads a `to` attribute. The origin is fixed here, so no argument can change it. */
export function compileUrl(to: string, callback: string, from: ArgumentPattern, keys: Keys): UrlTemplate {
  const template = to
    .replace(/\$([1-9])/g, (_, group: string) => {
      if (Number(group) <= from.groupCount) return SLOT + group;
      throw new AttributeError(
        'to',
        `uses $${group}, but "from" has no such group. Add one, as in '(.+)/(.+)'.`,
      );
    })
    .replaceAll('{{callback}}', () => callback)
    .replaceAll('{{dollar}}', () => '$');
  const unknown = /\{\{[^/?&]*\}\}/.exec(keys.fill(template, () => ''))?.[0];
  if (unknown) {
    throw new AttributeError('to', `has ${unknown}. Use {{callback}}, {{ENV{NAME}}} or {{dollar}}.`);
  }

  // A variable that gives the upstream's address is no secret, and replies often repeat it.
  const isAddress = (offset: number) => BEFORE_THE_PATH.test(template.slice(0, offset));
  const [authority, target] = splitUrl(
    keys.fill(template, (value, at) => (isAddress(at) ? value : keys.keep(value))),
  );
  const [, shownTarget] = splitUrl(
    keys.fill(template, (value, at) =>
      isAddress(at) ? value.replace(/^((?:https?:\/\/)?[^/?]+)[/?][^/].*/i, `$1/${HIDDEN}`) : value && HIDDEN,
    ),
  );
  if (authority.includes(SLOT)) {
    throw new AttributeError('to', 'has an argument in its host. Put arguments after the first "/" or "?".');
  }
  if (!URL.canParse(authority)) {
    const unset = keys.missing.size ? ` Not set: ${[...keys.missing].join(', ')}.` : '';
    throw new AttributeError('to', `must be a URL that starts with http:// or https://.${unset}`);
  }

  const { origin, username, password } = new URL(authority);
  const path = compileTarget(target, from.spanning);
  const shownPath = compileTarget(shownTarget, from.spanning);
  if (climbs(path(Array(10).fill('x')))) throw new AttributeError('to', 'must have no "." or ".." segment.');
  return {
    origin,
    path(groups) {
      const filled = path(groups);
      if (climbs(filled)) throw new HttpError(400, 'An argument cannot be "." or "..".');
      return filled;
    },
    shown: (groups) => origin + shownPath(groups),
    callback: compileCallback(to, callback),
    credentials:
      username || password
        ? [username, password].map((part) => keys.keep(unescape(part))).join(':')
        : undefined,
  };
}
