import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  dayIn,
  formatOffset,
  HOUR,
  instantsAt,
  MINUTE,
  offsetAt,
  readerOf,
  zoneName,
} from '../../../src/node/kit';

const at = Date.parse;

describe('the clock', () => {
  it.each([
    ['Asia/Kathmandu', '2024-01-01T20:00Z', 5.75],
    ['Pacific/Kiritimati', '2024-01-06T23:00Z', 14],
    ['Pacific/Pago_Pago', '2024-01-07T01:00Z', -11],
    ['America/St_Johns', '2024-07-01T00:00Z', -2.5],
    ['Europe/London', '1969-01-01T23:30:00.500Z', 1],
    ['-03:30', '2024-07-01T00:00Z', -3.5],
    ['', '2024-07-01T00:00Z', 0],
  ])('has %s at %s %d hours ahead', (zone, instant, hours) => {
    expect(offsetAt(zone, at(instant))).toBe(hours * HOUR);
  });

  it('finds the instant again from what a clock shows', () => {
    const zones = fc.constantFrom('Europe/Dublin', 'Australia/Lord_Howe', 'Pacific/Apia', 'America/Nuuk');
    const instants = fc.integer({ min: at('1900-01-01'), max: at('2100-01-01') });
    fc.assert(
      fc.property(zones, instants, (zone, instant) => {
        expect(instantsAt(zone, instant + offsetAt(zone, instant))).toContain(instant);
      }),
      { seed: 1 },
    );
  });

  it('skips an hour in spring, and repeats one in autumn', () => {
    expect(instantsAt('Europe/Berlin', at('2024-03-31T02:30Z'))).toEqual([]);
    expect(instantsAt('Europe/Berlin', at('2024-10-27T02:30Z'))).toEqual([
      at('2024-10-27T00:30Z'),
      at('2024-10-27T01:30Z'),
    ]);
  });

  it('counts days in the zone', () => {
    expect([dayIn('Asia/Tokyo', 20 * HOUR), dayIn('America/Lima', HOUR)]).toEqual([1, -1]);
  });

  it('writes offsets', () => {
    expect([0, 330, -180, 600].map((minutes) => formatOffset(minutes * MINUTE))).toEqual([
      'UTC',
      'UTC+5:30',
      'UTC−3',
      'UTC+10',
    ]);
  });

  it('names a zone in a language', () => {
    const july = at('2024-07-01');
    expect(zoneName('Europe/Paris', july)).toBe('Central European Summer Time');
    expect(zoneName('Europe/Paris', july, 'de-AT')).toBe('Mitteleuropäische Sommerzeit');
    expect(zoneName('+02:00', july)).toBeUndefined();
  });
});

describe('readerOf', () => {
  const countryOf = (locale: string, time_zone = '', country_code = '') =>
    readerOf({ lang: { locale }, loc: { time_zone, country_code } }).country;

  it('takes the country from the host, else the zone, else the locale', () => {
    expect(countryOf('en_US', 'Europe/London', 'FR')).toBe('FR');
    expect(countryOf('en_US', 'Europe/London')).toBe('GB');
    expect(countryOf('zh-Hant-TW')).toBe('TW');
    expect(countryOf('es-419')).toBe('');
  });
});
