import { randomBelow, times, type Draw } from '../_shared/chance';

export function flip({ count }: { count: number }): Draw {
  const sides = times(count, () => (randomBelow(2) ? 'Heads' : 'Tails'));
  if (count === 1) return { title: sides[0]! };
  const heads = sides.filter((side) => side === 'Heads').length;
  const tally = (number: number, side: string) => `${number} ${side}${number === 1 ? '' : 's'}`;
  return {
    title: `${tally(heads, 'head')}, ${tally(count - heads, 'tail')}`,
    description: sides.map((side) => side[0]).join(' '),
  };
}
