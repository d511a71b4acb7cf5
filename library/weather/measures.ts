import { dateFormat, wallTime, type Translate } from 'spice-runtime/kit';
import type { State } from './state';

export type Measures = ReturnType<typeof measuresFor>;

// Adding 0 turns -0 into 0.
const round = (value: number, digits = 0) => Number(value.toFixed(digits)) + 0;

/** For each measure, `of` turns the forecast's value into the reader's unit, and `write` writes that. */
export function measuresFor({ scale, hasMiles, spot }: State, t: Translate) {
  const isFahrenheit = scale === 'fahrenheit';
  const isMiles = isFahrenheit || hasMiles;
  const measure = (text: string, digits: number, of: (value: number) => number) => {
    const write = (value: number) => t(`units.${text}`, { value: round(value, digits) });
    return { of, write, say: (value: number) => write(of(value)) };
  };
  const inScale = (celsius: number) => (isFahrenheit ? celsius * 1.8 + 32 : celsius);
  return {
    degrees: measure('degrees', 0, inScale),
    temperature: measure(scale, 0, inScale),
    wind: measure(isMiles ? 'mph' : 'kmh', 0, (metres) => metres * (isMiles ? 2.237 : 3.6)),
    precipitation: isFahrenheit ? measure('inches', 2, (mm) => mm / 25.4) : measure('mm', 1, (mm) => mm),
    /** By the place's clock. Steps start at half past in some zones. */
    time(instant: number, weekday?: 'short' | 'long') {
      const wall = wallTime(spot!.zone, instant);
      const minute = new Date(wall).getUTCMinutes() ? '2-digit' : undefined;
      return dateFormat(t.locale, { weekday, hour: 'numeric', minute }).format(wall);
    },
  };
}
