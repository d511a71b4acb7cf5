import { expect, test } from 'vitest';
import { asker } from '../support';

const askers = new Map();

async function ask(name, query, lang = 'de-DE') {
  if (!askers.has(name)) askers.set(name, asker(name));
  const zone = { 'de-DE': 'Europe/Berlin', 'de-AT': 'Europe/Vienna', 'de-CH': 'Europe/Zurich' }[lang];
  return (await askers.get(name))(query, { lang, zone });
}

test.each([
  ['calculator', 'wieviel sind 15 prozent von 80', '12'],
  ['calculator', '3,5 mal 4', '14'],
  ['calculator', 'von 80 auf 100 in prozent', '25'],
  ['calculator', '12 : 4', '3'],
  ['units', '55 zoll in cm', '139,7'],
  ['units', 'wie viel gramm sind 3 pfund', '1.500'],
  ['units', '15 deka in gramm', '150'],
  ['dates', 'welcher wochentag war der 9.11.1989', 'Donnerstag, 9. November 1989'],
  ['dates', 'wann war fronleichnam 2024', 'Donnerstag, 30. Mai 2024'],
  ['dates', 'wann war gründonnerstag 2024', 'Donnerstag, 28. März 2024'],
  ['dates', 'wann war weiberfastnacht 2024', 'Donnerstag, 8. Februar 2024'],
  ['dates', 'wann war der 1. advent 2024', 'Sonntag, 1. Dezember 2024'],
  ['dates', 'kalenderwoche 3.1.2021', 'KW 53'],
  ['countries', 'hauptstadt von kanada', 'Ottawa'],
  ['countries', 'vorwahl 0043', 'Österreich'],
  ['primes', 'kgv von 4 und 6', '12'],
  ['roman', '2024 römisch', 'MMXXIV'],
  ['cron', 'cronjob alle 5 minuten', '*/5 * * * *'],
  ['letter_case', 'grüne wiese in großbuchstaben', 'GRÜNE WIESE'],
])('%s: %s is %s', async (name, query, title) => {
  expect((await ask(name, query)).title).toBe(title);
});

test.each([
  ['calculator', '2:1'],
  ['dates', '45 kw'],
  ['countries', 'vorwahl 089'],
  // The sentence that fits is English, and the word that shows it to be talk is German.
  ['hash', 'md5 knacken'],
])('%s keeps quiet for %s', async (name, query) => {
  expect(await ask(name, query)).toBeUndefined();
});

test('Father’s Day is the reader’s country’s', async () => {
  expect((await ask('dates', 'wann war vatertag 2024')).title).toBe('Donnerstag, 9. Mai 2024');
  expect((await ask('dates', 'wann war vatertag 2024', 'de-AT')).title).toBe('Sonntag, 9. Juni 2024');
});

test('Austria has Jänner, and Switzerland has no ß', async () => {
  expect((await ask('dates', 'wann war neujahr 2024', 'de-AT')).title).toBe('Montag, 1. Jänner 2024');
  expect((await ask('primes', 'ggt 12 18', 'de-CH')).subtitle).toMatch(/^Grösster/);
});

test('holidays have their German names', async () => {
  const { general } = await ask('holidays', 'feiertage bayern 2025');
  expect(general.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Fronleichnam', 'Tag der Deutschen Einheit']),
  );
});

test('an English query gets a German card', async () => {
  expect((await ask('units', '5 miles to km')).unit).toBe('Kilometer');
});
