import { beforeEach, expect, test } from 'vitest';
import * as urls from '../../src/shared/urls';

const { BLANK_IMAGE, isCallPath, isSafeLink } = urls;
let settings;
const updateConfig = (changes) => Object.assign(settings, changes);
const [audioUrl, faviconUrl, flagUrl, imageUrl] = ['audioUrl', 'faviconUrl', 'flagUrl', 'imageUrl'].map(
  (name) =>
    (...given) =>
      urls[name](settings, ...given),
);

beforeEach(() => void (settings = {}));

test.each([
  ['https://a.example/x.png', 'https://a.example/x.png'],
  ['/iu/?u=https://a.example/x.png?w=1&h=2%20', 'https://a.example/x.png?w=1&h=2%20'],
  ['/iu/?u=https%3A%2F%2Fa.example%2Fx.png&f=1', 'https://a.example/x.png'],
  [undefined, undefined],
])('with no proxy, %s loads from %s', (given, url) => expect(imageUrl(given)).toBe(url));

test('a proxy is applied once, and not to what the server has itself', () => {
  updateConfig({ imageProxy: '/iu/', audioProxy: '/audio/', baseUrl: 'https://spice.example/' });
  const proxied = '/iu/?u=http%3A%2F%2Fa.example%2Fx.png&f=1';
  for (const given of [
    'http://a.example/x.png',
    '\x01ht\ttp://a.example/x.png',
    '/iu/?u=http://a.example/x.png',
    proxied,
  ])
    expect(imageUrl(given)).toBe(proxied);
  expect(imageUrl(imageUrl('/share/spice/a/x.png'))).toBe('https://spice.example/share/spice/a/x.png');
  expect(audioUrl('/audio?u=http://a.example/x.mp3?a=1&b=2')).toBe(
    '/audio/?u=http%3A%2F%2Fa.example%2Fx.mp3%3Fa%3D1%26b%3D2',
  );
});

test('favicons and flags ask nobody unless the page says where', () => {
  expect(faviconUrl('https://www.a.example/x')).toBe(BLANK_IMAGE);
  expect(decodeURIComponent(flagUrl('uk', 20))).toContain('🇬🇧');
  expect(flagUrl(undefined, 20)).toBe(BLANK_IMAGE);
  updateConfig({ faviconUrl: '/icons/{host}.ico' });
  expect(['https://me@www.a.example:8/x', 'b.example', 5].map(faviconUrl)).toEqual([
    '/icons/www.a.example.ico',
    '/icons/b.example.ico',
    undefined,
  ]);
});

test.each(['javascript:void(0)', ' JaVa\tScript:1', '\x01javascript:1', 'data:text/html,x', ''])(
  '%j is no link',
  (url) => expect(isSafeLink(url)).toBe(false),
);

test('a call path cannot climb out of /js/spice/', () => {
  const paths = ['/js/spice/a/b..c', '/js/spice/../../api', '/js/spice/%2e%2E/x', '//evil.example/js/spice/'];
  expect(paths.map(isCallPath)).toEqual([true, false, false, false]);
});
