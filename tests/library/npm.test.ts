import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('npm');

test.each([
  ['npm express', '/js/spice/npm/express'],
  ['Express NPM', '/js/spice/npm/express'],
  ['npm install express', '/js/spice/npm/express'],
  ['npm i -D @types/node@latest', '/js/spice/npm/%40types%2Fnode'],
  ['npm install-peers', '/js/spice/npm/install-peers'],
  ['npm package lodash.get', '/js/spice/npm/lodash.get'],
  ['npm install JSONStream', '/js/spice/npm/JSONStream'],
  ['JSONStream npm', '/js/spice/npm/JSONStream'],
  ['npm i Base64', '/js/spice/npm/Base64'],
  ['NPM INSTALL EXPRESS', '/js/spice/npm/express'],
  ['yarn add react', '/js/spice/npm/react'],
])('%s gives %s', async (query, wanted) => {
  expect(await ask(query)).toBe(wanted);
});

test.each([
  'npm',
  'npm install',
  'install npm',
  'npm error enoent',
  'npm install error',
  'npm audit',
  'npm run build',
  'npm install -g',
  'npm 10',
  'what is npm',
  'npm vs yarn',
  'npm err!',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
