// The marks of a British gas oven.
import { formatNumber, type Quantity, type Result, type Translate } from 'spice-runtime/kit';

/** Recipes round each to ten degrees Celsius, so those are no conversion of the Fahrenheit. */
const MARKS: [mark: number, fahrenheit: number, celsius: number][] = [
  [0.25, 225, 110],
  [0.5, 250, 120],
  [1, 275, 140],
  [2, 300, 150],
  [3, 325, 160],
  [4, 350, 180],
  [5, 375, 190],
  [6, 400, 200],
  [7, 425, 220],
  [8, 450, 230],
  [9, 475, 240],
];
/** Half the way to the next mark, and a little more for that rounding. */
const FURTHEST = 15;

const faceOf = (mark: number) => ({ 0.25: '¼', 0.5: '½' })[mark] ?? String(mark);
const degrees = (count: number, scale: string, locale: string) => `${formatNumber(count, locale)} ${scale}`;

export function fromGasMark(mark: number, scale: string, t: Translate): Result | undefined {
  const [, fahrenheit, celsius] = MARKS.find(([one]) => one === mark) ?? [];
  if (!fahrenheit || !celsius || !['°C', '°F'].includes(scale)) return undefined;
  const [count, other] =
    scale === '°C'
      ? [celsius, degrees(fahrenheit, '°F', t.locale)]
      : [fahrenheit, degrees(celsius, '°C', t.locale)];
  return { title: `≈ ${count}`, unit: scale, subtitle: [t('gasMark', { mark: faceOf(mark) }), other] };
}

export function toGasMark(heat: Quantity, t: Translate): Result | undefined {
  const column = heat.unit === '°C' ? 2 : 1;
  const value = column === 2 ? heat.value : (heat.in('°F')?.value ?? NaN);
  const away = (row: number[]) => Math.abs(row[column]! - value);
  const [row] = MARKS.filter((one) => away(one) <= FURTHEST).sort((a, b) => away(a) - away(b));
  if (!row) return undefined;
  const both = `${degrees(row[2], '°C', t.locale)}, ${degrees(row[1], '°F', t.locale)}`;
  return {
    title: t('gasMark', { mark: faceOf(row[0]) }),
    subtitle: [t('nearestMark', { heat: degrees(heat.value, heat.unit, t.locale) }), both],
  };
}
