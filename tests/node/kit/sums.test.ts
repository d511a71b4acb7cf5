import { build } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculate, sum, type Sum } from '../../../src/node/kit';
import { inPackage } from '../../../src/node/package-root';

const read = (text: string, language = 'en', unknown = false) =>
  sum({ unknown }).read(text, { language, reader: { locale: language, country: 'US', zone: '' } })?.value;

function shown(worked?: Sum, locale = 'en') {
  const written = worked?.result?.write(locale, worked.result.unit ? 6 : 12);
  return written ? `${written.title} ${written.unit}`.trim().replace(/\s/g, ' ') : worked?.refusal;
}

describe('calculate', () => {
  test.each([
    ['5 km + 300 m', '5.3 km'],
    ['300 m + 5 km', '5.3 km'],
    ['500 g * 6', '3 kg'],
    ['60 mi/h * 30 min', '30 mi'],
    ['12 ft * 6 in', '6 ft²'],
    ['230 V * 10 A', '2.3 kW'],
    ['12 V / 2 A', '6 Ω'],
    ['1500 W * 3 h', '4.5 kWh'],
    ['3 GB / 100 Mbit/s', '4 min'],
    ['40 L / 500 km', '8 L/100 km'],
    ['500 km * 7 L/100 km', '35 L'],
    ['10 km / 50 min', '12 km/h'],
    ['5:30/km * 10 km', '55 min'],
    ['9.8 m/s^2 * 5 kg', '49 N'],
    ['5 mg/kg * 70 kg', '350 mg'],
    ['sqrt(1 ha)', '100 m'],
    ['1 km / 250 m', '4'],
    ['(2 m)^2 + (1 m²)', '5 m²'],
    ['2^10 B', '1,024 B'],
    [`5'11" + 1"`, '6 ft'],
    ['2:45 + 1:50', '4:35 h'],
    ['1:00:30 * 2', '2:01 h'],
    ['20 °C + 9 °F', '25 °C'],
    ['30 °C - 50 °F', '20 °C'],
    ['10 USD / 3', '3.33 USD'],
    ['400 USD / 20 USD/h', '20 h'],
    ['0xff + 0b101 + 0o7', '267'],
    ['0xf0 | 0x0f & 0x03', '243'],
    ['0xff ^ 0x0f', '240'],
    ['1 << 4 + 1', '32'],
    ['~5', '-6'],
    ['sin^-1 0.5', '30 °'],
    ['sin^2(30) + cos²(30)', '1'],
    ['log10 100', '2'],
    ['sin(15+15)', '0.5'],
    ['sin(36000030)', '0.5'],
    ['sin(pi/2 rad)', '1'],
    ['2^½ * 2^½', '2'],
    ['5 kg + 3 m', 'unlikeUnits'],
    ['5 kg + 3', 'unlikeUnits'],
    ['5 USD + 5 EUR', 'unlikeUnits'],
    ['1 ha + 5 L/100 km', 'unlikeUnits'],
    ['-270 °C - 10 K', 'belowAbsoluteZero'],
    ['1.5 & 1', 'notWhole'],
    ['1 << 99999', 'tooLarge'],
    ['(1 m)^99999', 'tooLarge'],
    ['25:00 / 5 km', 'incomplete'],
    ['5 ft 13', 'incomplete'],
    ['1 = 1', 'incomplete'],
  ])('%s is %s', (text, wanted) => expect(shown(calculate(text))).toBe(wanted));

  test('what lies between two temperatures is converted as a difference', () => {
    expect(shown(calculate('30 °C - 20 °C', { unit: '°F' }))).toBe('18 °F');
    expect(shown(calculate('5 °C + 5 °C', { unit: '°F' }))).toBe('50 °F');
  });

  test('currencies meet by their rates', () => {
    const rates = { USD: 1, EUR: 0.8 };
    expect(shown(calculate('5 USD + 4 EUR', { rates }))).toBe('10 USD');
    expect(shown(calculate('5 USD + 4 EUR', { rates, unit: 'EUR' }))).toBe('8 EUR');
    expect(shown(calculate('5 USD + 4 GBP', { rates }))).toBe('unlikeUnits');
  });

  test('a sum that stands in another keeps its brackets', () => {
    const outer = calculate('a × b^2', { values: { a: calculate('1 + 2'), b: -3 } });
    expect([outer.reading('en'), shown(outer)]).toEqual(['(1 + 2) × (−3)^2', '27']);
  });

  test('an unknown gives a curve and a polynomial', () => {
    const curve = calculate('(x + 1)(x - 3) / x', { unknown: 'x' });
    expect([curve.at(1), curve.at(0)]).toEqual([-4, NaN]);
    expect(curve.coefficients()?.map(({ value }) => value)).toEqual([-3, -2, 1]);
    expect(calculate('sin x', { unknown: 'x' }).coefficients()).toBeUndefined();
  });

  test('any keys give a refusal, or a reading that reads back to the same result', () => {
    const keys = '2 30 1500 0.5 1/2 0xf 2:45 + - * / ^ ( ) % ! & pi sin asin sqrt ln km h °C USD'.split(' ');
    const property = fc.property(
      fc.array(fc.constantFrom(...keys), { maxLength: 7 }),
      fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
      (typed, locale) => {
        const first = calculate(typed.join(' '), { locale });
        if (!first.result) return void expect(first.refusal).toBeTruthy();
        const again = calculate(first.reading(locale), { locale, angle: first.angle });
        expect(again.result?.write(locale)).toEqual(first.result.write(locale));
      },
    );
    fc.assert(property, { seed: 11, numRuns: 2000 });
  });

  test("a script that does not calculate carries none of the calculator's code", async () => {
    const { outputFiles } = await build({
      stdin: { contents: "export { result } from './src/shared/kit'", resolveDir: inPackage() },
      bundle: true,
      format: 'esm',
      write: false,
    });
    expect(outputFiles[0]!.text).not.toMatch(/US gal|incomplete|asinh/);
  });
});

describe('the sum slot', () => {
  test.each([
    ['three quarters of one sixth', 'en', '0.125'],
    ['10 to the 3rd power', 'en', '1,000'],
    ['4th root of 16', 'en', '2'],
    ['2 hours + 30 m', 'en', '2.5 h'],
    ['2 hours and 30 minutes times 2', 'en', '5 h'],
    ['350 miles / 28 mpg', 'en', '12.5 US gal'],
    ['$20 an hour * 8 hours', 'en', '160 USD'],
    ['$5k * 2', 'en', '10,000 USD'],
    ['6:10 am - 7.5 hours', 'en', '10:40 PM'],
    ['(5:30pm - 9am) * $20/hour', 'en', '170 USD'],
    ['5 a.m. + 3 h', 'en', '8:00 AM'],
    ['9am + 5pm', 'en', 'notDefined'],
    ['Wurzel aus 16 mal 2,5', 'de', '10'],
    ['150 : 4', 'de', '37,5'],
    ['die Hälfte von 3 Metern', 'de', '1,5 m'],
    ['250的百分之十九', 'zh', '47.5'],
    ['九的平方根加一', 'zh', '4'],
    ['3斤加2两', 'zh', '3.2 斤'],
  ])('%s (%s) is %s', (text, language, wanted) => expect(shown(read(text, language), language)).toBe(wanted));

  test.each(['cheap flights', '3 times a day', '1 of 5', 'a + 3', '5 apples + 3', 'constructor(1)', '5!!'])(
    '"%s" is no sum',
    (text) => expect(read(text)).toBeUndefined(),
  );

  test('it finds the unknown, where x may also be a sign', () => {
    expect(
      ['2x = 8', '2 x n = 8', '2 = 8', 'a + b = 8'].map((text) => read(text, 'en', true)?.unknown),
    ).toEqual(['x', 'n', undefined, undefined]);
  });
});
