import { expect, test } from 'vitest';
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
  'pip claim',
  'gladys knight pip',
  'pypi down',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
