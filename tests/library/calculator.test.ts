import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Machine } from '../../library/calculator/keypad/machine';
import { asker } from './support';

const ask = await asker('calculator');

test.each([
  ['12*(3+4)', '84'],
  ['0.1+0.2', '0.3'],
  ['1/3*3', '1'],
  ['sqrt(2)^2-2', '0'],
  ['sin(pi)', '0'],
  ['1,250 / 4', '312.5'],
  ['19.99*3=', '59.97'],
  ['2.5 x 3.5', '8.75'],
  ['５＋３', '8'],
  ['-2^2', '-4'],
  ['2^3^2', '512'],
  ['2⁻²', '0.25'],
  ['2^64', '18,446,744,073,709,551,616'],
  ['1000!', '4.02387260077 × 10²⁵⁶⁷'],
  ['200!/198!', '39,800'],
  ['e^30', '10,686,474,581,524'],
  ['floor(pi*10^20)', '3.14159265359 × 10²⁰'],
  ['(1+0.05/365)^(365*30)', '4.48122868852'],
  ['120 + 15%', '138'],
  ['15% of 80', '12'],
  ['20% off $50', '40'],
  ['20 percent off of 80 dollars', '64'],
  ['1.5k * 3', '4,500'],
  ['increase 50 by 10%', '55'],
  ['30 is what percent of 120', '25'],
  ['what percent of 120 is 30', '25'],
  ['45 out of 60 as a percentage', '75'],
  ['percent change from 80 to 60', '-25'],
  ['12 is 30% of what', '40'],
  ['10 % 3', '1'],
  ['-1 mod 3', '2'],
  ['seven times eight', '56'],
  ['two thirds of 90', '60'],
  ['2.3 billion times 2', '4,600,000,000'],
  ['ten to the third power', '1,000'],
  ['1/2 divided by 1/4', '2'],
  ['1 1/2 + 2¾', '4.25'],
  ['cube root of -27', '-3'],
  ['log base 2 of 8', '3'],
  ['ln 10', '2.30258509299'],
  ['cos pi/3', '0.5'],
  ['52 choose 5', '2,598,960'],
  ['3/8 as a decimal', '0.375'],
  ['simplify 12/16', '3/4'],
  ['144/12', '12'],
  ['2024-1987', '37'],
  ['what is 10/2', '5'],
  ['22/7=', '3.14285714286'],
  ['what is 500-120-30', '350'],
  ['150-75', '75'],
  ['2 x -3', '-6'],
  ['50% of 50%', '0.25'],
  ['100/5/2', '10'],
  ['200 plus 8% tax', '216'],
  ['subtract 1 + 2 from 10', '7'],
  ['how many times does 8 go into 200', '25'],
  ['sin(15+15)', '0.5'],
  ['asin 0.5', '30°'],
  ['pi radians in degrees', '180°'],
  ['0xf0 + 15 in hex', '0xff'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  '9/11',
  '1983 quarter',
  '1964 half',
  '2009 third quarter',
  'what is 9/11',
  '24/7',
  '1-800-555-0199',
  '(555) 123-4567',
  '+1 800 555 0199',
  '867-5309',
  '2024-02-01',
  '12/25/2024',
  '2023/24',
  '1939 - 1945',
  'i-95',
  'e-4',
  '401(k)',
  '802.11-2016',
  '3-1',
  '102-98',
  '90210-1234',
  '120/80',
  '205/55',
  '4x4',
  '1920x1080',
  '401k',
  '4k/8k',
  '5k-10k',
  '2 dollars',
  'one plus 7',
  '1 of 5',
  '3 1/2',
  '100%',
  'round 2',
  'sin city',
  '$5 + €5',
  'mortgage calculator',
  '1/0',
  'tan 90',
  'sqrt -1',
  '9^9^9^9',
  '100000!',
  '1e99999999999+1',
  'constructor(1)',
  '192.168.100.200/24',
  'calculate 10.100.100.100/8',
  'what is 10-10-10',
  'what is 800-555-0199',
  '12/25/24',
  '205/55/16',
  '1/4-20',
  '5-10%',
  '$10 - $20',
  '5kg-10kg',
  '2:30-4:30',
  '12v/24v',
  '250mg/5ml',
  '2x8gb',
  '8.5 x 11 inches',
  '7 & 7',
  'phi phi',
  '3 times a day',
  '5 kg + 3 m',
  '5 km in miles',
  '255 in hex',
  'x = 5',
  '2x + 3',
  '2x - 3',
  '2x + 3y = 6',
  'draw a',
  'x^3 = 2',
  'x^2/x = 0',
  'plot sqrt(-1-x^2)',
  'area of a circle radius 3 kg',
  'area of a circle radius 3 in acres',
  'bmi 7 kg 175 cm',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test.each([
  ['6/2(1+2)', '6/2 × (1 + 2) ='],
  ['sin 30', 'sin(30°) ='],
  ['sin 1', ['sin(1°) =', 'In radians: 0.841471']],
  ['sin(pi/6)', 'sin(π ÷ 6) ='],
  ['2^64', '2^64 = 1.84467440737 × 10¹⁹'],
  ['asin 0.5', ['asin(0.5) =', 'In radians: 0.523599']],
  ['1/3 + 1/6', '1/3 + 1/6 = 1/2'],
  ['0xf0 & 0x3c', '0xf0 & 0x3c = 0x30 = 0b110000'],
  ['1/2 cup + 2/3 cup', '1/2 US cup + 2/3 US cup = 1 1/6 US cup'],
  ['2 GB / 50 Mbps', '2 GB ÷ 50 Mbit/s = 5 min 20 s'],
  ['30°C - 20°C in F', ['30 °C − 20 °C =', 'A difference of temperature']],
])('%s is read as %s', async (query, reading) => expect((await ask(query)).subtitle).toEqual(reading));

test('numbers are read and written as the reader writes them', async () => {
  expect(await ask('1.234,25*2', { lang: 'de-DE' })).toMatchObject({ title: '2.468,5', plain: '2468,5' });
});

test('sums of cents are exact', async () => {
  const cents = fc.integer({ min: 1, max: 1e9 });
  const property = fc.asyncProperty(cents, cents, async (a, b) => {
    expect((await ask(`${a / 100} + ${b / 100}`)).plain).toBe(String((a + b) / 100));
  });
  await fc.assert(property, { seed: 11 });
});

const shown = async (query, options) => {
  const { title, unit } = (await ask(query, options)) ?? {};
  return [title, unit].filter(Boolean).join(' ').replace(/\s/g, ' ');
};

test.each([
  ['1 mile + 440 yards in feet', '6,600 ft'],
  ['how many minutes is 2 hours + 30 m', '150 min'],
  ['half of 1/2 cup in tbsp', '4 US tbsp'],
  ['$18 an hour * 7.5 hours', '135 USD'],
  ['2 kW * 3 h * $0.25/kWh', '1.50 USD'],
  ['1 day - 3 hours', '21 h'],
  ['11pm + 3 hours', '2:00 AM'],
  ['1 am - 90 minutes', '11:30 PM'],
  ['17:30 - 9:15', '8:15 h'],
  ['8:30 to 4:45', '8 h 15 min'],
  ['10pm-6am', '8 h'],
  ['5:30pm - 9am', '8 h 30 min'],
  ['9am to 5pm minus 45 minutes lunch', '7 h 15 min'],
  ['3x + 1 = 2', 'x = 1/3'],
  ['solve for n: 2(n - 1) = n', 'n = 2'],
  ['12/x = 3/4', 'x = 16'],
  ['x + 20% = 60', 'x = 50'],
  ['x^2 = 9', 'x = -3 or x = 3'],
  ['x^2 - 2x + 1 = 0', 'x = 1'],
  ['x^2 - x - 1 = 0', 'x = (1 ± √5)/2'],
  ['x^2 = 12', 'x = ±2√3'],
  ['(x^2 - 1)/(x - 1) = 0', 'x = -1'],
  ['x^2 + 2x + 5 = 0', 'No real solution'],
  ['area of a circle with a diameter of 2 m', '3.14159 m²'],
  ['area of a 12 by 15 ft room', '180 ft²'],
  ['how many square meters is a 4 x 5 room', '20 m²'],
  ['hypotenuse 5 and 12', '13'],
  ['volume of a box 10 x 20 x 50 cm in litres', '10 L'],
  ['volume of a cylinder height 10 radius 1', '31.415927'],
  ['bmi 81 kg 1.8 m', '25 kg/m²'],
  ['compound interest on $1000 at 12% for 12 months compounded monthly', '1,126.83 USD'],
  ['$25 an hour is how much a year', '52,000 USD'],
  ['52k salary to hourly at 20 hours a week', '50'],
  ['4:3 height 600', '800'],
  ['aspect ratio 1280x720', '16:9'],
])('%s is %s', async (query, wanted) => expect(await shown(query)).toBe(wanted));

test.each([
  ['1205 in words', 'en-US', 'one thousand two hundred five'],
  ['how to spell 1205', 'en-GB', 'one thousand two hundred and five'],
  ['250000 in words', 'en-IN', 'two lakh fifty thousand'],
  ['121 in worten', 'de-DE', 'einhunderteinundzwanzig'],
  ['110000怎么读', 'zh-CN', '十一万'],
])('%s in %s is %s', async (query, lang, words) => expect(await shown(query, { lang })).toBe(words));

test('it speaks German and Chinese', async () => {
  expect(await ask('wie viel prozent sind 30 von 120', { lang: 'de-DE' })).toMatchObject({
    title: '25',
    subtitle: '30 in Prozent von 120',
  });
  expect(await shown('3斤加2两等于多少克', { lang: 'zh-CN' })).toBe('1,600 g');
});

test('an equation that is made from its roots gives them back', async () => {
  const whole = fc.integer({ min: -30, max: 30 });
  const property = fc.asyncProperty(whole, whole, fc.integer({ min: 1, max: 9 }), async (p, q, a) => {
    const { plain } = await ask(`${a}x^2 + ${-a * (p + q)}x = ${-a * p * q}`);
    expect(plain).toBe([...new Set([p, q].sort((one, other) => one - other))].join('; '));
  });
  await fc.assert(property, { seed: 11, numRuns: 50 });
});

test('a graph is broken at a pole, and whole where it is only steep or has a hole', async () => {
  const strokes = async (query) => (await ask(query)).graph.path.match(/M/g).length;
  expect(
    await Promise.all(['plot 1/(x-0.01)', 'plot sin(x)/x', 'y = x^5', 'plot tan x'].map(strokes)),
  ).toEqual([2, 1, 1, 7]);
});

test("a parabola's graph has its zeros in view", async () => {
  const { x, width } = (await ask('y = (x - 100)(x - 140)')).graph.view;
  expect([x - width / 2 < 100, x + width / 2 > 140]).toEqual([true, true]);
});

/** `search` was searched for, and then the keys were pressed. */
async function afterKeys(search, keys) {
  const machine = new Machine(
    (await ask(search)).pad,
    Object.assign((key) => key, { locale: 'en-US' }),
  );
  for (const key of keys.split(' '))
    if (key === 'angle') machine.switchAngle();
    else machine.press(key);
  return machine.text;
}

test.each([
  ['120+30', '÷ 3 =', '50'],
  ['120+30', '=', '150'],
  ['120+30', '7 + 1 =', '8'],
  ['120+30', '⌫ + 1 =', '16'],
  ['120+24', '√(', '12'],
  ['120+30', '%', '1.5'],
  ['120+30', '+ 1 0 % =', '165'],
  ['120+30', 'AC', ''],
  ['10/3=', '× 3 =', '10'],
  ['2 - 7', '^ 2 =', '25'],
  ['5 km + 1 km in m', '× 2 =', '12 km'],
  ['sin 90', 'angle', '0.893996663601'],
  ['calculator', 'sin( 1 5 + 1 5 =', '0.5'],
  ['calculator', 'angle cos( 0 ) + cos( π =', '0'],
  ['calculator', '1 + sin( ⌫ 2 =', '3'],
])('after %s, the keys %s leave %s', async (search, keys, text) =>
  expect(await afterKeys(search, keys)).toBe(text),
);
