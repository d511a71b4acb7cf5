import { expect, test } from 'vitest';
import { shower } from './shown';
import { asker } from './support';

const ask = await asker('pypi');

test.each([
  ['pip install requests', '/js/spice/pypi/requests'],
  ['python3 -m pip install -U Flask_Login', '/js/spice/pypi/flask-login'],
  ['numpy pypi', '/js/spice/pypi/numpy'],
  ['pypi zope.interface', '/js/spice/pypi/zope-interface'],
])('%s gives %s', async (query, wanted) => {
  expect(await ask(query)).toBe(wanted);
});

test.each([
  'pypi',
  'pip install',
  'pip install error',
  'pip install -r requirements.txt',
  'pip install -r dev.txt',
  'pip install requirements.txt',
  'pip claim',
  'gladys knight pip',
  'pypi down',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('of a reply that lists every release, only the card travels', async () => {
  const show = await shower('pypi');
  const releases = Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`0.${at}`, [{ size: at }]]));
  const info = { name: 'aiohttp', version: '3.9.0', description: 'A long page. '.repeat(1000) };
  const answer = await show('pip install aiohttp', { info, releases });
  expect(answer.data).toMatchObject({ title: 'aiohttp', subtitle: 'Version 3.9.0' });
  expect(JSON.stringify(answer).length).toBeLessThan(1000);
});
