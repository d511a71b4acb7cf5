import { randomBelow, times, type Draw } from '../_shared/chance';

export interface Throw {
  dice: { count: number; sides: number }[];
  bonus: number;
}

export const bonusText = (bonus: number): string =>
  bonus ? ` ${bonus < 0 ? '−' : '+'} ${Math.abs(bonus)}` : '';

export function roll({ dice, bonus }: Throw): Draw {
  const faces = dice.flatMap(({ count, sides }) => times(count, () => randomBelow(sides) + 1));
  const title = String(faces.reduce((sum, face) => sum + face, bonus));
  if (faces.length === 1 && !bonus) return { title };
  return { title, description: `Rolled ${faces.join(', ')}${bonus ? `, then${bonusText(bonus)}` : ''}` };
}
