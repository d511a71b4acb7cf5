// What the browser remembers of a reader's choices. A page may forbid storage, and then it remembers nothing.
import type { Scale, Spot } from './state';

export interface Choices {
  scale?: Scale;
  /** `locale` is that of its label. */
  home?: Spot & { locale: string };
}

const KEY = 'spice.weather';
const VERSION = 1;

function isHome({ label, zone, locale, latitude, longitude }: Record<string, unknown>): boolean {
  const areTexts = [label, zone, locale].every((text) => typeof text === 'string');
  return areTexts && [latitude, longitude].every(Number.isFinite);
}

export function recall(): Choices {
  try {
    const { version, scale, home } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    if (version !== VERSION) return {};
    return {
      scale: scale === 'celsius' || scale === 'fahrenheit' ? scale : undefined,
      home: home && isHome(home) ? home : undefined,
    };
  } catch {
    return {};
  }
}

/** Gives whether they were kept. */
export function keep(choices: Choices): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...recall(), ...choices }));
    return true;
  } catch {
    return false;
  }
}
