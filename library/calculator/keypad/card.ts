import type { Quantity, Result, Sum, Translate } from 'spice-runtime/kit';
import { describe, withUnit, write } from '../describe';
import { keysFor, type Key } from './keys';

export interface Pad {
  keys: Key[];
  /** What its field holds. */
  text: string;
  angle: NonNullable<Sum['angle']>;
  isOpen: boolean;
  /** It can be folded away, as the reader came for a result. */
  isFolding: boolean;
  /** The sum that was searched for, from whose exact result it goes on. */
  first?: { typed: string; reading: string; unit: string };
}

export type Card = Result & { pad?: Pad };

/** A result as the field holds it. */
export function textOf(result: Quantity, locale: string): string {
  const { plain, unit } = write(result, locale);
  return withUnit(plain, unit);
}

export const emptyCard = (t: Translate): Card => ({
  title: '0',
  subtitle: t('empty'),
  copy: true,
  pad: { keys: keysFor(t), text: '', angle: 'deg', isOpen: true, isFolding: false },
});

export function sumCard(sum: Sum, t: Translate): Card | undefined {
  const { result, angle = 'deg' } = sum;
  if (!result) return undefined;
  const first = { typed: sum.text, reading: sum.reading(t.locale), unit: result.unit };
  const pad = {
    keys: keysFor(t),
    text: textOf(result, t.locale),
    angle,
    isOpen: false,
    isFolding: true,
    first,
  };
  return { ...describe(sum, result, t), ...(result.kind !== 'clock' && { pad }) };
}
