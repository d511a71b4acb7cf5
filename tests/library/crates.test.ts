import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('crates');

test.each([
  ['cargo add serde', '/js/spice/crates/serde'],
  ['cargo install ripgrep --locked', '/js/spice/crates/ripgrep'],
  ['crates.io tokio', '/js/spice/crates/tokio'],
  ['serde_json rust crate', '/js/spice/crates/serde_json'],
  ['rust rand crate', '/js/spice/crates/rand'],
])('%s gives %s', async (query, wanted) => {
  expect(await ask(query)).toBe(wanted);
});

test.each([
  'crates.io',
  'dog crate',
  'crate engine',
  'crate and barrel',
  'cargo pants',
  'cargo install error',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
