import { expect, test } from 'vitest';
import { shower } from '../shown';
import { asker } from '../support';

const askers = new Map();
const ZONES = {
  de: 'Europe/Berlin',
  es: 'Europe/Madrid',
  fr: 'Europe/Paris',
  it: 'Europe/Rome',
  pt: 'America/Sao_Paulo',
  zh: 'Asia/Shanghai',
};

async function ask(name, query, lang, zone = ZONES[lang.slice(0, 2)]) {
  if (!askers.has(name)) askers.set(name, asker(name));
  return (await askers.get(name))(query, { lang, zone });
}

test.each([
  ['weather', 'es-ES', 'tiempo de rosas'],
  ['weather', 'es-ES', 'el tiempo de brujas'],
  ['weather', 'es-ES', 'tiempo de peligros'],
  ['time', 'es-ES', 'hora de nacimiento'],
  ['map', 'es-ES', 'mapa de ventanas'],
  ['map', 'fr-FR', 'carte de métro'],
  ['calculator', 'es-ES', 'cien por cien'],
  ['calculator', 'it-IT', 'uno per uno'],
  ['calculator', 'de-DE', 'ein mal eins'],
  ['primes', 'es-ES', 'es un primo'],
  ['dates', 'es-ES', 'el día de mañana'],
  ['wikidata', 'fr-FR', 'quelles sont les dates du moyen âge'],
  ['wikidata', 'es-ES', 'dónde nació y murió josef hoffmann'],
  ['wikidata', 'de-DE', 'wie lang ist die grenze zwischen polen und litauen'],
  ['wikidata', 'zh-CN', '孩子身高'],
  ['wikipedia', 'fr-FR', "qui est l'architecte du louvre"],
  ['wikipedia', 'es-ES', 'quién era el baterista de queen'],
  ['wikipedia', 'zh-CN', '法国总统是谁'],
  ['wikipedia', 'zh-CN', '小王的老师是谁'],
])('%s in %s: %s gets nothing', async (name, lang, query) => {
  expect(await ask(name, query, lang)).toBeUndefined();
});

test.each([
  ['weather', 'es-ES', 'tiempo en brujas', 'weather/51.2'],
  ['weather', 'es-ES', 'el tiempo de soria', 'weather/41.7'],
  ['wikidata', 'de-DE', 'in welchem jahr wurde mozart geboren', 'wikidata_de/mozart'],
  ['wikidata', 'fr-FR', 'qui est le fondateur de renault', 'wikidata_fr/renault'],
  ['wikidata', 'es-ES', 'messi edad', 'wikidata_es/messi'],
  ['wikidata', 'pt-BR', 'quando a petrobras foi fundada', 'wikidata_pt/petrobras'],
  ['wikidata', 'it-IT', 'lunghezza del po', 'wikidata_it/po'],
  ['wikidata', 'zh-CN', '腾讯在哪一年成立', `wikidata_zh/${encodeURIComponent('腾讯')}`],
])('%s in %s: %s asks for %s', async (name, lang, query, call) => {
  expect(await ask(name, query, lang)).toContain(call);
});

test.each([
  ['calculator', 'es-ES', 'cuánto es cien por cien', '10.000'],
  ['primes', 'es-ES', 'es 7 primo', 'Sí'],
  ['dates', 'es-ES', 'cuándo es el día de la madre 2027', 'domingo, 2 de mayo de 2027'],
  ['units', 'de-DE', 'wie viele meter hat eine seemeile', '1.852'],
  ['units', 'zh-CN', '华氏212度是多少摄氏度', '100'],
  ['units', 'zh-CN', '摄氏-40度等于华氏多少度', '-40'],
  ['countries', 'it-IT', 'prefisso monaco', '+377'],
  ['places', 'pt-BR', 'onde fica a frança', 'Europa Ocidental'],
  ['places', 'zh-CN', '利马在哪里', '秘鲁'],
])('%s in %s: %s is %s', async (name, lang, query, title) => {
  expect((await ask(name, query, lang)).title).toBe(title);
});

test('the price of the local currency is given in that of the reader’s language', async () => {
  const show = await shower('currency');
  const rates = Object.entries({ EUR: 0.9, MXN: 20 }).map(([quote, rate]) => ({
    date: '2026-03-02',
    base: 'USD',
    quote,
    rate,
  }));
  const { data } = await show('precio del dólar hoy', rates, { lang: 'es-MX', zone: 'America/Chicago' });
  expect([data.title, data.unit]).toEqual(['20', 'MXN']);
  expect(await ask('currency', 'cuánto vale 5 dólares', 'es-MX', 'America/Chicago')).toBeUndefined();
});

test('"who is" shows a life, and not an ordinary word’s article', async () => {
  const show = await shower('wikipedia');
  const card = (title, extract) =>
    show(`wer ist ${title}`, { query: { pages: [{ ns: 0, pageid: 1, title, extract }] } }, { lang: 'de-DE' });
  expect((await card('Zoe Marr', 'Zoe Marr (* 2. April 1901) war eine Dichterin.')).data.title).toBe(
    'Zoe Marr',
  );
  expect(await card('Arbeitgeber', 'Arbeitgeber ist, wer andere beschäftigt.')).toBeUndefined();
});

test('common holidays have their names in any country', async () => {
  const namesIn = async (query, lang) => (await ask('holidays', query, lang)).general.map(({ name }) => name);
  expect(await namesIn('feiertage usa 2027', 'de-DE')).toEqual(
    expect.arrayContaining(['Neujahr', 'Unabhängigkeitstag', 'Unabhängigkeitstag (Ersatztag)']),
  );
  expect((await namesIn('日本2027年法定节假日', 'zh-CN')).join()).not.toMatch(/[a-z]/);
});
