import { randomBelow, type Result, type Translate } from 'spice-runtime/kit';

export interface Throw {
  dice: { count: number; sides: number }[];
  bonus: number;
}

export type Roll = Throw & Result;

export function roll({ dice, bonus }: Throw, t: Translate): Roll {
  const faces = dice.flatMap(({ count, sides }) =>
    Array.from({ length: count }, () => randomBelow(sides) + 1),
  );
  const added = bonus ? `${bonus < 0 ? '−' : '+'} ${Math.abs(bonus)}` : '';
  const rolled = t(bonus ? 'rolledWithBonus' : 'rolled', { faces: faces.join(', '), bonus: added });
  return {
    dice,
    bonus,
    title: String(faces.reduce((sum, face) => sum + face, bonus)),
    subtitle: `${dice.map((alike) => t('dice', alike)).join(' + ')} ${added}`.trim(),
    description: faces.length > 1 || bonus ? rolled : undefined,
  };
}
