import { randomBelow, type Result, type Translate } from 'spice-runtime/kit';

export interface Flips extends Result {
  count: number;
}

export function flip(count: number, t: Translate): Flips {
  const areHeads = Array.from({ length: count }, () => randomBelow(2) === 1);
  const subtitle = t('flips', { count });
  if (count === 1) return { count, title: t(areHeads[0] ? 'heads' : 'tails'), subtitle };
  const heads = areHeads.filter(Boolean).length;
  return {
    count,
    title: t('tally', { heads, tails: count - heads }),
    subtitle,
    description: areHeads.map((isHeads) => t(isHeads ? 'headsLetter' : 'tailsLetter')).join(' '),
  };
}
