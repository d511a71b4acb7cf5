import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nearestPlace, ownPlace, place, zone } from '../../../src/node/kit';
import { table } from '../../../src/node/kit/places/table';

const contextOf = (country = 'US', language = 'en', readersZone = '') => ({
  language,
  reader: { country, locale: language, zone: readersZone },
});
const read = (text, ...context) => place().read(text, contextOf(...context));

describe('namesakes', () => {
  const context = (locale, country) => ({
    language: locale.slice(0, 2),
    reader: { country, locale, zone: '' },
  });

  it.each([
    ['valence', 'fr-FR', 'FR', 'FR'],
    ['saint-denis', 'fr-FR', 'FR', 'FR'],
    ['saint-denis', 'fr-FR', 'RE', 'RE'],
    ['laval', 'fr-CA', 'CA', 'CA'],
    ['vienne', 'fr-FR', 'FR', 'AT'],
    ['cuenca', 'es-ES', 'ES', 'ES'],
    ['cuenca', 'es-ES', 'EC', 'EC'],
    ['cuenca', 'es-ES', 'US', 'ES'],
    ['guadalajara', 'es-ES', 'ES', 'ES'],
    ['guadalajara', 'es-ES', 'MX', 'MX'],
    ['santiago', 'es-ES', 'ES', 'ES'],
    ['santiago', 'es-MX', 'MX', 'CL'],
    ['monaco', 'it-IT', 'IT', 'DE'],
    ['monaco', 'fr-FR', 'FR', 'MC'],
    ['freiburg', 'de-CH', 'CH', 'CH'],
    ['melbourne', 'en-US', 'US', 'AU'],
    ['london', 'en-CA', 'CA', 'GB'],
  ])('%s, for a reader of %s in %s, is in %s', (name, locale, home, country) => {
    expect(place().read(name, context(locale, home)).value.country).toBe(country);
  });

  it('offers the one that a preference passed over', () => {
    expect(place().read('monaco', context('it-IT', 'IT')).value.others).toMatchObject([{ country: 'MC' }]);
  });

  it('takes the larger one abroad for a time zone', () => {
    expect(zone().read('guadalajara', context('es-ES', 'ES')).value.zone).toBe('America/Mexico_City');
  });
});

describe('place', () => {
  it('gives what answers need', () => {
    expect(read('Portland, Maine').value).toMatchObject({
      kind: 'city',
      name: 'Portland',
      label: 'Portland, Maine, United States',
      latitude: expect.closeTo(43.66, 1),
      longitude: expect.closeTo(-70.26, 1),
      zone: 'America/New_York',
      country: 'US',
      region: 'Maine',
      regionCode: 'ME',
      population: expect.closeTo(67_000, -4),
    });
  });

  it.each([
    ['paris', 'Paris, France'],
    ['paris tx', 'Paris, Texas, United States'],
    ['paris in texas', 'Paris, Texas, United States'],
    ['portland or', 'Portland, Oregon, United States'],
    ['portland, maine, usa', 'Portland, Maine, United States'],
    ['london ontario', 'London, Ontario, Canada'],
    ['perth scotland', 'Perth, Scotland, United Kingdom'],
    ['nyc', 'New York City, New York, United States'],
    ['new york', 'New York City, New York, United States'],
    ['new york, ny', 'New York City, New York, United States'],
    ['new york state', 'New York, United States'],
    ['oklahoma', 'Oklahoma, United States'],
    ['washington d.c.', 'Washington, District of Columbia, United States'],
    ['la', 'Los Angeles, California, United States'],
    ['tx', 'Texas, United States'],
    ['Saint Louis', 'St. Louis, Missouri, United States'],
    ['ft worth', 'Fort Worth, Texas, United States'],
    ['the hague', 'The Hague, South Holland, Netherlands'],
    ['the uk', 'United Kingdom'],
    ['trinidad and tobago', 'Trinidad & Tobago'],
    ['singapore', 'Singapore'],
    ['frankfurt', 'Frankfurt am Main, Hesse, Germany'],
    ['münchen', 'Munich, Germany'],
    ['koeln', 'Cologne, North Rhine-Westphalia, Germany'],
    ['praha', 'Prague, Czechia'],
    ['bali', 'Bali, Indonesia'],
    ['odesa', 'Odesa, Ukraine'],
    ['nur-sultan', 'Astana, Kazakhstan'],
    ['bombay', 'Mumbai, India'],
    ['tenerife', 'Santa Cruz de Tenerife, Canary Islands, Spain'],
  ])('reads %s as %s', (text, label) => {
    expect(read(text)).toMatchObject({ value: { label }, doubtful: false });
  });

  it.each([
    ['de', 'Mailand', 'Mailand, Italien'],
    ['de', 'der Schweiz', 'Schweiz'],
    ['de', 'astana', 'Astana, Kasachstan'],
    ['fr', 'Londres', 'Londres, Royaume-Uni'],
    ['es', 'pekín', 'Pekín, China'],
    ['pt', 'tóquio', 'Tóquio, Japão'],
    ['it', 'firenze', 'Firenze, Toscana, Italia'],
    ['zh', '慕尼黑', '德国慕尼黑'],
    ['zh', '北京', '中国北京'],
    ['zh', '北京市', '中国北京'],
    ['zh', '東京', '日本东京'],
    ['zh', '法国巴黎', '法国巴黎'],
    ['zh', '印度', '印度'],
  ])('in %s reads %s as %s', (language, text, label) => {
    expect(read(text, '', language)).toMatchObject({ value: { label }, doubtful: false });
  });

  it('names a place in another language', () => {
    expect(read('venice', 'DE').value.in('de-AT').name).toBe('Venedig');
  });

  it.each([
    ['cambridge', 'US', 'Cambridge, Massachusetts, United States'],
    ['cambridge', 'DE', 'Cambridge, England, United Kingdom'],
    ['vancouver', 'US', 'Vancouver, British Columbia, Canada'],
    ['georgia', 'US', 'Georgia, United States'],
    ['georgia', 'DE', 'Georgia'],
    ['london', 'CA', 'London, United Kingdom'],
    ['valencia', 'ES', 'Valencia, Spain'],
  ])('takes %s in %s to be %s', (text, country, label) => {
    expect(read(text, country).value.label).toBe(label);
  });

  it.each(['portland', 'georgia', 'new york', 'washington', 'springfield'])(
    'offers namesakes of %s, by labels that read as them',
    (text) => {
      const { others } = read(text).value;
      expect(others).not.toEqual([]);
      for (const { label, kind, latitude } of others)
        expect(read(label).value).toMatchObject({ kind, latitude });
    },
  );

  it.each(['reading', 'nice', 'mobile', 'split', 'ok', 'Mailand'])('doubts %s', (text) => {
    expect(read(text).doubtful).toBe(true);
  });

  it.each([
    '',
    'march',
    'python',
    'progress',
    'me',
    'help me',
    'the white house',
    'paris hilton',
    'paris 2024',
    'constructor',
    '__proto__',
    'north west',
    'north east region',
    'mt rainier',
    '$paris',
  ])('reads nothing in %j', (text) => expect(read(text)).toBeUndefined());

  it.each([
    ['san luis rio colorado', 'America/Hermosillo'],
    ['ciudad juarez', 'America/Ciudad_Juarez'],
    ['crown point, indiana', 'America/Chicago'],
    ['pristina', 'Europe/Belgrade'],
    ['goondiwindi', 'Australia/Brisbane'],
    ['urumqi', 'Asia/Shanghai'],
  ])('knows that %s is in %s', (text, name) => {
    expect(read(text).value.zone).toBe(name);
  });

  it('gives a region a city for each of its zones, and a country its capital first', () => {
    expect(read('texas').value.cities.map(({ name }) => name)).toEqual(['Houston', 'El Paso']);
    expect(read('australia').value.cities[0].name).toBe('Canberra');
  });

  it('finds any town again by its label', () => {
    const towns = [...table().townsBetween(48, 49), ...table().townsBetween(-24, -23)].filter(
      ({ population }) => population > 20_000,
    );
    fc.assert(
      fc.property(fc.constantFrom(...towns), (town) => {
        const { label, name } = nearestPlace(town);
        expect(read(label).value.name).toBe(name);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('takes any text', () => {
    const words = fc.array(
      fc.constantFrom('the', 'in', 'state', 'of', 'new', 'york', 'la', ',', '市', '北京', 'us'),
      { maxLength: 12 },
    );
    fc.assert(
      fc.property(
        fc.oneof(
          fc.string({ unit: 'grapheme' }),
          words.map((each) => each.join(' ')),
        ),
        fc.constantFrom('en', 'zh', 'xx'),
        (text, language) => {
          expect(read(text, 'US', language)?.value.label).not.toBe('');
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('nearestPlace', () => {
  it.each([
    [52.53, 13.38, 'Berlin'],
    [46.02, 7.75, 'Zermatt'],
    [-23.9, 133.5, 'Alice Springs'],
    [0, -30, undefined],
    [NaN, 0, undefined],
  ])('finds %d, %d at %s', (latitude, longitude, name) => {
    expect(nearestPlace({ latitude, longitude })?.name).toBe(name);
  });
});

describe('ownPlace', () => {
  const NOWHERE = { city: '', region_name: '', country_code: '', time_zone: '', latitude: '', longitude: '' };
  const labelAt = (loc) => ownPlace({ lang: { locale: 'en_US' }, loc: { ...NOWHERE, ...loc } })?.label;

  it('is the town that the host names, or the one at its point', () => {
    expect(labelAt({ city: 'Lisbon', country_code: 'PT' })).toBe('Lisbon, Portugal');
    expect(labelAt({ city: 'Portland', country_code: 'US', latitude: 43.66, longitude: -70.26 })).toContain(
      'Maine',
    );
  });

  it('is not the middle of a country', () => {
    expect(labelAt({ country_code: 'US', latitude: 37.75, longitude: -97.82 })).toBeUndefined();
  });
});

describe('zone', () => {
  const zoneOf = (text, ...context) => zone().read(text, contextOf(...context));

  it.each([
    ['EST', { zone: 'America/New_York', exact: { name: 'EST', zone: '-05:00' } }],
    ['the pacific time zone', { zone: 'America/Los_Angeles', exact: undefined }],
    ['utc+2', { zone: '+02:00' }],
    ['GMT -3:30', { zone: '-03:30', exact: { name: 'UTC−3:30' } }],
    ['america/new york', { zone: 'America/New_York' }],
    ['tokyo time', { zone: 'Asia/Tokyo', place: { name: 'Tokyo' } }],
  ])('reads %s', (text, value) => {
    expect(zoneOf(text).value).toMatchObject(value);
  });

  it('reads other languages', () => {
    expect(zoneOf('MESZ', 'DE', 'de').value.exact.zone).toBe('+02:00');
    expect(zoneOf('Berliner Zeit', 'DE', 'de').value.zone).toBe('Europe/Berlin');
    expect(zoneOf('美东时间', 'CN', 'zh').value.zone).toBe('America/New_York');
  });

  it('takes an abbreviation as the reader’s country does', () => {
    expect(['IE', 'US'].map((country) => zoneOf('ist', country).value.zone)).toEqual([
      'Europe/Dublin',
      'Asia/Kolkata',
    ]);
  });

  it('reads the reader’s own, if it is known', () => {
    expect(zoneOf('my time', 'PE', 'en', 'America/Lima').value).toEqual({
      zone: 'America/Lima',
      isOwn: true,
    });
    expect(zoneOf('my time')).toBeUndefined();
  });

  it('doubts a word, unless `time` follows', () => {
    expect(['central', 'central time'].map((text) => zoneOf(text).doubtful)).toEqual([true, false]);
  });

  it.each(['utc+15', 'utc+2:10', 'europe/atlantis', 'time', 'tea time'])('reads nothing in %s', (text) => {
    expect(zoneOf(text)).toBeUndefined();
  });
});
