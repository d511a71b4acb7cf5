import { expect, test } from 'vitest';
import { asker } from '../support';

const askers = new Map();

async function ask(name, query) {
  if (!askers.has(name)) askers.set(name, asker(name));
  return (await askers.get(name))(query, { lang: 'it-IT', zone: 'Europe/Rome' });
}

test.each([
  ['calculator', 'quanto fa 7 per 8', '56'],
  ['calculator', "l'8% di 50", '4'],
  ['calculator', 'centottantuno più ventitré', '204'],
  ['calculator', 'duemilacinquecento diviso cento', '25'],
  ['calculator', '3,5 al quadrato', '12,25'],
  ['calculator', '12 per 12', '144'],
  ['calculator', '23023 in lettere', 'ventitremilaventitré'],
  ['averages', 'media tra 6 7 e 8', '7'],
  ['units', '25 centimetri in millimetri', '250'],
  ['units', 'quanti millilitri sono un cucchiaio', '15'],
  ['units', "quanti secondi ci sono in un'ora", '3600'],
  ['units', '55 pollici in cm', '139,7'],
  ['units', 'quanti grammi sono 3 etti', '300'],
  ['units', '2 quintali in kg', '200'],
  ['dates', "che giorno era l'8 settembre 1943", 'mercoledì 8 settembre 1943'],
  ['dates', 'quando è stata pasquetta 2024', 'lunedì 1 aprile 2024'],
  ['dates', 'quando è stata la festa del papà 2024', 'martedì 19 marzo 2024'],
  ['dates', 'quando è stata la festa della mamma 2024', 'domenica 12 maggio 2024'],
  ['countries', "capitale dell'australia", 'Canberra'],
  ['countries', 'prefisso +351', 'Portogallo'],
  ['primes', 'mcm tra 4 e 6', '12'],
  ['roman', '2024 in numeri romani', 'MMXXIV'],
  ['cron', 'cron ogni 5 minuti', '*/5 * * * *'],
  ['letter_case', 'città vecchia in maiuscolo', 'CITTÀ VECCHIA'],
])('%s: %s is %s', async (name, query, title) => {
  expect((await ask(name, query)).title.toLowerCase()).toBe(title.toLowerCase());
});

test.each([
  // A share of one's tax, and a mobile network's prefix.
  ['calculator', '8 per mille'],
  ['countries', 'prefisso 351'],
  ['units', '10 km a piedi'],
])('%s keeps quiet for %s', async (name, query) => {
  expect(await ask(name, query)).toBeUndefined();
});

test('an English query gets an Italian card', async () => {
  expect((await ask('units', '5 miles to km')).unit).toBe('chilometri');
});
