import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asker, LIBRARY } from './support';

const ask = await asker('pronunciation');

test.each([
  ['epitome', 'ih-PIT-uh-mee', '/ɪˈpɪtəmi/'],
  ['yacht', 'YAHT', '/jɑt/'],
  ['knife', 'NYFE', '/naɪf/'],
  ['singer', 'SING-er', '/ˈsɪŋɚ/'],
  ['island', 'EYE-luhnd', '/ˈaɪlənd/'],
])('%s is %s', async (word, title, value) => {
  const found = await ask(`how to pronounce ${word}`);
  expect([found.title, found.facts[0].value]).toEqual([title, value]);
});

test('gives each way to say a word', async () => {
  const { title, facts } = await ask('pronunciation of "Read"');
  expect([title, facts[1].value]).toEqual(['RED', 'REED /rid/']);
});

test('every row of the table is a word and its sounds', () => {
  const rows = readFileSync(`${LIBRARY}/pronunciation/_table.tsv`, 'utf8').split('\n').slice(1, -1);
  expect(rows.filter((row) => !/^[a-z]+(\t[A-Z][A-Z012 ]*)+$/.test(row))).toEqual([]);
});

test.each(['how to pronounce zzxq', 'english pronunciation', 'how to pronounce bread in french'])(
  '%s gets no answer',
  async (query) => {
    expect(await ask(query)).toBeUndefined();
  },
);

// The dictionary says "uh-LEH-lee" and "sih-KLOHN", and drops an "n" from the last.
test.each(['allele', 'cyclone', 'interpolation'])(
  '%s, which the source has wrong, gets no answer',
  async (word) => {
    expect(await ask(`how to pronounce ${word}`)).toBeUndefined();
  },
);
