import { expect, test } from 'vitest';
import { asker } from '../support';

const ZONES = { 'fr-FR': 'Europe/Paris', 'fr-CA': 'America/Toronto', 'fr-CH': 'Europe/Zurich' };
const askers = new Map();

async function titleOf(name, query, lang = 'fr-FR') {
  if (!askers.has(name)) askers.set(name, asker(name));
  const card = await (await askers.get(name))(query, { lang, zone: ZONES[lang] });
  return card?.title.replace(/\s/g, ' ');
}

test.each([
  ['calculator', '15 pour cent de 80', '12'],
  ['calculator', '3,5 fois 4', '14'],
  ['calculator', 'quatre-vingt-dix-sept moins soixante et onze', '26'],
  ['calculator', 'deux cents plus mille trois cent vingt et un', '1 521'],
  ['calculator', '1 200,50 + 300', '1 500,5'],
  ['calculator', '25 % de réduction sur 80', '60'],
  ['calculator', '280 en lettres', 'deux cent quatre-vingts'],
  ['time', 'fuseau horaire de bordeaux', expect.stringContaining('Europe centrale')],
  ['units', '55 pouces en cm', '139,7'],
  ['units', "combien d'heures dans une semaine", '168'],
  ['units', '2 go en mo', '2 000'],
  ['dates', 'quel jour était le 14 juillet 1789', 'mardi 14 juillet 1789'],
  ['dates', "date de l'ascension 2024", 'jeudi 9 mai 2024'],
  ['dates', 'fête des mères 2024', 'dimanche 26 mai 2024'],
  // The last Sunday of May was Pentecost.
  ['dates', 'fête des mères 2023', 'dimanche 4 juin 2023'],
  ['dates', 'fête des pères 2024', 'dimanche 16 juin 2024'],
  ['dates', 'nombre de jours entre le 1er février 2024 et le 1er mars 2024', '29 jours'],
  ['countries', 'capitale de l’australie', 'Canberra'],
  ['countries', 'indicatif 0032', 'Belgique'],
  ['primes', 'ppcm de 4 et 6', '12'],
  ['roman', '2024 en chiffres romains', 'MMXXIV'],
  ['cron', 'cron tous les lundis à 15h30', '30 15 * * 1'],
])('%s: %s is %s', async (name, query, title) => {
  expect(await titleOf(name, query)).toEqual(title);
});

test.each([
  ['fr-CH', 'calculator', 'septante-cinq plus nonante', '165'],
  ['fr-CH', 'calculator', "1'250.50 moins 1000", '250,5'],
  ['fr-CA', 'calculator', '2,5 fois 1 000', '2 500'],
  ['fr-CA', 'dates', 'fête des mères 2024', 'dimanche 12 mai 2024'],
])('%s, %s: %s is %s', async (lang, name, query, title) => {
  expect(await titleOf(name, query, lang)).toBe(title);
});

test.each([
  ['calculator', '7 sur 7'],
  ['countries', 'devise de la belgique'],
  ['dice', 'lancer de javelot'],
])('%s: %s gets nothing', async (name, query) => {
  expect(await titleOf(name, query)).toBeUndefined();
});
