import { expect, test } from 'vitest';
import { currency, money } from '../../../src/node/kit';

const context = (language = 'en', locale = 'en-US') => ({
  language,
  reader: { locale, country: locale.slice(3), zone: '' },
});

test.each([
  ['$250k', 'en', 'en-US', 250_000, 'USD'],
  ['$5', 'en', 'en-CA', 5, 'CAD'],
  ['$5', 'en', 'es-MX', 5, 'MXN'],
  ['5 dollars', 'en', 'es-MX', 5, 'USD'],
  ['US$1.2m', 'en', 'en-AU', 1_200_000, 'USD'],
  ['$20 CAD', 'en', 'en-US', 20, 'CAD'],
  ['$.50', 'en', 'en-US', 0.5, 'USD'],
  ['Rs.500', 'en', 'en-US', 500, 'INR'],
  ['eur 1½', 'en', 'en-US', 1.5, 'EUR'],
  ['100usd', 'en', 'en-US', 100, 'USD'],
  ['a dollar', 'en', 'en-GB', 1, 'USD'],
  ['half a million Swiss francs', 'en', 'en-US', 500_000, 'CHF'],
  ['325,500 €', 'en', 'de-DE', 325_500, 'EUR'],
  ['1,799 €', 'de', 'de-DE', 1.799, 'EUR'],
  ['2,5 Mio. US-Dollar', 'de', 'de-DE', 2_500_000, 'USD'],
  ['zehn dänische Kronen', 'de', 'de-DE', 10, 'DKK'],
  ['100美元', 'zh', 'zh-CN', 100, 'USD'],
  ['三万日元', 'zh', 'zh-CN', 30_000, 'JPY'],
  ['￥50', 'zh', 'zh-CN', 50, 'CNY'],
  ['20 livres sterling', 'fr', 'fr-FR', 20, 'GBP'],
])('%s, in %s for %s, is %d %s', (text, language, locale, amount, code) =>
  expect(money().read(text, context(language, locale))?.value).toEqual({ amount, currency: code }),
);

test.each(['5', '$', 'dollars', '-5 usd', '€5 usd', '5 apples', '$2²', '1 gold', '50 cent', '5 kroner', ''])(
  '%j is no sum of money',
  (text) => expect(money().read(text, context())).toBeUndefined(),
);

test('a bare amount has no currency', () =>
  expect(money({ bare: true }).read('1.5m', context())?.value).toEqual({ amount: 1_500_000, currency: '' }));

test.each([
  ['U.S. dollars', 'en-US', 'USD'],
  ['india rupee', 'en-US', 'INR'],
  ['swedish kroner', 'en-US', 'SEK'],
  ['kroner', 'nb-NO', 'NOK'],
  ['pesos', 'en-PH', 'PHP'],
  ['£', 'en-US', 'GBP'],
  ['zł', 'en-US', 'PLN'],
])('%s is, for %s, %s', (text, locale, code) => {
  const reading = currency().read(text, context('en', locale));
  expect([reading?.value, Boolean(reading?.doubtful)]).toEqual([code, false]);
});

test.each(Object.entries({ won: 'KRW', pounds: 'GBP', real: 'BRL', try: 'TRY', dram: 'AMD' }))(
  '%s is doubtful alone',
  (text, value) => expect(currency().read(text, context())).toEqual({ value, doubtful: true }),
);

test('a country stands for its currency only on request', () => {
  expect(currency().read('Mexico', context())).toBeUndefined();
  expect(currency({ countries: true }).read('Mexico', context())).toEqual({ value: 'MXN', doubtful: true });
});
