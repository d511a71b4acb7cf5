import { expect, test } from 'vitest';
import { asker } from '../support';

const askers = new Map();

async function ask(name, query, lang = 'pt-BR') {
  if (!askers.has(name)) askers.set(name, asker(name));
  const zone = { 'pt-BR': 'America/Sao_Paulo', 'pt-PT': 'Europe/Lisbon' }[lang];
  return (await askers.get(name))(query, { lang, zone });
}

test.each([
  ['calculator', 'quanto é 15 por cento de 80', '12'],
  ['calculator', 'cento e vinte e cinco vezes quatro', '500'],
  ['calculator', '2 bilhões dividido por mil', '2.000.000'],
  ['calculator', '2 biliões dividido por mil', '2.000.000.000'],
  ['calculator', '200 com 15% de desconto', '170'],
  ['calculator', '1216 por extenso', 'mil duzentos e dezesseis'],
  ['calculator', '1500000 por extenso', 'um milhão e quinhentos mil'],
  ['units', '55 polegadas em cm', '139,7'],
  ['units', '1 hectare tem quantos metros quadrados', '10.000'],
  ['dates', 'que dia da semana foi 7 de setembro de 1822', 'sábado, 7 de setembro de 1822'],
  ['dates', 'carnaval 2024', 'terça-feira, 13 de fevereiro de 2024'],
  ['countries', 'qual a capital da colômbia', 'Bogotá'],
  ['countries', 'ddi portugal', '+351'],
  ['primes', 'mmc de 4 e 6', '12'],
  ['roman', '2024 em números romanos', 'MMXXIV'],
  ['cron', 'cron a cada 5 minutos', '*/5 * * * *'],
  ['time_zones', '3 da tarde utc para tóquio', '00:00'],
])('%s: %s is %s', async (name, query, title) => {
  expect((await ask(name, query)).title).toBe(title);
});

test.each([
  ['calculator', '2000000000 por extenso'],
  ['molar_mass', 'massa molar do ar'],
  ['map', 'mapa mental'],
  ['weather', 'tempo livre'],
  ['time', 'horário do barcelona'],
  ['currency', 'libra hoje'],
  ['dictionary', 'definição de data'],
])('%s keeps quiet for %s', async (name, query) => {
  expect(await ask(name, query)).toBeUndefined();
});

test.each([
  ['dia das mães', 'domingo, 12 de maio de 2024', 'domingo, 5 de maio de 2024'],
  ['dia dos pais', 'domingo, 11 de agosto de 2024', 'terça-feira, 19 de março de 2024'],
  ['dia dos namorados', 'quarta-feira, 12 de junho de 2024', 'quarta-feira, 14 de fevereiro de 2024'],
])('%s is not the same day in Brazil and Portugal', async (feast, brazil, portugal) => {
  expect((await ask('dates', `quando foi o ${feast} de 2024`)).title).toBe(brazil);
  expect((await ask('dates', `quando foi o ${feast} de 2024`, 'pt-PT')).title).toBe(portugal);
});

test('Portugal has its own words', async () => {
  expect((await ask('calculator', '17 por extenso', 'pt-PT')).title).toBe('dezassete');
  expect((await ask('units', '5 milhas em km')).unit).toBe('quilômetros');
  expect((await ask('units', '5 milhas em km', 'pt-PT')).unit).toBe('quilómetros');
  expect((await ask('countries', 'indicativo do brasil', 'pt-PT')).subtitle).toContain('Indicativo');
});

test('the time with no place is the reader’s', async () => {
  expect((await ask('time', 'que horas são')).title).toMatch(/^\d\d:\d\d$/);
});

test('Vitória is in Brazil, and not in Australia', async () => {
  expect(await ask('weather', 'tempo em vitória')).toMatch(/-20\.3\d\/-40\.3\d/);
});

test('a Brazilian in Chicago still writes the day first', async () => {
  const abroad = { lang: 'pt-BR', zone: 'America/Chicago' };
  const { title } = await (await asker('dates'))('dias entre 01/02/2027 e 01/04/2027', abroad);
  expect(title).toBe('59 dias');
});

test('a place has its Portuguese name', async () => {
  expect((await ask('time', 'hora em lisboa')).subtitle).toContain('Lisboa, Portugal');
});
